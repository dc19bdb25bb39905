import { expect, test } from 'vitest';
import { LANDMARKS } from '../cities/london/landmarks.ts';
import { simulateTrips } from '../cities/simulate.ts';
import { townOf } from '../cities/stays.ts';
import { run } from '../decoding/registry.ts';
import { evaluateFold } from '../evaluation/fold.ts';
import { PROTOCOLS } from '../evaluation/protocols.ts';
import { problemFor } from '../planning/request.ts';
import { trainWithout } from './train-without.ts';

const EXPERIMENT = { c: 10, budget: 1000, seconds: 30, width: 8, diversity: 0.5 };

// Only the first trip visits place 8.
const city = {
  places: LANDMARKS.slice(0, 9),
  trips: [
    { user: 0, stops: [0, 1, 8], seconds: [60, 60, 60] },
    ...simulateTrips(LANDMARKS.slice(0, 8), 60, 3),
  ],
};

test.each([
  ['start-end', 'next-stop'],
  ['start-end', 'markov'],
  ['start-length', 'sr'],
])('under %s, %s gives the routes that an evaluation scores', async (protocol, id) => {
  for (const asked of PROTOCOLS[protocol].casesOf(city).slice(0, 8)) {
    const fold = await evaluateFold(city, asked, { ...EXPERIMENT, protocol, model: id, methods: ['greedy'] });
    const model = trainWithout(city, asked, id, { c: EXPERIMENT.c });
    const { routes } = await run('greedy', problemFor(townOf(city), model, asked));
    expect(routes[0].stops).toEqual(fold.predictions.greedy.stops);
  }
});
