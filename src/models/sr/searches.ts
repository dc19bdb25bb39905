// The three ways to search a loss-augmented trellis for a rival.
import { branchBound } from '../../decoding/branch-bound/branch-bound.ts';
import { listViterbiByPrefix } from '../../decoding/list/by-prefix.ts';
import { firstRepeat, NONE, type ProblemWithStart } from '../../decoding/problem.ts';
import type { RivalsId } from '../model.ts';
import { firstAccepted, type Searchable } from './first-accepted.ts';

/** What a search is given. */
export interface Contest extends Searchable {
  /** Whether a route is none of the trips observed for the query. */
  accept: (route: ArrayLike<number>) => boolean;
  /** A copy of the problem without the forbidden places that pad it. They would change branch and bound's step sizes. */
  unpadded(): ProblemWithStart;
}

export interface Found {
  /** It is absent if every route is an observed trip. */
  route?: number[];
  /** The most by which another rival may score more: 0 if the route is proven best, and Infinity if nothing is known. */
  doubt: number;
}

/** The limits of an exact search count work and not time, so that a slow machine trains the same weights. */
const MOST_LISTED = 300;
const MOST_NODES = 2000;

/** The best route, loops allowed. */
function byList(contest: Contest): Found {
  return { route: firstAccepted(contest, contest.accept), doubt: 0 };
}

/** Greedy's route. If that was observed, Greedy takes back its latest choice and makes the next best one. */
function byGreedy(contest: Contest): Found {
  const { problem, accept } = contest;
  function complete(stops: number[]): number[] | undefined {
    if (stops.length === problem.length) return accept(stops) ? stops : undefined;
    for (const excluded = [...stops]; ;) {
      const place = contest.bestOther(stops.length, stops[stops.length - 1], excluded, true);
      if (place === NONE) return undefined;
      const route = complete([...stops, place]);
      if (route) return route;
      excluded.push(place);
    }
  }
  return { route: complete([problem.start]), doubt: Infinity };
}

/**
 * The best loop-free route. Viterbi, list Viterbi and branch and bound are tried in turn, the quickest first.
 * On a very long trip the last may reach its limit. It then gives its best route so far, and its bound gives the doubt.
 */
export function byExactSearch(contest: Contest, mostListed = MOST_LISTED, mostNodes = MOST_NODES): Found {
  const { problem, accept } = contest;
  const best = firstAccepted(contest, () => true);
  if (!best || (firstRepeat(best) === NONE && accept(best))) return { route: best, doubt: 0 };
  const listed = listViterbiByPrefix(problem, { accept, budget: mostListed, seconds: Infinity });
  if (listed.status !== 'stopped') return { route: listed.routes.at(0)?.stops, doubt: 0 };
  // Branch and bound cannot skip the observed trips, so it lists more and more routes until one is not among them.
  for (let top = 1; ; top *= 2) {
    const { routes, bound } = branchBound(contest.unpadded(), {
      top,
      budget: mostNodes,
      seconds: Infinity,
      rebuilds: false,
    });
    const rival = routes.find(({ stops }) => accept(stops));
    if (rival) return { route: rival.stops, doubt: bound === undefined ? 0 : bound - rival.score };
    if (routes.length < top) return bound === undefined ? { doubt: 0 } : byGreedy(contest);
  }
}

export const SEARCHES: Record<RivalsId, (contest: Contest) => Found> = {
  list: byList,
  greedy: byGreedy,
  exact: byExactSearch,
};
