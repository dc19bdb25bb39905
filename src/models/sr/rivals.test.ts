import { expect, test } from 'vitest';
import { range, sum } from '../../common/numbers.ts';
import { seededRandom } from '../../common/random.ts';
import { placeStatistics } from '../statistics.ts';
import { fitStopFeatures, stopMatrix } from '../stop-features.ts';
import { allExamples } from '../training-set.ts';
import { chance, fitTransitions } from '../transitions.ts';
import { blocksOf } from './rivals.ts';
import * as sr from './sr.ts';

function cityOf(size, routes) {
  const places = range(size).map((i) => ({ category: `${i % 3}`, lat: i / 100, lon: ((i * i) % 7) / 100 }));
  const trips = routes.map((stops, i) => ({ user: i % 4, stops, seconds: stops.map((p) => 1 + 9 * p * p) }));
  return { places, trips };
}

function setUp(city, rivals) {
  const statistics = placeStatistics(city);
  const queries = allExamples(city.trips);
  const stops = fitStopFeatures(statistics, queries);
  const steps = fitTransitions(statistics, city.trips);
  return {
    queries,
    stops,
    steps,
    blocks: blocksOf(queries, stops, steps, rivals),
    width: stops.names.length + 5,
  };
}

/** Runs an oracle, and returns the rival's loss and its violation: its score plus loss, minus the trip's score. */
function ask(block, weights) {
  const margin = new Float64Array(weights.length).fill(7);
  const loss = block.oracle(weights, margin);
  return { loss, violation: loss - sum(margin.map((x, i) => x * weights[i])) };
}

const isLoopFree = (route) => new Set(route).size === route.length;

/** Every route for a trip's query that is no observed trip. Loops are allowed. */
function rivalsOf({ places, trips }, trip) {
  let routes = [[trip[0]]];
  while (routes[0].length < trip.length) {
    routes = routes.flatMap((route) =>
      range(places.length).flatMap((p) => (p === route[0] || p === route.at(-1) ? [] : [[...route, p]])),
    );
  }
  return routes.filter((route) => !trips.some(({ stops }) => stops.join() === route.join()));
}

/** The largest violation for a trip, over the rivals that are allowed. */
function bruteForce(city, trip, { stop, step }, allowed = () => true) {
  const score = (route) => sum(route.slice(1).map((place, t) => stop(place) + step(route[t], place)));
  const hamming = (route) => route.filter((place, t) => place !== trip[t]).length;
  const rivals = rivalsOf(city, trip).filter(allowed);
  return Math.max(...rivals.map((route) => score(route) + hamming(route))) - score(trip);
}

function scoresOf({ stops, steps }, query, weights) {
  const [phi, width] = [stopMatrix(stops, query), stops.names.length];
  return {
    stop: (place) => sum(range(width).map((i) => weights[i] * phi[place * width + i])),
    step: (from, to) => sum(steps.map((table, i) => weights[width + i] * chance(table, from, to))),
  };
}

const small = cityOf(
  5,
  ['01', '02', '012', '012', '012', '012', '021', '034', '043', '1234', '1320', '30', '421'].map((route) =>
    [...route].map(Number),
  ),
);

test('with all weights at 0, loss augmentation picks a rival that differs at every stop after the start', () => {
  const { queries, blocks, width } = setUp(small);
  expect(blocks.map((block) => ask(block, new Float64Array(width)).loss)).toEqual(
    queries.flatMap(({ length, examples }) => examples.map(() => length - 1)),
  );
});

test.each(['list', 'greedy', 'exact'])(
  '%s finds no rival when every possible route was observed',
  (rivals) => {
    const { blocks, width } = setUp(
      cityOf(3, [
        [0, 1, 2],
        [0, 2, 1],
        [1, 0],
        [1, 2],
      ]),
      rivals,
    );
    for (const block of blocks)
      expect(ask(block, new Float64Array(width).fill(1))).toEqual({ loss: 0, violation: 0 });
  },
);

test('in a large city, the shortlist holds the places with the best stop scores', () => {
  const city = cityOf(120, [[0, 1, 2], ...range(59).map((i) => [2 * i + 3, (2 * i + 4) % 120])]);
  const fitted = setUp(city);
  const random = seededRandom(5);
  // With no weight on the steps, the best rival of all uses only places on the shortlist.
  const weights = new Float64Array(fitted.width).map(() => random() - 0.5).fill(0, -5);
  const expected = bruteForce(city, [0, 1, 2], scoresOf(fitted, fitted.queries[0], weights));
  expect(ask(fitted.blocks[0], weights).violation).toBeCloseTo(expected, 9);
});

test.each([0.3, 1])('training at C = %d comes within its gap of the least ½‖w‖² + (C/N)·Σξ nearby', (c) => {
  const fit = sr.train(small, { c });
  function objective(weights) {
    const slacks = small.trips.map(({ stops }) => {
      const scorer = sr.scorer({ ...fit, weights }, { start: stops[0], length: stops.length });
      return Math.max(0, bruteForce(small, stops, scorer));
    });
    return sum(weights.map((weight) => weight ** 2)) / 2 + (c * sum(slacks)) / slacks.length;
  }
  const lowerBound = objective(fit.weights) * (1 - fit.gap);
  expect(fit.gap).toBeLessThanOrEqual(0.01);
  for (const factor of [0.5, 0.8, 1.25, 2])
    expect(objective(fit.weights.map((weight) => weight * factor))).toBeGreaterThan(lowerBound);
  for (const i of range(fit.weights.length)) {
    for (const by of [-0.1, 0.1])
      expect(objective(fit.weights.with(i, fit.weights[i] + by))).toBeGreaterThan(lowerBound);
  }
});

test('the trained model scores stops and steps as training did', () => {
  const fit = sr.train(small, { c: 1 });
  const query = { start: 1, length: 4 };
  const [scorer, expected] = [sr.scorer(fit, query), scoresOf(fit, query, fit.weights)];
  for (const from of range(5)) {
    expect(scorer.stop(from)).toBeCloseTo(expected.stop(from), 9);
    for (const to of range(5)) expect(scorer.step(from, to)).toBeCloseTo(expected.step(from, to), 9);
  }
});

/** Runs `check` on every trip of the small city under many weights. The largest make loops and observed trips win. */
function forEachOracle(rivals, check) {
  const fitted = setUp(small, rivals);
  const examples = fitted.queries.flatMap((query) => query.examples.map(({ stops }) => ({ query, stops })));
  const random = seededRandom(5);
  for (const round of range(30)) {
    const weights = new Float64Array(fitted.width).map(() => (random() - 0.5) * (1 + (round % 5)));
    examples.forEach(({ query, stops }, i) =>
      check(ask(fitted.blocks[i], weights).violation, stops, scoresOf(fitted, query, weights)),
    );
  }
}

test.each([
  ['list', () => true],
  ['exact', isLoopFree],
])(
  'the %s rival is the best by score plus Hamming loss that is no observed trip, as brute force finds',
  (rivals, allowed) => {
    forEachOracle(rivals, (violation, trip, scores) =>
      expect(violation).toBeCloseTo(bruteForce(small, trip, scores, allowed), 9),
    );
  },
);

test('the greedy rival has the best first step, then the best second, and so on, of the routes that are no observed trip', () => {
  forEachOracle('greedy', (violation, trip, scores) => {
    const gain = (route, t) =>
      scores.stop(route[t]) + scores.step(route[t - 1], route[t]) + (route[t] === trip[t] ? 0 : 1);
    const [first] = rivalsOf(small, trip)
      .filter(isLoopFree)
      .sort((a, b) => {
        const t = a.findIndex((place, at) => place !== b[at]);
        return gain(b, t) - gain(a, t);
      });
    expect(violation).toBeCloseTo(
      bruteForce(small, trip, scores, (route) => `${route}` === `${first}`),
      9,
    );
  });
});

test('each search trains its own weights, and only Greedy gives no certificate', () => {
  const fits = [undefined, 'list', 'greedy', 'exact'].map((rivals) => sr.train(small, { rivals }));
  expect(fits[0]).toEqual(fits[1]);
  expect(new Set(fits.map(({ weights }) => `${weights}`)).size).toBe(3);
  expect(fits.map(({ certified }) => certified)).toEqual([true, true, false, true]);
});
