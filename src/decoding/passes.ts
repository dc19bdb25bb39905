import { range } from '../common/numbers.ts';
import type { Limits } from './limits.ts';
import { FORBIDDEN, NONE, type Trellis } from './problem.ts';
import type { Listener } from './steps.ts';

/** One dynamic-programming table. Both arrays are indexed by `position * size + place`. */
export interface Pass {
  value: Float64Array;
  /** The neighbour that gave the value: the previous place (forward) or the next place (backward). */
  link: Int32Array;
}

export interface ForwardPass extends Pass {
  /** `winner[t]` is the place where the best route of t + 1 stops ends, or NONE. */
  winner: Int32Array;
}

function emptyPass({ size, length }: Trellis): Pass {
  return {
    value: new Float64Array(length * size).fill(FORBIDDEN),
    link: new Int32Array(length * size).fill(NONE),
  };
}

/**
 * δ(t, p): the best score of any route that reaches p in position t, that stop included.
 *
 * The tie rule: of routes with equal scores, the first in dictionary order wins. Predecessors are tried in the
 * dictionary order of their own routes, and only a strictly better one replaces an earlier one.
 *
 * `finish` is what a route earns by stopping at each place. It counts only towards the winners.
 */
export function forwardPass(
  trellis: Trellis,
  listener?: Listener,
  limits?: Limits,
  finish?: Float64Array,
): ForwardPass {
  const { size, length, node, edge } = trellis;
  const { value, link } = emptyPass(trellis);
  const winner = new Int32Array(length).fill(NONE);
  const order = range(size);
  const standing = new Int32Array(size);

  value.set(node.subarray(0, size));
  for (let t = 0; t < length; t++) {
    limits?.check(size * size);
    const column = t * size;
    if (t > 0) {
      for (const p of order) {
        const before = value[column - size + p];
        if (before === FORBIDDEN) continue;
        for (let q = 0; q < size; q++) {
          const score = before + edge[p * size + q] + node[column + q];
          if (score > value[column + q]) {
            value[column + q] = score;
            link[column + q] = p;
          }
        }
      }
      order.forEach((place, index) => (standing[place] = index));
      const standingBefore = (q: number) => (link[column + q] === NONE ? size : standing[link[column + q]]);
      order.sort((a, b) => standingBefore(a) - standingBefore(b) || a - b);
    }
    let best = FORBIDDEN;
    for (const p of order) {
      const total = finish ? value[column + p] + finish[p] : value[column + p];
      if (total > best) [best, winner[t]] = [total, p];
    }
    listener?.({ kind: 'forward', position: t });
  }
  return { value, link, winner };
}

/**
 * The best score that can still be added after standing at p in position t.
 * The lowest index wins a tie, which is the same dictionary rule seen from the other end.
 */
export function backwardPass(trellis: Trellis, listener?: Listener, limits?: Limits): Pass {
  const { size, length, node, edge } = trellis;
  const { value, link } = emptyPass(trellis);

  value.fill(0, (length - 1) * size, length * size);
  listener?.({ kind: 'backward', position: length - 1 });
  for (let t = length - 2; t >= 0; t--) {
    limits?.check(size * size);
    const next = (t + 1) * size;
    for (let p = 0; p < size; p++) {
      let best = FORBIDDEN;
      let bestPlace = NONE;
      const choices = node[t * size + p] === FORBIDDEN ? 0 : size;
      for (let q = 0; q < choices; q++) {
        const score = node[next + q] + edge[p * size + q] + value[next + q];
        if (score > best) {
          best = score;
          bestPlace = q;
        }
      }
      value[t * size + p] = best;
      link[t * size + p] = bestPlace;
    }
    listener?.({ kind: 'backward', position: t });
  }
  return { value, link };
}

/** The best route that stands at `place` in `position`, from the start up to there. */
export function routeInto({ link }: Pass, size: number, position: number, place: number): number[] {
  const stops = [place];
  for (let t = position; t > 0; t--) stops.push(link[t * size + stops[position - t]]);
  return stops.reverse();
}

/** The best way on from `place` in `position`, that stop included. */
export function routeOnFrom({ link }: Pass, size: number, position: number, place: number): number[] {
  const stops = [place];
  for (let t = position; (t + 1) * size < link.length; t++) stops.push(link[t * size + stops[t - position]]);
  return stops;
}
