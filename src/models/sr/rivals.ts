import { DEFAULT_RIVALS, type RivalsId } from '../model.ts';
import type { StopFeatures } from '../stop-features.ts';
import type { QueryExamples } from '../training-set.ts';
import type { Transitions } from '../transitions.ts';
import { FeatureTables } from './feature-tables.ts';
import type { Block } from './frank-wolfe.ts';
import { SEARCHES } from './searches.ts';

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
  const search = SEARCHES[rivals];
  const tables = new FeatureTables(queries, stops, steps);

  function blockOf(query: number, example: number, count: number): Block {
    /** Ψ(trip), which never changes. */
    let ofTrip: Float64Array | undefined;
    return {
      count,
      doubt: 0,
      oracle(weights, margin) {
        const trellis = tables.trellisOf(query, example, weights);
        const trip = trellis.observed[example];
        const { route: rival, doubt } = search(trellis);
        this.doubt = doubt;
        if (!rival) {
          margin.fill(0);
          return 0;
        }
        if (!ofTrip) {
          ofTrip = new Float64Array(margin.length);
          tables.addRoute(ofTrip, 1, query, trellis, trip);
        }
        margin.set(ofTrip);
        tables.addRoute(margin, -1, query, trellis, rival);
        return rival.reduce((loss, place, t) => loss + (place === trip[t] ? 0 : 1), 0);
      },
    };
  }
  return queries.flatMap(({ examples }, query) =>
    examples.map(({ count }, example) => blockOf(query, example, count)),
  );
}
