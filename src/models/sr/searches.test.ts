import { expect, onTestFinished, test, vi } from 'vitest';
import { range } from '../../common/numbers.ts';
import { seededRandom } from '../../common/random.ts';
import { greedy } from '../../decoding/greedy.ts';
import { listViterbiByPrefix } from '../../decoding/list/by-prefix.ts';
import { backwardPass } from '../../decoding/passes.ts';
import { scoreOf } from '../../decoding/problem.ts';
import { AugmentedTrellis } from './augmented-trellis.ts';
import { kernelWith } from './kernel.ts';
import { byExactSearch, SEARCHES } from './searches.ts';

const [size, length] = [8, 7];

/** A trellis with scores by position, and all of its loop-free routes, best first. */
function caseOf(seed) {
  const random = seededRandom(seed);
  const node = new Float64Array(size * length).map(random).fill(-Infinity, 1, size);
  const edge = new Float64Array(size * size).map((_, at) =>
    at % size === 0 || at % (size + 1) === 0 ? -Infinity : 3 * random(),
  );
  const problem = { size, length, start: 0, node, edge };
  let routes = [[0]];
  while (routes[0].length < length)
    routes = routes.flatMap((route) =>
      range(size).flatMap((p) => (route.includes(p) ? [] : [[...route, p]])),
    );
  return { problem, routes: routes.sort((a, b) => scoreOf(problem, b) - scoreOf(problem, a)) };
}

/** The problem, copied into the kernel, with these observed trips. */
function contestOf(problem, observed, places = range(problem.size)) {
  const { size, length } = problem;
  const kernel = kernelWith({ node: length * size, edge: size * size, value: length * size, zeros: size });
  kernel.arrays.node.set(problem.node);
  kernel.arrays.edge.set(problem.edge);
  // The first trip gives the trellis its start and length. No route stays at the start, as that one does.
  return new AugmentedTrellis(kernel, places, [new Array(length).fill(0), ...observed]);
}

/** A trellis of two tiles. Scores of a few tenths make many routes tie, or differ only by rounding. */
function tiedCase(seed) {
  const random = seededRandom(seed);
  const score = () => (random() < 0.3 ? -Infinity : Math.floor(4 * random()) / 10);
  const length = 2 + (seed % 4);
  const node = new Float64Array(16 * length).map(score).fill(-Infinity, 0, 16).with(0, 0);
  const edge = new Float64Array(16 * 16).map(score).with(0, -Infinity);
  return { size: 16, length, start: 0, node, edge };
}

test('without WebAssembly, the error says what to do', () => {
  vi.stubGlobal('WebAssembly', undefined);
  onTestFinished(() => void vi.unstubAllGlobals());
  expect(() => kernelWith({ node: 8 })).toThrow(/needs WebAssembly.*choose another model/);
});

test("the kernel's backward pass has the same bits as the plain one", () => {
  for (const problem of range(40).map(tiedCase)) {
    const isOpen = (_, at) => at >= problem.size && problem.node[at] > -Infinity;
    expect(contestOf(problem, []).backward().filter(isOpen)).toEqual(
      backwardPass(problem).value.filter(isOpen),
    );
  }
});

test('without its padding, a trellis has the same scores for its own places', () => {
  const { problem } = caseOf(1);
  const small = contestOf(problem, [], range(5)).unpadded();
  expect([small.size, small.node.length, small.edge.length]).toEqual([5, 5 * length, 25]);
  const route = [0, 4, 1, 3, 2, 4, 3];
  expect(scoreOf(small, route)).toBe(scoreOf(problem, route));
});

test('the list rival is the first new route of list Viterbi, even among ties', () => {
  for (const problem of range(40).map(tiedCase)) {
    const observed = [];
    do {
      const contest = contestOf(problem, observed);
      const { routes } = listViterbiByPrefix(problem, { loops: true, accept: contest.accept });
      const { route } = SEARCHES.list(contest);
      expect(route).toEqual(routes[0]?.stops);
      observed.push(route);
    } while (observed.at(-1) && observed.length < 30);
  }
});

test.each([0, 1, 5])(
  'when list Viterbi gives up, branch and bound finds the best route but %d observed ones',
  (seen) => {
    for (const { problem, routes } of range(20).map(caseOf))
      expect(byExactSearch(contestOf(problem, routes.slice(0, seen)), 1)).toEqual({
        route: routes[seen],
        doubt: 0,
      });
  },
);

test('an exact search that is cut short gives an unobserved route, and a doubt that covers the best one', () => {
  const doubts = range(40)
    .map(caseOf)
    .map(({ problem, routes }) => {
      const { route, doubt } = byExactSearch(contestOf(problem, routes.slice(0, 3)), 1, 1);
      expect(routes.slice(3).map(String)).toContain(String(route));
      expect(scoreOf(problem, route) + doubt).toBeGreaterThanOrEqual(scoreOf(problem, routes[3]) - 1e-9);
      return doubt;
    });
  expect(doubts.some((doubt) => doubt > 0 && doubt < Infinity)).toBe(true);
});

test("the greedy rival is the Greedy decoder's route, and only its last stop changes if that was observed", () => {
  for (const { problem } of range(20).map(caseOf)) {
    const [{ stops }] = greedy(problem).routes;
    expect(SEARCHES.greedy(contestOf(problem, [])).route).toEqual(stops);
    const left = range(size).find((place) => !stops.includes(place));
    expect(SEARCHES.greedy(contestOf(problem, [stops])).route).toEqual(stops.with(-1, left));
  }
});
