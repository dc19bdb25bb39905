import { expect, test } from 'vitest';
import * as markov from './markov.ts';

test('a step has the product of five chances, shared among places of the same classes', () => {
  // Places 1 and 2 are alike in every way. Place 0 differs from them in all but the length of stay.
  const cafe = { category: 'Café', lat: 1, lon: 1 };
  const places = [{ category: 'Park', lat: 0, lon: 0 }, cafe, cafe];
  const trips = ['01', '02', '10', '20', '12'].map((route, user) => ({
    user,
    stops: [...route].map(Number),
    seconds: [0, 0],
  }));
  const { step } = markov.scorer(markov.train({ places, trips }, {}), { start: 0, length: 2 });
  // From a café, four tables give the park odds of (2 + 1) to (1 + 1). That is 81 to 16, and two cafés share the 16.
  expect([step(1, 0), step(1, 2), step(0, 1)].map(Math.exp)).toEqual(
    [81 / 89, 8 / 89, 1 / 2].map((chance) => expect.closeTo(chance, 9)),
  );
});
