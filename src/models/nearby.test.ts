import { expect, test } from 'vitest';
import * as nearby from './nearby.ts';

test('ratings are scaled from 0 to 3, and distances count in typical steps', () => {
  // The nearest neighbours are 1, 1, 2 and 2 hundredths of a degree away, and 10 for the last place. The median is 2.
  const places = [
    [0, 2],
    [0.01, 4],
    [0.05, 5],
    [0.07, undefined],
    [0.17, undefined],
  ].map(([lat, rating]) => ({ lat, lon: 0, rating }));
  const { stop, step } = nearby.scorer(nearby.train({ places, trips: [] }, {}), { start: 0, length: 2 });
  expect([0, 1, 2, 3].map(stop)).toEqual([0, 2, 3, 2]);
  expect(step(0, 2)).toBeCloseTo(-2.5, 9);
});
