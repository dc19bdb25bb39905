import { expect, test } from 'vitest';
import { fitStopFeatures, stopMatrix } from './stop-features.ts';

// The candidates stand on one meridian, 0, 1 and 4 degrees north. Place 3 is no candidate, and sets no scale.
const statistics = {
  candidates: [0, 1, 2],
  positions: [0, 1, 4, 60].map((lat) => ({ lat, lon: 0 })),
  category: [0, 0, 1, 0],
  categories: 2,
  neighbourhood: [0, 1, 0, 2],
  popularity: [1, 10, 100, 5000],
  visits: [1000, 10, 100, 5000],
  duration: [0, 1, 100, 5000],
};

test('every feature of a place, scaled to between −1 and 1 over the training queries', () => {
  const queries = [
    { start: 0, length: 2 },
    { start: 1, length: 6 },
  ];
  const features = fitStopFeatures(statistics, queries);
  const scaled = (value, low, high) => (2 * (value - low)) / (high - low) - 1;
  const expected = [
    ['Kind of place', 1],
    ['Kind of place', -1],
    ...[-1, 1, 0, 0, 0].map((value) => ['Neighbourhood', value]),
    ['Number of visitors', scaled(1, 0, 2)],
    ['Visitors, compared with the start', scaled(9, -9, 99)],
    ['Number of visits', scaled(1, 1, 3)],
    ['Visits, compared with the start', scaled(-990, -990, 990)],
    // A value under 1 has −10 in place of its logarithm.
    ['Length of stay', scaled(0, -10, 2)],
    ['Stay, compared with the start', scaled(1, -1, 100)],
    ['Number of stops', scaled(3, 2, 6)],
    ['Same kind as the start', 1],
    ['Same area as the start', -1],
    ['Distance from the start', scaled(1, 0, 4)],
  ];
  const placeOne = stopMatrix(features, { start: 0, length: 3 }).slice(expected.length);
  expect(features.names.map((name, i) => [name, placeOne[i]])).toEqual(
    expected.map(([name, value]) => [name, expect.closeTo(value, 6)]),
  );
});

test('the scale counts every length and every end, also of queries that share a start', () => {
  const queries = [
    { start: 0, length: 3, end: 1 },
    { start: 0, length: 9, end: 1 },
    { start: 0, length: 3, end: 2 },
  ];
  const features = fitStopFeatures(statistics, queries);
  const placeZero = (query, name) => stopMatrix(features, query)[features.names.indexOf(name)];
  expect(placeZero(queries[1], 'Number of stops')).toBeCloseTo(1, 6);
  expect(placeZero(queries[2], 'Distance to the end')).toBeCloseTo(1, 6);
});
