import { range } from '../../common/numbers.ts';
import { DEFAULT_RIVALS, type RivalsId } from '../model.ts';
import { stopMatrix, type StopFeatures } from '../stop-features.ts';
import type { QueryExamples } from '../training-set.ts';
import { chance, type Transitions } from '../transitions.ts';
import { AugmentedTrellis } from './augmented-trellis.ts';
import type { Block } from './frank-wolfe.ts';
import { BYTES, cell, kernelWith, padded, TILE } from './kernel.ts';
import { SEARCHES } from './searches.ts';

/** In a city with more places than this, a rival is sought on a shortlist. */
const EXACT_UP_TO = 100;
/** The shortlist holds the trip's own stops and this many of the best places. With ties, it may hold twice as many. */
const SHORTLIST = 40;

/** Adds one row of one of the kernel's matrices to `total`, from `offset` on. */
function addRow(
  total: Float64Array,
  offset: number,
  sign: number,
  matrix: Float64Array,
  row: number,
  width: number,
): void {
  for (let i = 0, at = cell(row, 0, width); i < width; i++, at += TILE)
    total[offset + i] += sign * matrix[at];
}

/**
 * One Frank-Wolfe block for each distinct trip. Its oracle finds the trip's rival: of the routes that are none of the
 * trips observed for the same query, the best by score plus Hamming loss that the chosen search can find.
 * Here a place is known by its index among the candidates.
 */
export function blocksOf(
  queries: QueryExamples[],
  stops: StopFeatures,
  steps: Transitions[],
  rivals: RivalsId = DEFAULT_RIVALS,
): Block[] {
  const search = SEARCHES[rivals];
  const { candidates } = stops.statistics;
  const all = range(candidates.length);
  const rows = padded(all.length);
  const width = stops.names.length;
  const wholeCity = all.length <= EXACT_UP_TO;
  const longest = Math.max(...queries.map(({ length }) => length));
  const widest = wholeCity ? rows : padded(2 * SHORTLIST + longest);
  const kernel = kernelWith({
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
  const { loops, at, arrays } = kernel;
  const { w, v, phi, psi, unary } = arrays;

  function writePsi(places: number[]): void {
    const size = padded(places.length);
    steps.forEach((table, column) => {
      for (let p = 0; p < places.length; p++)
        for (let q = 0; q < places.length; q++)
          psi[cell(p * size + q, column, steps.length)] = chance(
            table,
            candidates[places[p]],
            candidates[places[q]],
          );
    });
  }
  if (wholeCity) writePsi(all);

  /** Chooses the places, and leaves only their scores and features in `unary` and `psi`. */
  function shortlist(trip: number[]): number[] {
    const cutoff = unary.slice(0, all.length).sort()[all.length - SHORTLIST];
    const best = all.filter((place) => unary[place] >= cutoff).slice(0, 2 * SHORTLIST);
    const places = [...new Set([...trip, ...best])];
    unary.set(places.map((place) => unary[place]));
    writePsi(places);
    return places;
  }

  return queries.flatMap((query, index) => {
    const firstRow = index * rows;
    const features = stopMatrix(stops, query);
    for (const row of all)
      for (let i = 0; i < width; i++)
        phi[cell(firstRow + row, i, width)] = features[candidates[row] * width + i];
    const trips = query.examples.map((example) => example.stops.map((place) => candidates.indexOf(place)));
    const whole = wholeCity ? new AugmentedTrellis(kernel, all, trips) : undefined;

    /** Adds or takes away Ψ(route). */
    function addRoute(
      total: Float64Array,
      sign: number,
      { places, problem }: AugmentedTrellis,
      route: number[],
    ): Float64Array {
      for (let t = 1; t < route.length; t++) {
        addRow(total, 0, sign, phi, firstRow + places[route[t]], width);
        addRow(total, width, sign, psi, route[t - 1] * problem.size + route[t], steps.length);
      }
      return total;
    }

    return query.examples.map(({ count }, example): Block => {
      let ofTrip: Float64Array | undefined;
      return {
        count,
        doubt: 0,
        oracle(weights, margin) {
          for (let i = 0; i < width; i++) w[i] = weights[i];
          for (let i = 0; i < v.length; i++) v[i] = weights[width + i];
          loops.multiply(at.unary, BYTES * rows, at.phi + BYTES * firstRow * width, at.w, BYTES * width);
          const trellis = whole ?? new AugmentedTrellis(kernel, shortlist(trips[example]), trips);
          const trip = trellis.observed[example];
          trellis.scoreAgainst(trip);
          const { route: rival, doubt } = search(trellis);
          this.doubt = doubt;
          if (!rival) {
            margin.fill(0);
            return 0;
          }
          margin.set((ofTrip ??= addRoute(new Float64Array(margin.length), 1, trellis, trip)));
          addRoute(margin, -1, trellis, rival);
          return rival.reduce((loss, place, t) => loss + (place === trip[t] ? 0 : 1), 0);
        },
      };
    });
  });
}
