import { count } from '../../common/format.ts';
import { quickGenerator } from '../../common/quick-generator.ts';
import type { Problem, Route } from '../problem.ts';
import { trellisOf } from '../trellis.ts';
import { PrefixSearch } from './by-prefix.ts';
import { bytesPerRoute } from './found-routes.ts';
import { Listing } from './listing.ts';

const MOST_BYTES = 2 ** 30;
/** A set takes 16 bytes, and the heap drops some when it has a quarter more than can still be examined. */
const HEAP_BYTES_PER_ROUTE = 20;

/** How many routes can be examined in this much memory. Up to half of their table is room to grow. */
function routesThatFit(problem: Problem, bytes: number): number {
  return Math.floor(bytes / (2 * bytesPerRoute(trellisOf(problem)) + HEAP_BYTES_PER_ROUTE));
}

/**
 * List Viterbi by prefix, one answer at a time: every route that keeps the rules, best first, repeats allowed.
 * It throws when its memory is full, because to end quietly would say that no route is left.
 */
export function routesInOrder(problem: Problem, bytes = MOST_BYTES): Generator<Route, void, undefined> {
  const budget = routesThatFit(problem, bytes);
  const listing = new Listing(problem, { loops: true, forgets: true, seconds: Infinity, budget });
  const search = new PrefixSearch(listing);
  const last = { score: Infinity };
  return quickGenerator(() => {
    while (search.heap.size > 0) {
      if (listing.limits.examined === budget)
        throw new RangeError(
          `The list of routes is out of memory after examining the best ${count(budget)}. More routes remain. To reach them, forbid some places or steps, or ask for fewer stops.`,
        );
      const route = search.examineNext();
      if (!route) continue;
      // Sums taken in another order can differ in the last bit, and the scores must never rise.
      route.score = last.score = Math.min(last.score, route.score);
      return route;
    }
    return undefined;
  });
}
