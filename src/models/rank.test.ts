import { expect, test } from 'vitest';
import { range, sum } from '../common/numbers.ts';
import * as rank from './rank.ts';

const places = range(5).map((i) => ({ category: `${i % 2}`, lat: i / 100, lon: ((i * i) % 5) / 100 }));
const trips = ['012', '012', '012', '013', '034', '10', '14', '14', '3412'].map((route, user) => {
  const stops = [...route].map(Number);
  return { user: user % 4, stops, seconds: stops.map((place) => 10 + 40 * place) };
});

// For each query, how often its trips visit each place after the start.
const LABELS = [
  [{ start: 0, length: 3 }, [0, 4, 3, 2, 1]],
  [{ start: 1, length: 2 }, [1, 0, 0, 0, 2]],
  [{ start: 3, length: 4 }, [0, 1, 1, 0, 1]],
];

test.each([0.1, 10])('at C = %d, the weights minimise ½‖w‖² + C·Σ (squared hinge of each pair)', (c) => {
  const fit = rank.train({ places, trips }, { c });
  function objective(weights) {
    let total = sum(weights.map((weight) => weight ** 2)) / 2;
    for (const [query, label] of LABELS) {
      const { stop } = rank.scorer({ ...fit, weights }, query);
      for (const a of range(5))
        for (const b of range(5))
          if (label[a] > label[b]) total += c * Math.max(0, 1 - stop(a) + stop(b)) ** 2;
    }
    return total;
  }
  fit.weights.forEach((weight, i) => {
    const moved = (by) => objective(fit.weights.with(i, weight + by));
    expect((moved(1e-6) - moved(-1e-6)) / 2e-6, `the slope along weight ${i}`).toBeCloseTo(0, 3);
  });
});

test('a query without an end is scored alike, whether or not the ranking for ends was trained', () => {
  const [both, open] = [undefined, false].map((knowsEnd) => rank.train({ places, trips }, { knowsEnd }));
  const scores = (fit) => range(5).map(rank.scorer(fit, { start: 0, length: 3 }).stop);
  expect([both.toEnd?.stops.withEnd, open.toEnd]).toEqual([true, undefined]);
  expect(scores(both)).toEqual(scores(open));
});

test.each([undefined, true])('given an end, the middle stop depends on it (knowsEnd: %s)', (knowsEnd) => {
  // A street runs 4 3 0 1 2. From 0, tourists pass 1 on the way to 2, and 3 on the way to 4.
  const street = [0, 1, 2, -1, -2].map((at) => ({ category: '', lat: at / 100, lon: 0 }));
  const walks = [
    [0, 1, 2],
    [0, 3, 4],
  ].map((stops, user) => ({ user, stops, seconds: [9, 9, 9] }));
  const fit = rank.train({ places: street, trips: walks }, { knowsEnd });
  for (const {
    stops: [start, middle, end],
  } of walks) {
    const { stop } = rank.scorer(fit, { start, length: 3, end });
    for (const other of range(5))
      if (other !== middle) expect(stop(middle)).toBeGreaterThan(stop(other) + 0.5);
  }
});
