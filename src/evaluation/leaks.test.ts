import { beforeEach, expect, test, vi } from 'vitest';
import { LANDMARKS } from '../cities/london/landmarks.ts';
import { simulateTrips } from '../cities/simulate.ts';
import { LEARNED_MODELS } from '../models/catalogue.ts';
import { problemOf, train } from '../models/registry.ts';
import { evaluateFold } from './fold.ts';
import { tuneC } from './tune.ts';

// A leak often changes the scores but not the best route, so these tests watch the scores that a fold decodes.
vi.mock('../models/registry.ts', { spy: true });
vi.mock('./tune.ts', () => ({ tuneC: vi.fn(() => 0.3) }));

const places = LANDMARKS.slice(0, 9);
const query = { start: 0, length: 3 };
const others = simulateTrips(places.slice(0, 8), 60, 3).filter(
  ({ stops }) => stops[0] !== 0 || stops.length !== 3,
);
const training = { places, trips: others };
// No other trip visits place 8.
const heldOut = [
  { user: 900, stops: [0, 8, 7], seconds: [9e4, 9e4, 9e4] },
  { user: 901, stops: [0, 2, 1], seconds: [5, 5, 5] },
];
const city = { places, trips: [heldOut[0], ...others, heldOut[1]] };

async function decodedBy(model, c) {
  const fold = await evaluateFold(city, query, { model, c, methods: ['greedy'], width: 1 });
  expect(problemOf).toHaveBeenCalledOnce();
  return { fold, problem: problemOf.mock.results[0].value };
}

beforeEach(() => vi.clearAllMocks());

test.each(LEARNED_MODELS)(
  '%s: a fold decodes the scores of a city without the held-out trips',
  async (id) => {
    const { problem } = await decodedBy(id, 1);
    expect(problem).toEqual(problemOf(train(id, training, { c: 1 }), query));
    expect(problem).not.toEqual(problemOf(train(id, city, { c: 1 }), query));
  },
);

test('C is tuned without the held-out trips, and the fold is trained with the result', async () => {
  const { fold, problem } = await decodedBy('rank', 'tune');
  expect(tuneC.mock.calls).toEqual([['rank', training, undefined, undefined]]);
  expect(fold.c).toBe(0.3);
  expect(problem).toEqual(problemOf(train('rank', training, { c: 0.3 }), query));
});

test('a model without a C is not tuned', async () => {
  const { fold } = await decodedBy('markov', 'tune');
  expect(fold.c).toBeUndefined();
  expect(tuneC).not.toHaveBeenCalled();
});
