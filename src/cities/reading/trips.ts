import type { Place, Trip } from '../city.ts';
import { headerKey, matchColumns, TRIP_COLUMNS } from './columns.ts';
import { FileError, type InputFile } from './file.ts';
import type { ReadOptions, Report } from './options.ts';
import { delimitedTable, type Table } from './table.ts';
import { looksLikeJson, readText } from './text.ts';
import { readVisits, type Visit } from './visits.ts';

export function tripsTable(file: InputFile, options: ReadOptions, warnings?: string[]): Table {
  const text = readText(file, warnings, options.encoding);
  if (looksLikeJson(file.name, text))
    throw new FileError(file.name, 'trips must be a table, not JSON. Save them as CSV, one row a visit.');
  return delimitedTable(file.name, text, TRIP_COLUMNS);
}

/** Groups rows into trips. A trip id that several visitors use, such as "day 1", is a separate trip for each. */
function groupVisits(visits: Visit[], file: string, warnings: string[]): Visit[][] {
  const groups = new Map<string, Visit[]>();
  const lastUser = new Map<string, string>();
  for (const { trip, user } of visits) if (user !== '' && !lastUser.has(trip)) lastUser.set(trip, user);
  for (const visit of visits) {
    visit.user ||= lastUser.get(visit.trip) ?? '';
    lastUser.set(visit.trip, visit.user);
    const key = `${visit.trip}\0${visit.user}`;
    const group = groups.get(key);
    if (group) group.push(visit);
    else groups.set(key, [visit]);
  }
  if (groups.size > lastUser.size) {
    warnings.push(
      `${file}: some trip ids are used by more than one visitor. Each visitor's rows were taken as a separate trip.`,
    );
  }
  return [...groups.values()];
}

/** One row a visit or one row a photo: sorted by order or time where given, with each place's first visit kept. */
export function readTrips(table: Table, places: Place[], options: ReadOptions, report: Report): Trip[] {
  const { file, headers } = table;
  const columns = matchColumns(file, headers, TRIP_COLUMNS, options.tripColumns);
  const visits = readVisits(table, columns, places, options, report);
  if (visits.length === 0)
    throw new FileError(file, 'it has no usable row under its header. Add trips, or load the places alone.');
  const photos =
    columns.photo !== undefined ||
    (columns.time !== undefined && headerKey(headers[columns.time]).includes('taken'));

  const users = new Map<string | Visit, number>();
  const partlyTimed: number[] = [];
  const partlyOrdered: number[] = [];
  let backwards = 0;
  const trips = groupVisits(visits, file, report.warnings).map((group): Trip => {
    const sortKey = (['order', 'time'] as const).find((key) =>
      group.every((visit) => !Number.isNaN(visit[key])),
    );
    if (sortKey) group.sort((a, b) => a[sortKey] - b[sortKey]);
    else if (group.some(({ order, time }) => !Number.isNaN(order) || !Number.isNaN(time)))
      partlyTimed.push(group[0].row);
    if (sortKey === 'time' && group.some(({ order }) => !Number.isNaN(order)))
      partlyOrdered.push(group.find(({ order }) => Number.isNaN(order))?.row ?? group[0].row);

    const firsts = new Map<number, Visit>();
    let returning = false;
    group.forEach((visit, index) => {
      const first = firsts.get(visit.place);
      if (!first) firsts.set(visit.place, visit);
      // As in the published Flickr trips, a stay runs to the place's last photo, even one taken on a return.
      else if (photos) first.end = visit.time;
      const sameVisit = photos && index > 0 && group[index - 1].place === visit.place;
      if (!sameVisit) returning = first !== undefined;
      if (!first || !returning) return;
      if (!sameVisit) report.repeats++;
      report.repeatRows++;
      report.leftOut.push({
        file,
        row: visit.row,
        reason: `This trip already visited ${places[visit.place].name}, in row ${first.row}.`,
      });
    });

    const user = group[0].user || group[0];
    if (!users.has(user)) users.set(user, users.size);
    const seconds = [...firsts.values()].map((visit) => {
      const stay = Number.isNaN(visit.seconds) ? visit.end - visit.time : visit.seconds;
      if (stay < 0) backwards++;
      return stay > 0 ? stay : 0;
    });
    return { user: users.get(user) ?? 0, stops: [...firsts.keys()], seconds };
  });

  const warn = (count: number, text: string) => count > 0 && report.warnings.push(`${file}: ${text}`);
  warn(
    report.repeats,
    `a trip returns to a place ${report.repeats} times. Each place was kept once, at its first visit.${photos ? ' Its stay runs to its last photo in the trip.' : ''}`,
  );
  warn(
    partlyTimed.length,
    `${partlyTimed.length} trips have a time or order in only some rows (see row ${partlyTimed[0]}), and were kept in file order.`,
  );
  warn(
    partlyOrdered.length,
    `${partlyOrdered.length} trips have an order in only some rows (see row ${partlyOrdered[0]}), and were sorted by time.`,
  );
  warn(backwards, `${backwards} visits end before they start. Their duration was taken as 0.`);
  return trips;
}
