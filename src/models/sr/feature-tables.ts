import { range } from '../../common/numbers.ts';
import { stopMatrix, type StopFeatures } from '../stop-features.ts';
import type { QueryExamples } from '../training-set.ts';
import { chance, type Transitions } from '../transitions.ts';
import { AugmentedTrellis } from './augmented-trellis.ts';
import { BYTES, cell, kernelWith, padded, TILE } from './kernel.ts';

/** In a city with more places than this, a rival is sought on a shortlist. */
const EXACT_UP_TO = 100;
/** The shortlist holds the trip's own stops and this many of the best places. With ties, it may hold twice as many. */
const SHORTLIST = 40;

/** The features φ and ψ of a training set, in the kernel's memory. Here a place is known by its index among the candidates. */
export class FeatureTables {
  private readonly kernel;
  private readonly candidates: number[];
  private readonly steps: Transitions[];
  /** Each query has this many rows of φ. */
  private readonly rows: number;
  /** The trips of each query. */
  private readonly trips: number[][][];
  /** The trellis of each query over all places. A large city has none. */
  private readonly trellises?: AugmentedTrellis[];

  constructor(queries: QueryExamples[], stops: StopFeatures, steps: Transitions[]) {
    const { candidates } = stops.statistics;
    const all = range(candidates.length);
    const rows = padded(all.length);
    const width = stops.names.length;
    const longest = Math.max(...queries.map(({ length }) => length));
    const widest = all.length <= EXACT_UP_TO ? rows : padded(2 * SHORTLIST + longest);
    this.candidates = candidates;
    this.steps = steps;
    this.rows = rows;
    this.kernel = kernelWith({
      w: width,
      v: steps.length,
      phi: queries.length * rows * width,
      psi: widest * widest * steps.length,
      unary: Math.max(rows, widest),
      node: longest * widest,
      edge: widest * widest,
      value: longest * widest,
      zeros: widest,
    });

    queries.forEach((query, index) => this.writePhi(index, stopMatrix(stops, query)));
    // `map` makes another kind of array once it is optimised, and V8 would then compile the whole search again.
    this.trips = Array.from(queries, ({ examples }) =>
      Array.from(examples, (example) => Array.from(example.stops, (place) => candidates.indexOf(place))),
    );
    if (all.length > EXACT_UP_TO) return;
    this.writePsi(all);
    this.trellises = Array.from(this.trips, (trips) => new AugmentedTrellis(this.kernel, all, trips));
  }

  /** The trellis in which one example of a query seeks its rival, under these weights. */
  trellisOf(query: number, example: number, weights: Float64Array): AugmentedTrellis {
    const { loops, at, arrays } = this.kernel;
    const { w, v } = arrays;
    for (let i = 0; i < w.length; i++) w[i] = weights[i];
    for (let i = 0; i < v.length; i++) v[i] = weights[w.length + i];
    const [rows, width] = [BYTES * this.rows, BYTES * w.length];
    loops.multiply(at.unary, rows, at.phi + query * this.rows * width, at.w, width);
    const trips = this.trips[query];
    const trellis =
      this.trellises?.[query] ?? new AugmentedTrellis(this.kernel, this.shortlist(trips[example]), trips);
    trellis.scoreAgainst(trellis.observed[example]);
    return trellis;
  }

  /** Adds `sign` × Ψ(route) to the total, for a route through the latest trellis. */
  addRoute(
    total: Float64Array,
    sign: number,
    query: number,
    { places, problem }: AugmentedTrellis,
    route: number[],
  ): void {
    const { w, v, phi, psi } = this.kernel.arrays;
    for (let t = 1; t < route.length; t++) {
      const stop = cell(query * this.rows + places[route[t]], 0, w.length);
      const step = cell(route[t - 1] * problem.size + route[t], 0, v.length);
      for (let i = 0; i < w.length; i++) total[i] += sign * phi[stop + i * TILE];
      for (let i = 0; i < v.length; i++) total[w.length + i] += sign * psi[step + i * TILE];
    }
  }

  /** Chooses the places, and leaves only their scores and features in `unary` and `psi`. */
  private shortlist(trip: number[]): number[] {
    const { unary } = this.kernel.arrays;
    const { length } = this.candidates;
    const cutoff = unary.slice(0, length).sort()[length - SHORTLIST];
    const best = range(length).filter((place) => unary[place] >= cutoff);
    const places = [...new Set([...trip, ...best.slice(0, 2 * SHORTLIST)])];
    unary.set(places.map((place) => unary[place]));
    this.writePsi(places);
    return places;
  }

  private writePhi(query: number, features: Float64Array): void {
    const { phi, w } = this.kernel.arrays;
    this.candidates.forEach((place, row) => {
      const at = cell(query * this.rows + row, 0, w.length);
      for (let i = 0; i < w.length; i++) phi[at + i * TILE] = features[place * w.length + i];
    });
  }

  private writePsi(places: number[]): void {
    const { steps } = this;
    const { psi } = this.kernel.arrays;
    const size = padded(places.length);
    const inCity = places.map((place) => this.candidates[place]);
    for (let p = 0; p < places.length; p++) {
      for (let q = 0; q < places.length; q++) {
        const at = cell(p * size + q, 0, steps.length);
        for (let i = 0; i < steps.length; i++) psi[at + i * TILE] = chance(steps[i], inCity[p], inCity[q]);
      }
    }
  }
}
