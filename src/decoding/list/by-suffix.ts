import { forwardPass, routeInto } from '../passes.ts';
import { NONE, type Problem } from '../problem.ts';
import type { Outcome } from '../result.ts';
import type { RouteSet } from '../steps.ts';
import { Choices, setAside } from './choices.ts';
import { FoundRoutes } from './found-routes.ts';
import { Listing, type ListOptions } from './listing.ts';
import { SetHeap } from './set-heap.ts';

/**
 * Serial list Viterbi by shared suffix (Seshadri and Sundberg, 1994).
 *
 * It needs only Viterbi's own forward pass. A set is "none of these places, then this suffix", and its best member
 * is the best way into the next-best predecessor of that suffix. The last position at which a route differs from its
 * parent is its merge point.
 */
export function listViterbiBySuffix(problem: Problem, options: ListOptions = {}): Outcome {
  const { listener } = options;
  const listing = new Listing(problem, options);
  const { trellis, limits } = listing;
  const { size, length, node, edge } = trellis;
  const end = length - 1;
  const forward = limits.completes(() => forwardPass(trellis, listener, limits));
  if (!forward) return listing.outcome(Infinity);
  const heap = new SetHeap(trellis);
  const found = new FoundRoutes(trellis, limits);
  const { stops } = found;

  const stepOut = (position: number, place: number, next: number) =>
    position === end ? 0 : edge[place * size + next];
  /** The most that a route can earn before `next`, if it arrives there from `place`. */
  const inward = (position: number, next: number, place: number) =>
    forward.value[position * size + place] + stepOut(position, place, next);
  const predecessors = new Choices(size, length, inward, (position, next) =>
    position === end ? forward.winner[end] : forward.link[(position + 1) * size + next],
  );
  const stopAfter = (position: number) => (position === end ? 0 : stops[position + 1]);

  /** Walks the route in `stops` backwards, offering the next-best way to merge into each of its suffixes. */
  const split = (rank: number, merge: number, choice: number): void => {
    const sets: RouteSet[] | undefined = listing.narrating ? [] : undefined;
    let suffixScore = 0;
    let position = end;
    for (let ruledOut = false; position >= 0 && !ruledOut; position--) {
      const next = stopAfter(position);
      const inSuffix = (other: number) => listing.passesOver(other, stops, position + 1, length);
      let worse = position === merge ? choice + 1 : 1;
      while (position <= merge && inSuffix(predecessors.at(position, next, worse))) worse++;
      const place = position > merge ? NONE : predecessors.at(position, next, worse);
      if (place !== NONE) {
        heap.pushSet(inward(position, next, place) + suffixScore, rank, position, worse);
        sets?.push({
          parent: rank,
          position,
          ...setAside(predecessors.above(position, next, worse), inSuffix),
          best: listing.routeOf([
            ...routeInto(forward, size, position, place),
            ...stops.subarray(position + 1),
          ]),
        });
      }
      suffixScore += node[position * size + stops[position]] + stepOut(position, stops[position], next);
      ruledOut = listing.rulesOutSuffix(stops, position);
    }
    if (sets) listener?.({ kind: 'split', rank, sets, pruned: position + 1 });
  };

  if (forward.winner[end] !== NONE) heap.pushSet(inward(end, 0, forward.winner[end]), 0, end, 0);
  while (heap.size > 0 && listing.wantsMore()) {
    const { parent, position, choice } = heap.popSet();
    if (parent > 0) found.take(parent);
    stops[position] = predecessors.at(position, stopAfter(position), choice);
    for (let t = position; t > 0; t--) stops[t - 1] = forward.link[t * size + stops[t]];

    found.add();
    const rank = found.count;
    listing.examine(stops, parent > 0 ? () => found.origin(parent, position) : undefined);
    if (!listing.satisfied) split(rank, position, choice);
    heap.limitTo(found.most - rank);
  }
  return listing.outcome(heap.size > 0 ? heap.topScore : undefined);
}
