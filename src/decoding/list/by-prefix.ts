import { backwardPass, routeOnFrom, type Pass } from '../passes.ts';
import { FORBIDDEN, gain, NONE, type Problem, type Route, type Trellis } from '../problem.ts';
import type { Outcome } from '../result.ts';
import type { Listener, RouteSet } from '../steps.ts';
import { Choices, setAside } from './choices.ts';
import { FoundRoutes, type Path } from './found-routes.ts';
import { Listing, type ListOptions } from './listing.ts';
import { SetHeap } from './set-heap.ts';

/**
 * Serial list Viterbi by shared prefix (Nilsson and Goldberger, 2001).
 *
 * The heap holds disjoint sets that together contain every route not yet listed. A set is "this prefix, then none
 * of these places", and the backward pass gives its best member at once. Pop the best set, list that member, and
 * split the rest of the set by the position at which each route first leaves it: the divergence point.
 * textbook.ts is the same algorithm, written to be read first.
 */
export function listViterbiByPrefix(problem: Problem, options: ListOptions = {}): Outcome {
  const listing = new Listing(problem, options);
  const search = listing.limits.completes(() => new PrefixSearch(listing, options.listener));
  if (!search) return listing.outcome(Infinity);
  const { heap } = search;
  while (heap.size > 0 && listing.wantsMore()) search.examineNext();
  return listing.outcome(heap.size > 0 ? heap.topScore : undefined);
}

/** The places that can follow each node of the trellis, by the most that a route can earn from there on. */
function successorsIn(trellis: Trellis, { value, link }: Pass): Choices {
  const { size, length } = trellis;
  const onward = (position: number, previous: number, place: number) =>
    gain(trellis, position, previous, place) + value[position * size + place];
  return new Choices(size, length, onward, (position, previous) => {
    if (position > 0) return link[(position - 1) * size + previous];
    let best = 0;
    for (let place = 1; place < size; place++) if (onward(0, 0, place) > onward(0, 0, best)) best = place;
    return onward(0, 0, best) === FORBIDDEN ? NONE : best;
  });
}

/** It begins with the backward pass. While the heap is not empty, each `examineNext` gives the listing one more route. */
export class PrefixSearch {
  readonly heap: SetHeap;
  private readonly listing: Listing;
  private readonly listener?: Listener;
  private readonly backward: Pass;
  private readonly successors: Choices;
  private readonly found: FoundRoutes;
  /** The route in hand. */
  private readonly stops: Path;
  /** `sums[t]` is the score of its first t stops. */
  private readonly sums: Float64Array;

  constructor(listing: Listing, listener?: Listener) {
    const { trellis, limits } = listing;
    this.listing = listing;
    this.listener = listener;
    this.backward = backwardPass(trellis, listener, limits);
    this.successors = successorsIn(trellis, this.backward);
    this.heap = new SetHeap(trellis);
    this.found = new FoundRoutes(trellis, limits);
    this.stops = this.found.stops;
    this.sums = new Float64Array(trellis.length + 1);
    const best = this.successors.meritAt(0, 0, 0);
    if (best !== FORBIDDEN) this.heap.pushSet(best, 0, 0, 0);
  }

  /** Pops the best set, and returns its best member if that is an answer. */
  examineNext(): Route | undefined {
    const { heap, found, stops, sums, listing } = this;
    const { parent, position, choice } = heap.popSet();
    if (parent > 0) found.take(parent);
    this.follow(position, this.successors.at(position, this.stopBefore(position), choice));
    this.addUp();

    found.add();
    const rank = found.count;
    const answer = listing.examine(
      stops,
      this.listener && this.originOf(parent, position),
      sums[stops.length],
    );
    if (!listing.satisfied) this.split(rank, position, choice);
    heap.limitTo(found.most - rank);
    return answer;
  }

  /** Steps to this place in this position, and then takes the best way on. */
  private follow(position: number, place: number): void {
    const { stops } = this;
    const { size, length } = this.listing.trellis;
    const { link } = this.backward;
    stops[position] = place;
    for (let t = position + 1; t < length; t++) stops[t] = place = link[(t - 1) * size + place];
  }

  private addUp(): void {
    const { stops, sums } = this;
    const { size, length, node, edge } = this.listing.trellis;
    let place = stops[0];
    let sum = (sums[1] = node[place]);
    for (let t = 1; t < length; t++) {
      const next = stops[t];
      sums[t + 1] = sum += node[t * size + next] + edge[place * size + next];
      place = next;
    }
  }

  /** What is left of the popped set splits into one set for each position from the divergence point on. */
  private split(rank: number, divergence: number, choice: number): void {
    const { heap, listing, successors, stops, sums } = this;
    const last = listing.lastDivergence(stops);
    const sets: RouteSet[] | undefined = listing.narrating ? [] : undefined;
    for (let position = divergence; position <= last; position++) {
      const before = this.stopBefore(position);
      // After its divergence point, a route takes each best choice.
      let worse = position === divergence ? choice + 1 : 1;
      if (listing.prunesPlaces)
        while (listing.passesOver(successors.at(position, before, worse), stops, 0, position)) worse++;
      const merit = successors.meritAt(position, before, worse);
      if (merit === FORBIDDEN) continue;
      heap.pushSet(sums[position] + merit, rank, position, worse);
      sets?.push(this.describe(rank, position, worse));
    }
    if (sets) this.listener?.({ kind: 'split', rank, sets, pruned: stops.length - 1 - last });
  }

  private stopBefore(position: number): number {
    return position === 0 ? 0 : this.stops[position - 1];
  }

  private originOf(parent: number, position: number) {
    return parent > 0 ? () => this.found.origin(parent, position) : undefined;
  }

  /** The set that follows the route in hand up to this position, and rules out the `choice` best places there. */
  private describe(parent: number, position: number, choice: number): RouteSet {
    const { listing, successors, stops } = this;
    const previous = this.stopBefore(position);
    const place = successors.at(position, previous, choice);
    const rest = routeOnFrom(this.backward, listing.trellis.size, position, place);
    const best = listing.routeOf([...stops.subarray(0, position), ...rest]);
    const above = successors.above(position, previous, choice);
    return {
      parent,
      position,
      best,
      ...setAside(above, (other) => listing.passesOver(other, stops, 0, position)),
    };
  }
}
