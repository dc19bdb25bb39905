// The three ways to search a loss-augmented trellis for a rival.
import { branchBound } from '../../decoding/branch-bound/branch-bound.ts';
import { bestCandidate, candidatesAfter } from '../../decoding/greedy.ts';
import { listViterbiByPrefix } from '../../decoding/list/by-prefix.ts';
import { backwardPass, type Pass } from '../../decoding/passes.ts';
import { firstRepeat, NONE, type ProblemWithStart } from '../../decoding/problem.ts';
import type { RivalsId } from '../model.ts';

/** What a search is given. The step scores are written only on request, because Greedy reads few of them. */
export interface Contest {
  problem: ProblemWithStart;
  /** Writes the scores of the steps out of one place, or out of all places. */
  writeSteps: (from?: number) => void;
  /** Whether a route is none of the trips observed for the query. */
  accept: (route: ArrayLike<number>) => boolean;
  /** A table that the search may write into. */
  table: Pass;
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

function viterbiRoute({ problem, writeSteps, table }: Contest): number[] | undefined {
  const { size, length, start } = problem;
  writeSteps();
  const { link } = backwardPass(problem, undefined, undefined, table);
  if (link[start] === NONE) return undefined;
  const best = [start];
  for (let t = 1; t < length; t++) best.push(link[(t - 1) * size + best[t - 1]]);
  return best;
}

/** The best route, loops allowed. It is usually Viterbi's, so the slower list Viterbi runs only when that one was observed. */
function byList(contest: Contest): Found {
  const { problem, accept } = contest;
  const best = viterbiRoute(contest);
  if (!best || accept(best)) return { route: best, doubt: 0 };
  return { route: listViterbiByPrefix(problem, { loops: true, accept }).routes.at(0)?.stops, doubt: 0 };
}

/** Greedy's route. If that was observed, Greedy takes back its latest choice and makes the next best one. */
function byGreedy({ problem, writeSteps, accept }: Contest): Found {
  function complete(stops: number[]): number[] | undefined {
    if (stops.length === problem.length) return accept(stops) ? stops : undefined;
    writeSteps(stops[stops.length - 1]);
    const candidates = candidatesAfter(problem, stops);
    while (candidates.length > 0) {
      const best = bestCandidate(candidates);
      const route = complete([...stops, best.place]);
      if (route) return route;
      candidates.splice(candidates.indexOf(best), 1);
    }
    return undefined;
  }
  return { route: complete([problem.start]), doubt: Infinity };
}

/**
 * The best loop-free route. Viterbi, list Viterbi and branch and bound are tried in turn, the quickest first.
 * On a very long trip the last may reach its limit. It then gives its best route so far, and its bound gives the doubt.
 */
export function byExactSearch(contest: Contest, mostListed = MOST_LISTED, mostNodes = MOST_NODES): Found {
  const { problem, accept } = contest;
  const best = viterbiRoute(contest);
  if (!best || (firstRepeat(best) === NONE && accept(best))) return { route: best, doubt: 0 };
  const listed = listViterbiByPrefix(problem, { accept, budget: mostListed, seconds: Infinity });
  if (listed.status !== 'stopped') return { route: listed.routes.at(0)?.stops, doubt: 0 };
  // Branch and bound cannot skip the observed trips, so it lists more and more routes until one is not among them.
  for (let top = 1; ; top *= 2) {
    const { routes, bound } = branchBound(problem, {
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
