import { describe, expect, test } from 'vitest';
import { STREET, streetOf } from '../../../../test/street.ts';
import { range } from '../../../common/numbers.ts';
import { scheduleOf } from '../../../planning/schedule.ts';
import { toCalendar } from './calendar.ts';
import { changeSentence, costSentence } from './change.ts';
import { mapLinks } from './map-links.ts';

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
    'Without Tower, there would be time for Clocks and Maps. That walk has 4 sights and 2.4 km, and this one has 3 sights and 3.2 km.',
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

test('a calendar has an event for each visit, in local time and past midnight, and a name cannot add a line', () => {
  const town = streetOf([
    ['Gate', 0, '', 3, 10],
    ['A, b;\nEND:VEVENT', 1, '', 3, 60],
  ]);
  const lines = toCalendar(walkOf([0, 1], { roundTrip: true }, town), '2027-03-28', 23 * 60).split('\r\n');
  const valuesOf = (key) =>
    lines.filter((line) => line.startsWith(`${key}:`)).map((line) => line.slice(key.length + 1));
  expect(valuesOf('DTSTART')).toEqual(['20270328T230000', '20270328T232000', '20270329T003000']);
  expect(valuesOf('DTEND')).toEqual(['20270328T231000', '20270329T002000']);
  expect(valuesOf('SUMMARY')).toEqual(['Gate', String.raw`A\, b\;\nEND:VEVENT`, 'Back at Gate']);
  expect(valuesOf('END')).toEqual(['VEVENT', 'VEVENT', 'VEVENT', 'VCALENDAR']);
});
