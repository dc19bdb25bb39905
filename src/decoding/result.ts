import type { Route } from './problem.ts';
import type { Listener } from './steps.ts';

/**
 * - `optimal`: the routes are proven best (for Viterbi, and with `loops`, among routes that may repeat).
 * - `heuristic`: the method finished, and promises nothing.
 * - `stopped`: the budget, the time or the memory ran out. Any routes are the best found so far.
 * - `infeasible`: no route exists.
 */
export type Status = (typeof STATUSES)[number];

export const STATUSES = ['optimal', 'heuristic', 'stopped', 'infeasible'] as const;

export interface Outcome {
  status: Status;
  routes: Route[];
  /** The work done, in the method's own unit: routes listed, search nodes, or candidates weighed. */
  examined: number;
  /** When stopped: no route that is still missing from `routes` scores more than this. */
  bound?: number;
  /** When stopped: the search reached its cap on memory, so more budget or time would not help. */
  outOfMemory?: true;
}

export interface Result extends Outcome {
  /** The decoder's own time, in milliseconds. */
  ms: number;
}

/**
 * Pruning skips a set whose fixed part repeats a stop, and keeps the fixed part's own places out of the stop beside it.
 * `sets-only` does only the first. It is for the links of the first release, whose steps were counted that way.
 */
export type Pruning = boolean | 'sets-only';

export interface Settings {
  /** How many routes to return, for methods that can list several. Default 1. */
  top?: number;
  /** List Viterbi: return the best routes, repeats allowed. */
  loops?: boolean;
  /** Serial list Viterbi: leave out the routes that are sure to repeat a stop. Default true. */
  pruned?: Pruning;
  /** The most routes (list Viterbi) or search nodes (ILP, branch and bound) to examine. */
  budget?: number;
  /** The most seconds that a search may take. Default 60. */
  seconds?: number;
  /** Beam: how many prefixes to keep. Default 8, or `top` if that is more. */
  width?: number;
  /** Diverse top-k: 0 ranks by score alone, 1 by difference alone. Default 0.5. */
  diversity?: number;
}

export interface Options extends Settings {
  listener?: Listener;
  /** Called now and then by long searches, with their `examined` count. */
  onProgress?: (examined: number) => void;
}

export const DEFAULTS = { top: 1, listBudget: 5_000_000, seconds: 60, width: 8, diversity: 0.5 } as const;

export function infeasible(examined = 0): Outcome {
  return { status: 'infeasible', routes: [], examined };
}

/** The outcome of an exact search that ran to its end. */
export function proven(routes: Route[], examined: number): Outcome {
  return routes.length === 0 ? infeasible(examined) : { status: 'optimal', routes, examined };
}

/** A comparator for best first. */
export function byScore(a: { score: number }, b: { score: number }): number {
  return b.score - a.score;
}
