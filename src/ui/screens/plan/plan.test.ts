import { describe, expect, test } from 'vitest';
import { STREET, streetOf } from '../../../../test/street.ts';
import { loadHoursReader } from '../../../cities/hours/read-hours.ts';
import { range } from '../../../common/numbers.ts';
import { scheduleOf } from '../../../planning/schedule.ts';
import { toGpx } from '../../views/export/route-files.ts';
import { rulesNote } from '../../views/export/rules-note.ts';
import { toCalendar } from './calendar.ts';
import { changeSentence, costSentence } from './change.ts';
import { closedNote, obviousNote, unusedNote } from './door-notes.ts';
import { linesOf, textOf, timedRoute } from './itinerary.ts';
import { mapLinks } from './map-links.ts';
import { reasonsFor } from './reasons.ts';
import { sentIds, sentWalk, sentWarning } from './sent.ts';
import { withStay } from './wishes.ts';

const readHours = await loadHoursReader();
const onMonday = (open) => ({
  day: '2030-06-03',
  timetable: readHours(STREET.city, '2030-06-03', new Map(Object.entries(open))),
});

function walkOf(stops, wishes, { city, places } = STREET) {
  const request = { start: 0, length: 6, hours: 4, ...wishes };
  return { city, request, stops, schedule: scheduleOf({ places }, request, stops) };
}

test.each([
  [[0, 1, 5], { must: [5] }, 'Clocks and Maps no longer fit in this plan.'],
  [[0, 1, 2, 4], { hours: 3.5 }, 'Maps no longer fits in this plan. The plan adds Garden.'],
  [[0, 1, 3, 4], { closed: [2] }, 'The plan adds Garden.'],
  [[1, 2, 3], { start: 1 }, 'Gate is no longer in the plan.'],
  [[0, 1, 2], { walkPenalty: 9 }, 'Maps is no longer in the plan.'],
  [
    [0, 1, 2, 3],
    { stays: { 1: 45 } },
    'Every other place stays. The day now takes 3 h 25 min, where the last plan took 3 h 40 min.',
  ],
])('the change to %j by %j is told', (stops, wishes, sentence) => {
  expect(changeSentence(walkOf([0, 1, 2, 3]), walkOf(stops, wishes))).toBe(sentence);
});

test('the cost of the required places names only those that the best walk would not have', () => {
  expect(costSentence(walkOf([0, 1, 5], { must: [1, 5] }), walkOf([0, 1, 2, 3]))).toBe(
    'Without Tower, the best walk would add Clocks and Maps. That walk has 4 sights and 2.4 km, and this one has 3 sights and 3.2 km.',
  );
  expect(costSentence(walkOf([0, 1, 2], { must: [1] }), walkOf([0, 1, 3]))).toBeUndefined();
});

describe.each([
  [
    'google',
    (link) => [link.get('origin'), ...(link.get('waypoints')?.split('|') ?? []), link.get('destination')],
  ],
  ['apple', (link) => [link.get('source'), ...link.getAll('waypoint'), link.get('destination')]],
])('links for %s', (app, pointsOf) => {
  test.each([2, 5, 6, 9, 10, 41])('cover a walk of %d points, with at most three waypoints each', (count) => {
    const path = range(count).map((lat) => ({ lat, lon: -1 }));
    const parts = mapLinks(app, path).map(({ url }) => pointsOf(new URL(url).searchParams));
    expect(parts).toHaveLength(Math.ceil((count - 1) / 4));
    expect(Math.max(...parts.map(({ length }) => length))).toBeLessThanOrEqual(5);
    expect(parts.slice(1).map(([first]) => first)).toEqual(parts.slice(0, -1).map((part) => part.at(-1)));
    expect([...new Set(parts.flat())]).toEqual(path.map(({ lat }) => `${lat}.00000,-1.00000`));
  });
});

const valuesIn = (calendar, key) =>
  calendar
    .replaceAll('\r\n ', '')
    .split('\r\n')
    .filter((line) => line.startsWith(`${key}:`))
    .map((line) => line.slice(key.length + 1));

test('a calendar is in local time and goes past midnight, and a name cannot add a line', () => {
  const town = streetOf([
    ['Gate', 0, '', 3, 10],
    ['A, b;\nEND:VEVENT', 1, '', 3, 60],
  ]);
  const calendar = toCalendar(walkOf([0, 1], { roundTrip: true, at: 23 * 60 }, town), '2027-03-28');
  expect(['DTSTART', 'DTEND', 'END'].flatMap((key) => valuesIn(calendar, key))).toEqual([
    ...['20270328T230000', '20270329T003000', 'VEVENT', 'VCALENDAR'],
  ]);
  expect(valuesIn(calendar, 'DESCRIPTION')[0]).toContain(String.raw`23:20 A\, b\;\nEND:VEVENT (1 h)`);
});

test('a later calendar revises every event of an earlier, longer plan for that day, and of no other day', () => {
  const first = toCalendar(walkOf([0, 1, 2, 3]), '2030-06-03', Date.UTC(2030, 0));
  const second = toCalendar(walkOf([5, 0]), '2030-06-03', Date.UTC(2030, 0) + 5000);
  expect(valuesIn(second, 'UID')).toEqual(valuesIn(first, 'UID'));
  expect(Number(valuesIn(second, 'SEQUENCE'))).toBeGreaterThan(Number(valuesIn(first, 'SEQUENCE')));
  expect(valuesIn(toCalendar(walkOf([5, 0]), '2030-06-04'), 'UID')).not.toEqual(valuesIn(first, 'UID'));
});

describe('a day with a wait and lunch', () => {
  const walk = walkOf([0, 1, 2], {
    ...onMonday({ coins: 'ask', clocks: '13:00-18:00' }),
    hours: 5,
    lunch: 45,
  });

  test('is told in order', () => {
    expect(textOf(walk)).toEqual([
      ...['10:00 Gate (10 min, hours unknown)', 'Walk 10 min', '10:20 Coins (1 h, hours unreadable)'],
      ...['Walk 10 min', 'Wait 30 min', '12:00 Lunch (45 min)', 'Wait 15 min'],
      ...['13:00 Clocks (1 h, 13:00–18:00)', '14:00 The end of your walk'],
    ]);
    expect(unusedNote(walk)).toMatch(/^The hours of Coins cannot be read/);
    expect(rulesNote(walk.city, walk.request)).toBe(
      'Rules: take at most 5 h; stop 45 min for lunch; keep to the opening hours of 2030-06-03, from 10:00.',
    );
  });

  test('has its arrivals and stays in GPX', () => {
    expect(toGpx(walk.city, timedRoute(walk), 'a walk')).toContain(
      '<time>2030-06-03T11:30:00</time><name>Clocks</name><desc>Arrive at 11:30. Lunch from 12:00 to 12:45. Stay 1 h, from 13:00 to 14:00.</desc>',
    );
  });
});

test('a walk past midnight names the next day, once', () => {
  const daysIn = (wishes) =>
    linesOf(walkOf([0, 1, 2], { at: 23 * 60, ...wishes })).map(({ newDay }) => newDay);
  expect(daysIn(onMonday({}))).toEqual([undefined, undefined, 'Tuesday 4 June', undefined]);
  expect(daysIn({})[2]).toBe('The next day');
});

test('places that are closed say so, and the obvious way counts those that it meets', () => {
  const walk = walkOf(
    [0, 3, 4],
    onMonday({ coins: 'Tu 10:00-18:00', clocks: '08:00-11:00', tower: 'closed' }),
  );
  expect(closedNote({ ...walk, request: { ...walk.request, closed: [5] } }, [1, 2, 3, 4, 5, 0])).toBe(
    'Closed on Monday 3 June: Coins. Closed when you could visit: Clocks.',
  );
  // It reaches Coins at 10:20, Clocks at 11:30 and Maps at 12:40.
  expect(obviousNote(walk)).toMatch(/meets 2 locked doors/);
  expect(obviousNote(walkOf([0, 1], onMonday({ coins: '24/7' })))).toBe('');
});

test('each stop says why it is there', () => {
  expect(reasonsFor(walkOf([0, 1, 3, 4, 2], { must: [1], end: 2 }))).toEqual([
    ...['your start', 'must visit', 'on your way', 'worth a detour', 'your finish'],
  ]);
  expect(reasonsFor(walkOf([0, 1, 4]))).toEqual(['your start', 'a top sight', 'worth the walk']);
});

test('a longer stay requires a place only until it is put back, unless the user required it', () => {
  const after = (must, ...stays) =>
    stays.reduce(
      (wishes, minutes) => ({ ...wishes, ...withStay(wishes, STREET.places[1], minutes, false) }),
      {
        ...{ must, closed: [], stay: [], forstay: [] },
      },
    );
  expect(after([], 75, 90).must).toEqual(['coins']);
  expect(after([], 75, 90, 60)).toEqual(after([]));
  expect(after([], 90, 45).must).toEqual([]);
  expect(after(['coins'], 90, 60).must).toEqual(['coins']);
});

test("a shared link gives the sender's stops, and says what this browser lacks", () => {
  const { city, request, ...walk } = walkOf([0, 3, 1], { hours: 2 });
  const sent = sentIds({ city, ...walk });
  const here = sentWalk(city, request, sent);
  expect(here.stops).toEqual([0, 3, 1]);
  expect(sentWarning(city, { sent, measured: 'streets' }, here)).toMatch(
    /along real streets.*does not fit its hours/,
  );
  expect(sentWarning(city, { sent: [], measured: 'own' })).toMatch(/the stops and times here may differ/);
  expect(sentWarning({ ...city, walks: {} }, { sent: [], measured: 'own' })).toBe('');
  for (const ids of [['nowhere'], ['maps', 'maps'], ['gate']])
    expect(sentWarning(city, { sent: ids }, sentWalk(city, request, ids))).toMatch(/not a walk in this city/);
});
