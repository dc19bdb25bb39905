import { expect, test } from 'vitest';
import { range } from '../../common/numbers.ts';
import { seededRandom } from '../../common/random.ts';
import { greedy } from '../../decoding/greedy.ts';
import { emptyPass } from '../../decoding/passes.ts';
import { scoreOf } from '../../decoding/problem.ts';
import { byExactSearch, SEARCHES } from './searches.ts';

const [size, length] = [7, 6];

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

const contestOf = (problem, observed) => ({
  problem,
  writeSteps() {},
  accept: (route) => !observed.some((seen) => seen.join() === route.join()),
  table: emptyPass(problem),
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
