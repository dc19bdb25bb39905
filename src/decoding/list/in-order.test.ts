import { expect, test } from 'vitest';
import { bruteForceWithRules, grouped, ruledProblem, scoreBy } from '../../../test/problems.ts';
import { range } from '../../common/numbers.ts';
import { decode, InputError, listRoutes } from '../../index.ts';
import { readProblem } from '../problem-file.ts';
import { routesInOrder } from './in-order.ts';

const take = (routes, count) => range(count).map(() => routes.next().value);
const texts = (routes) => routes.map(({ stops }) => stops.join()).sort();

test('it lists every route that keeps the rules once, with its score, and the scores never rise', () => {
  let listed = 0;
  for (const seed of range(400)) {
    const file = ruledProblem(seed, { places: 5, stops: 4, anyScores: true });
    const routes = [...listRoutes(file)];
    expect(texts(routes)).toEqual(texts(bruteForceWithRules(file, { loops: true })));
    expect(routes.filter(({ stops, score }) => Math.abs(score - scoreBy(file, stops)) > 1e-9)).toEqual([]);
    expect(routes.filter(({ score }, rank) => score > routes[rank - 1]?.score)).toEqual([]);
    listed += routes.length;
  }
  expect(listed).toBeGreaterThan(5000);
});

test('it is lazy, two lists do not disturb each other, and both agree with the decoder', async () => {
  const file = grouped(30, 20);
  const [one, other] = [listRoutes(file), listRoutes(file)];
  const first = take(one, 50);
  const whole = take(other, 100);
  expect([...first, ...take(one, 50)]).toEqual(whole);
  const { routes } = await decode(file, 'list-viterbi', { loops: true, top: 100 });
  expect(texts(whole)).toEqual(texts(routes));
});

test('a caller may change the problem, or a route, without changing the list', () => {
  const make = () => ({ ...grouped(4, 4), mustVisit: [2], inARow: { group: [0, 0, 1, 1], most: 2 } });
  const file = make();
  const routes = listRoutes(file);
  for (const list of [file.unary, file.pairwise[0], file.mustVisit, file.inARow.group]) list.fill(3);
  routes.next().value.stops.fill(0);
  expect([...routes]).toEqual([...listRoutes(make())].slice(1));
});

test('bad input is refused at the call, and an unknown key is named', () => {
  const file = grouped(4, 3);
  expect(() => listRoutes(null)).toThrow(InputError);
  expect(() => listRoutes({ ...file, start: 4 })).toThrow(/"start"/);
  expect(listRoutes({ ...file, mustvisit: [1] }).warnings).toEqual([expect.stringContaining('mustvisit')]);
  expect(listRoutes(file)).not.toHaveProperty('warnings');
});

test('when its memory is full it throws, and every route before that is right', () => {
  // The heap is large enough here to drop the sets that the memory would never let it reach.
  const file = grouped(30, 20);
  const routes = [];
  expect(() => {
    for (const route of routesInOrder(readProblem(file), 60 * 60_000)) routes.push(route);
  }).toThrow(/out of memory after examining the best 60,000/);
  expect(routes.slice(-100)).toEqual(take(listRoutes(file), 60_000).slice(-100));
});

test('routes that break a rule count towards the memory, and a list that just fits ends quietly', () => {
  const file = { length: 2, unary: [0, 0], pairwise: range(2).map(() => [0, 0]) };
  expect([...routesInOrder(readProblem(file), 28 * 4)]).toHaveLength(4);
  const noneCanPass = { ...file, inARow: { group: [0, 0], most: 1 } };
  expect(() => routesInOrder(readProblem(noneCanPass), 28 * 3).next()).toThrow(RangeError);
});

test.each([4, 9])(
  'routes that tie but for the last bit come back from decode in order, at %d stops',
  async (length) => {
    const tenths = (row) => range(4).map((column) => 0.1 * (1 + ((row + column) % 3)));
    const file = { length, unary: tenths(1), pairwise: range(4).map(tenths) };
    const { routes } = await decode(file, 'list-viterbi', { top: 20_000, loops: true });
    const scores = routes.map(({ score }) => score);
    expect(scores.join()).toBe(scores.toSorted((a, b) => b - a).join());
    expect(new Set(routes.map(({ stops }) => stops.join())).size).toBe(Math.min(20_000, 4 ** length));
  },
);
