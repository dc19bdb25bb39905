import { emptyPass } from '../../decoding/passes.ts';
import { FORBIDDEN, NONE } from '../../decoding/problem.ts';
import { dot } from '../../common/vectors.ts';
import { DEFAULT_RIVALS, type RivalsId } from '../model.ts';
import { stopMatrix, type StopFeatures } from '../stop-features.ts';
import type { QueryExamples } from '../training-set.ts';
import { chance, type Transitions } from '../transitions.ts';
import type { Block } from './frank-wolfe.ts';
import { SEARCHES, type Found } from './searches.ts';

/** In a city with more places than this, a rival is sought on a shortlist. */
const EXACT_UP_TO = 100;
/** The shortlist holds the trip's own stops and this many of the best places. With ties, it may hold twice as many. */
const SHORTLIST = 40;

/** The step features ψ for every pair of these places. The five values of one pair lie next to each other. */
function stepMatrix(steps: Transitions[], places: number[]): Float64Array {
  const matrix = new Float64Array(places.length * places.length * steps.length);
  let at = 0;
  for (const from of places)
    for (const to of places) for (const table of steps) matrix[at++] = chance(table, from, to);
  return matrix;
}

/** Writes β = v·ψ for a range of pairs, where v is the last five weights. Training runs this loop most often. */
function writePairs(
  edge: Float64Array,
  psi: Float64Array,
  weights: Float64Array,
  from: number,
  to: number,
): void {
  const v = weights.length - 5;
  const [v0, v1, v2, v3, v4] = [weights[v], weights[v + 1], weights[v + 2], weights[v + 3], weights[v + 4]];
  for (let pair = from, at = 5 * from; pair < to; pair++, at += 5) {
    edge[pair] = v0 * psi[at] + v1 * psi[at + 1] + v2 * psi[at + 2] + v3 * psi[at + 3] + v4 * psi[at + 4];
  }
}

/**
 * One Frank-Wolfe block for each distinct trip. Its oracle finds the trip's rival: of the routes that are none of the
 * trips observed for the same query, the best by score plus Hamming loss that the chosen search can find.
 */
export function blocksOf(
  queries: QueryExamples[],
  stops: StopFeatures,
  steps: Transitions[],
  rivals: RivalsId = DEFAULT_RIVALS,
): Block[] {
  if (steps.length !== 5) throw new Error('writePairs is unrolled for five tables of transitions.');
  const { candidates, positions } = stops.statistics;
  const width = stops.names.length;
  const wholeCity = candidates.length <= EXACT_UP_TO;
  const allSteps = wholeCity ? stepMatrix(steps, candidates) : undefined;
  const stopWeights = new Float64Array(width);
  const unary = new Float64Array(positions.length);
  // The oracle runs tens of thousands of times, so its buffers are made once.
  const longest = Math.max(...queries.map(({ length }) => length));
  const widest = wholeCity ? candidates.length : 2 * SHORTLIST + longest;
  const node = new Float64Array(longest * widest);
  const edge = new Float64Array(widest * widest);
  const table = emptyPass({ size: widest, length: longest });

  function shortlist(trip: number[]): number[] {
    const cutoff = Float64Array.from(candidates, (place) => unary[place]).sort()[
      candidates.length - SHORTLIST
    ];
    return [
      ...new Set([...trip, ...candidates.filter((place) => unary[place] >= cutoff).slice(0, 2 * SHORTLIST)]),
    ];
  }

  return queries.flatMap((query) => {
    const { length, examples } = query;
    const features = stopMatrix(stops, query);

    function rivalOf(trip: number[], weights: Float64Array): Found {
      for (let i = 0; i < width; i++) stopWeights[i] = weights[i];
      for (const place of candidates) unary[place] = dot(stopWeights, features, place * width);
      const places = wholeCity ? candidates : shortlist(trip);
      const psi = allSteps ?? stepMatrix(steps, places);
      const size = places.length;
      const start = places.indexOf(query.start);

      node.fill(FORBIDDEN, 0, size);
      node[start] = 0;
      for (let t = 1; t < length; t++) {
        for (let p = 0; p < size; p++)
          node[t * size + p] = unary[places[p]] + (places[p] === trip[t] ? 0 : 1);
      }
      function writeRows(first: number, last: number): void {
        writePairs(edge, psi, weights, first * size, (last + 1) * size);
        for (let p = first; p <= last; p++) edge[p * size + p] = edge[p * size + start] = FORBIDDEN;
      }
      function writeSteps(from?: number): void {
        if (length > 2) {
          writeRows(from ?? 0, from ?? size - 1);
          return;
        }
        // A route of two stops uses only the steps out of the start, and an observed one is ruled out by forbidding its step.
        writeRows(start, start);
        for (const { stops: seen } of examples) {
          const second = places.indexOf(seen[1]);
          if (second !== NONE) edge[start * size + second] = FORBIDDEN;
        }
      }
      const accept = (route: ArrayLike<number>) =>
        !examples.some((seen) => seen.stops.every((place, t) => place === places[route[t]]));
      const problem = {
        size,
        length,
        start,
        node: node.subarray(0, length * size),
        edge: edge.subarray(0, size * size),
      };
      const { route, doubt } = SEARCHES[rivals]({ problem, writeSteps, accept, table });
      return { route: route?.map((p) => places[p]), doubt };
    }

    function addRoute(total: Float64Array, factor: number, route: number[]): void {
      for (let t = 1; t < length; t++) {
        for (let i = 0; i < width; i++) total[i] += factor * features[route[t] * width + i];
        for (let i = 0; i < steps.length; i++)
          total[width + i] += factor * chance(steps[i], route[t - 1], route[t]);
      }
    }

    return examples.map(({ stops: trip, count }): Block => ({
      count,
      oracle(weights: Float64Array, margin: Float64Array): number {
        margin.fill(0);
        const { route: rival, doubt } = rivalOf(trip, weights);
        this.doubt = doubt;
        if (!rival) return 0;
        addRoute(margin, 1, trip);
        addRoute(margin, -1, rival);
        return rival.reduce((loss, place, t) => loss + (place === trip[t] ? 0 : 1), 0);
      },
    }));
  });
}
