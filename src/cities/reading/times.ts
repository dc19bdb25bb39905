import { median } from '../geo.ts';
import { isBlank, quantity } from './cells.ts';
import { FileError, quoted, RowError } from './file.ts';
import type { DateOrder } from './options.ts';

const DAY = 86_400;
/** 1 January 1970, as a spreadsheet's day number. */
const SPREADSHEET_EPOCH = 25_569;
const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];

const CLOCK =
  /(?:^|[T ,]+)(\d{1,2}):(\d\d)(?::(\d\d(?:[.,]\d+)?))? ?([ap]m)? ?(?:Z|UTC|GMT)?(?:([+-])(\d\d):?(\d\d)?)?$/i;
const YEAR_FIRST = /^(\d{4})[-/.:](\d{1,2})[-/.:](\d{1,2})$/;
const YEAR_LAST = /^(\d{1,2})([-/.])(\d{1,2})\2(\d{4}|\d\d)$/;
const DAY_THEN_MONTH = /^(?:[a-z]+, )?(\d{1,2})[ -]([a-z]{3})[a-z]*\.?[ -](\d{4}|\d\d)$/i;
const MONTH_THEN_DAY = /^(?:[a-z]+, )?([a-z]{3})[a-z]*\.? (\d{1,2}),? (\d{4})$/i;

/** A time whose meaning may rest on the rest of its column: a bare number, or a date read each way (NaN if impossible). */
export type RawTime = number | Record<DateOrder, number> | undefined;

function dateSeconds(year: string, month: number, day: string): number {
  const century = year.length > 2 ? 0 : Number(year) < 70 ? 2000 : 1900;
  const date = new Date(Date.UTC(century + Number(year), month - 1, Number(day)));
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === Number(day) ? date.getTime() / 1000 : NaN;
}

function readDate(text: string): Record<DateOrder, number> {
  const eitherWay = (seconds: number) => ({ dmy: seconds, mdy: seconds });
  const monthNumber = (name: string) => MONTHS.indexOf(name.toLowerCase()) + 1;
  if (text === '') return eitherWay(0);
  let parts = YEAR_FIRST.exec(text);
  if (parts) return eitherWay(dateSeconds(parts[1], Number(parts[2]), parts[3]));
  if ((parts = DAY_THEN_MONTH.exec(text)))
    return eitherWay(dateSeconds(parts[3], monthNumber(parts[2]), parts[1]));
  if ((parts = MONTH_THEN_DAY.exec(text)))
    return eitherWay(dateSeconds(parts[3], monthNumber(parts[1]), parts[2]));
  if (!(parts = YEAR_LAST.exec(text))) return eitherWay(NaN);
  const [, first, separator, second, year] = parts;
  const dmy = dateSeconds(year, Number(second), first);
  // Where dates are written with dots, the day comes first.
  return { dmy, mdy: separator === '.' ? dmy : dateSeconds(year, Number(first), second) };
}

function clockSeconds(match: RegExpExecArray): number {
  const [, hours, minutes, seconds = '0', half = '', sign = '+', zoneHours = '0', zoneMinutes = '0'] = match;
  if (Number(hours) > (half ? 12 : 24) || Number(minutes) > 59 || parseFloat(seconds) > 60) return NaN;
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === 'pm' ? 12 : 0) : Number(hours);
  const zone = (sign === '-' ? -60 : 60) * (Number(zoneHours) * 60 + Number(zoneMinutes));
  return hour * 3600 + Number(minutes) * 60 + Number(seconds.replace(',', '.')) - zone;
}

/** Times without a zone are taken as UTC: only their order and their differences matter. */
export function readTime(text: string, continental: boolean): RawTime {
  if (isBlank(text)) return undefined;
  if (/^\d[.,]\d{1,5}E\+\d+$/i.test(text)) {
    throw new RowError(
      `${quoted(text)} is a time that a spreadsheet has rounded. Export the column with all its digits.`,
    );
  }
  const number = quantity(text, continental);
  if (Math.abs(number) < 1e15) return number;

  const tidy = text.slice(0, 80).replace(/\s+/g, ' ');
  const clock = CLOCK.exec(tidy);
  const timeOfDay = clock ? clockSeconds(clock) : 0;
  const date = readDate(clock ? tidy.slice(0, clock.index) : tidy);
  if (Number.isNaN(timeOfDay) || (Number.isNaN(date.dmy) && Number.isNaN(date.mdy))) {
    throw new RowError(`${quoted(text)} is not a time. Write it as 2015-03-21 14:30, or in Unix seconds.`);
  }
  return { dmy: date.dmy + timeOfDay, mdy: date.mdy + timeOfDay };
}

function dateOrder(
  times: RawTime[],
  chosen: DateOrder | undefined,
  where: (index: number) => string,
): DateOrder {
  const firstNot = (order: DateOrder) =>
    times.findIndex((time) => typeof time === 'object' && Number.isNaN(time[order]));
  const order = chosen ?? (firstNot('dmy') >= 0 ? 'mdy' : firstNot('mdy') >= 0 ? 'dmy' : undefined);
  if (order) {
    if (firstNot(order) < 0) return order;
    const rule = order === 'dmy' ? 'day' : 'month';
    const problem = `this date cannot have the ${rule} first, as ${chosen ? 'was chosen' : 'others do'}. Write all dates one way, such as 2015-03-21.`;
    throw new FileError(where(firstNot(order)), problem, chosen && 'dates');
  }
  const unclear = times.findIndex((time) => typeof time === 'object' && time.dmy !== time.mdy);
  if (unclear < 0) return 'dmy';
  throw new FileError(
    where(unclear),
    'this date could have the day or the month first, and no other row settles it. Say which (--dates dmy or mdy on the command line), or write dates as 2015-03-21.',
    'dates',
  );
}

/** Settles a whole column at once, so that every row is read the same way. Returns Unix seconds, NaN where blank. */
export function settleTimes(
  times: RawTime[],
  chosen: DateOrder | undefined,
  where: (index: number) => string,
  warnings: string[],
): number[] {
  const order = dateOrder(times, chosen, where);
  const numbers = times.filter((time) => typeof time === 'number');
  const typical = numbers.length > 0 ? median(numbers) : 0;
  const spreadsheetDays = typical > SPREADSHEET_EPOCH && typical < 60_000;
  if (spreadsheetDays) {
    warnings.push(
      `${where(times.indexOf(typical))}: numbers such as ${typical} were read as spreadsheet dates, in days.`,
    );
  }
  return times.map((time) => {
    if (typeof time !== 'number') return time ? time[order] : NaN;
    if (spreadsheetDays && time < 1e6) return Math.round((time - SPREADSHEET_EPOCH) * DAY);
    return typical > 1e11 ? time / 1000 : time;
  });
}
