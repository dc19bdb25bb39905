import { useMemo, useState } from 'react';
import { equal, namesOf } from '../../../cities/changes.ts';
import { countsOf, type City } from '../../../cities/city.ts';
import { busyPlaces, flowsOf } from '../../../cities/flows.ts';
import { hoursWarnings } from '../../../cities/hours/warnings.ts';
import { nextDayWith } from '../../../common/days.ts';
import type { Preview } from '../../../storage/importing.ts';
import { HOURS_READER } from '../../state/hours.ts';
import { useJob } from '../../state/use-job.ts';
import { DataTable } from '../../views/charts/DataTable.tsx';
import { save } from '../../views/export/save.ts';
import { toCsv } from '../../views/export/tables.ts';
import { count, plural } from '../../../common/format.ts';
import { FlowMap } from '../../views/map/FlowMap.tsx';

const PAGE = 200;

/** What an import would give: its map, its counts, its warnings, and every row that was left out. `updated` is a city with the import in it. */
export function PreviewReport({ read, updated }: { read: NonNullable<Preview['read']>; updated?: City }) {
  const { report } = read;
  const { city, flows, counts } = useMemo(
    () => (updated ? { city: updated, flows: flowsOf(updated), counts: countsOf(updated) } : read),
    [read, updated],
  );
  // An update keeps the city's trips, so it does not matter that the files have none.
  const warnings = read.warnings.filter((text) => counts.trips === 0 || !text.includes('have no trips'));
  const edited = city.places.filter(({ id }) =>
    city.byHand?.some((edit) => edit.id === id && !equal(edit.was, {})),
  );
  const [shown, setShown] = useState(PAGE);
  const readHours = useJob(city.places.some(({ hours }) => hours) ? HOURS_READER : undefined).value;
  const aboutHours = readHours ? hoursWarnings(city.places, readHours(city, nextDayWith(0))) : [];
  const header = ['File', 'Row', 'Why it was left out'];
  const rowsOf = (rows: typeof report.leftOut) => rows.map(({ file, row, reason }) => [file, row, reason]);
  const figures = {
    [updated ? 'Places' : 'Places read']: city.places.length,
    [counts.trips > 0 ? 'Places that trips visit' : 'Places that routes can use']: counts.pois,
    'Trips of two or more stops': counts.trips,
    'One-stop trips': updated ? updated.trips.length - counts.trips : read.singles,
    'Queries (a start and a length)': counts.queries,
    'Repeat visits dropped': report.repeats,
  };
  return (
    <>
      {[...warnings, ...aboutHours].map((warning, index) => (
        <p key={index} className="notice">
          {warning}
        </p>
      ))}
      {updated && (
        <p>
          This is {updated.name} as it will be after the update.
          {edited.length > 0 && ` It keeps your edits to ${namesOf(edited)}.`}
        </p>
      )}
      <div className="preview">
        <div className="panel">
          <FlowMap {...{ city, flows }} focus={busyPlaces(city, flows)} title="Imported places" inPage />
        </div>
        <dl className="figures">
          {Object.entries(figures).map(([name, value]) => (
            <div key={name}>
              <dt>{name}</dt>
              <dd>{count(value)}</dd>
            </div>
          ))}
        </dl>
      </div>
      {report.leftOut.length > 0 && (
        <details className="left-out" open={report.leftOut.length <= 10 || undefined}>
          <summary>{plural(report.leftOut.length, 'row')} left out</summary>
          <DataTable
            table={{ caption: 'Rows left out', header, rows: rowsOf(report.leftOut.slice(0, shown)) }}
          />
          <div className="row">
            {report.leftOut.length > shown && (
              <button type="button" className="button" onClick={() => setShown(shown + 5 * PAGE)}>
                Show more
              </button>
            )}
            <button
              type="button"
              className="button"
              onClick={() =>
                save('rows-left-out.csv', toCsv({ header, rows: rowsOf(report.leftOut) }), 'text/csv')
              }
            >
              Save the list as CSV
            </button>
          </div>
        </details>
      )}
    </>
  );
}
