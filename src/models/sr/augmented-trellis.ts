import { FORBIDDEN, NONE, type ProblemWithStart } from '../../decoding/problem.ts';
import { BYTES, padded, type Kernel } from './kernel.ts';
import type { Contest } from './searches.ts';

type Arrays = 'unary' | 'psi' | 'v' | 'node' | 'edge' | 'value' | 'zeros';

/**
 * The loss-augmented trellis of one query over some places. Its routes hold indexes into `places`, and the places that
 * pad it are forbidden. All trellises write into the kernel's same arrays, so only the latest scores hold.
 */
export class AugmentedTrellis implements Contest {
  readonly places: number[];
  readonly problem: ProblemWithStart;
  /** The query's trips. A stop that is not among the places is NONE. */
  readonly observed: number[][];
  private readonly kernel: Kernel<Arrays>;
  /** The bytes in one column of `node` or `value`, and in one row of `edge`. */
  private readonly line: number;

  constructor(kernel: Kernel<Arrays>, places: number[], trips: number[][]) {
    const { node, edge } = kernel.arrays;
    const size = padded(places.length);
    this.kernel = kernel;
    this.line = BYTES * size;
    this.places = places;
    this.observed = Array.from(trips, (trip) => Array.from(trip, (place) => places.indexOf(place)));
    const { length, 0: start } = this.observed[0];
    this.problem = {
      size,
      length,
      start,
      node: node.subarray(0, length * size),
      edge: edge.subarray(0, size * size),
    };
  }

  /** Scores each step by β = v·ψ. Scores each stop by its α in `unary`, plus 1 where it differs from the trip. */
  scoreAgainst(trip: number[]): void {
    const { places, line } = this;
    const { loops, at, arrays } = this.kernel;
    const { unary, v } = arrays;
    const { size, length, start, node, edge } = this.problem;
    for (let p = places.length; p < size; p++) unary[p] = FORBIDDEN;
    for (let t = 0; t < length; t++) {
      loops.add(at.node + t * line, at.unary, line, t === 0 ? FORBIDDEN : 1);
      node[t * size + trip[t]] = t === 0 ? 0 : unary[trip[t]];
    }

    // A route of two stops uses only the steps out of the start.
    const first = length > 2 ? 0 : start;
    const rows = length > 2 ? places.length : 1;
    loops.multiply(
      at.edge + first * line,
      rows * line,
      at.psi + first * line * v.length,
      at.v,
      BYTES * v.length,
    );
    // A route may neither stay at a place nor return to its start.
    for (let p = first; p < first + rows; p++) edge[p * size + p] = edge[p * size + start] = FORBIDDEN;
    // Forbidding an observed step is quicker than listing its route and passing over it.
    if (length === 2)
      for (const seen of this.observed) if (seen[1] !== NONE) edge[start * size + seen[1]] = FORBIDDEN;
  }

  unpadded(): ProblemWithStart {
    const { problem } = this;
    const size = this.places.length;
    const trimmed = (table: Float64Array) => table.filter((_, at) => at % problem.size < size);
    return {
      ...problem,
      size,
      node: trimmed(problem.node),
      edge: trimmed(problem.edge).subarray(0, size * size),
    };
  }

  backward(): Float64Array {
    const { line } = this;
    const { loops, at, arrays } = this.kernel;
    const last = (this.problem.length - 1) * line;
    arrays.value.fill(0, last / BYTES, (last + line) / BYTES);
    for (let next = last; next > line; next -= line)
      loops.backward(
        at.value + next - line,
        BYTES * this.places.length,
        at.node + next,
        at.edge,
        at.value + next,
        line,
      );
    return arrays.value;
  }

  bestNext(position: number, from: number, greedily = false): number {
    const { line } = this;
    const { loops, at } = this.kernel;
    const onward = greedily ? at.zeros : at.value + position * line;
    return loops.best(at.node + position * line, at.edge + from * line, onward, line);
  }

  bestOther(position: number, from: number, excluded: number[], greedily = false): number {
    const { size, node } = this.problem;
    const scores = excluded.map((place) => node[position * size + place]);
    for (const place of excluded) node[position * size + place] = FORBIDDEN;
    const best = this.bestNext(position, from, greedily);
    excluded.forEach((place, i) => (node[position * size + place] = scores[i]));
    return best;
  }

  readonly accept = (route: ArrayLike<number>): boolean => {
    for (const seen of this.observed) {
      let t = 1;
      while (t < seen.length && seen[t] === route[t]) t++;
      if (t === seen.length) return false;
    }
    return true;
  };
}
