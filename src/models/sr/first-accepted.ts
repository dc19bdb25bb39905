import { gain, NONE, scoreOf, type ProblemWithStart } from '../../decoding/problem.ts';

/** A problem that can run its own backward pass. */
export interface Searchable {
  problem: ProblemWithStart;
  /** Runs the pass, and gives its values for every position but the first. */
  backward(): Float64Array;
  /** After the pass: the best place for this position after `from`, or NONE. The lowest index wins a tie. */
  bestNext(position: number, from: number): number;
  /** The same, of the places that are not excluded. A greedy choice counts only this step and stop, and needs no pass. */
  bestOther(position: number, from: number, excluded: number[], greedily?: boolean): number;
}

/** The routes that begin with `prefix`, and do not go on to an excluded place. */
interface RouteSet {
  prefix: number[];
  excluded: number[];
  /** The next place of the set's best route, and that route's score. */
  place: number;
  score: number;
}

/**
 * The best route that is accepted, loops allowed, by serial list Viterbi. `listViterbiByPrefix` gives the same route,
 * but it is made for long lists, and training needs thousands of very short ones.
 */
export function firstAccepted(
  trellis: Searchable,
  accept: (route: number[]) => boolean,
): number[] | undefined {
  const { problem } = trellis;
  const value = trellis.backward();
  const place = trellis.bestNext(1, problem.start);
  if (place === NONE) return undefined;
  let set: RouteSet = { prefix: [problem.start], excluded: [], place, score: 0 };
  const sets: RouteSet[] = [];
  for (;;) {
    const { prefix, excluded } = set;
    const route = new Array<number>(problem.length);
    for (let t = 0; t < prefix.length; t++) route[t] = prefix[t];
    route[prefix.length] = set.place;
    for (let t = prefix.length + 1; t < route.length; t++) route[t] = trellis.bestNext(t, route[t - 1]);
    if (accept(route)) return route;

    // The set's other routes are split by the position at which they first leave this one.
    for (let t = prefix.length; t < route.length; t++) {
      const part = setOf(
        trellis,
        value,
        route.slice(0, t),
        t === prefix.length ? [...excluded, route[t]] : [route[t]],
      );
      if (part) sets.push(part);
    }
    if (sets.length === 0) return undefined;
    set = sets.reduce((best, other) => (other.score > best.score ? other : best));
    sets.splice(sets.indexOf(set), 1);
  }
}

/** An empty set gives nothing. */
function setOf(
  trellis: Searchable,
  value: Float64Array,
  prefix: number[],
  excluded: number[],
): RouteSet | undefined {
  const { problem } = trellis;
  const t = prefix.length;
  const place = trellis.bestOther(t, prefix[t - 1], excluded);
  if (place === NONE) return undefined;
  const onward = gain(problem, t, prefix[t - 1], place) + value[t * problem.size + place];
  return { prefix, excluded, place, score: scoreOf(problem, prefix) + onward };
}
