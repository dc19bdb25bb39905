import { PAPER_METHODS, type MethodId } from '../decoding/methods.ts';
import type { ModelId } from '../models/catalogue.ts';
import type { Estimate } from './estimate.ts';
import type { Metric } from './metrics.ts';

export const PUBLISHED_SOURCE =
  'Menon, Chen, Xie and Ong, Revisiting revisits in trajectory recommendation (2017)';
export const PUBLISHED_MODELS_SOURCE =
  'the manuscript of Chen, Xie, Menon and Ong, Structured Recommendation (2017)';

/** [mean, standard error] for each of PAPER_METHODS, in that order. */
type Row = [number, number][];

export interface PublishedCity {
  trips: number;
  pois: number;
  queries: number;
  loopShare: number;
  /** Tables 2 and 3. */
  all: Record<Metric, Row>;
  /** Tables 4 and 5. */
  loopQueries: Record<Metric, Row>;
  /** Top-1 accuracy of the simpler models, under the same protocol. */
  models: Partial<Record<ModelId, Record<Metric, number>>>;
}

/** Published figures, not measured by Loopless. */
// prettier-ignore
export const PUBLISHED = new Map<string, PublishedCity>([
  ['osaka', {
    trips: 186, pois: 26, queries: 47, loopShare: 0.239,
    all: {
      pointF1: [[0.622, 0.04], [0.635, 0.039], [0.639, 0.038], [0.626, 0.04], [0.638, 0.039], [0.638, 0.039]],
      pairF1: [[0.364, 0.06], [0.369, 0.059], [0.373, 0.059], [0.369, 0.059], [0.375, 0.059], [0.375, 0.059]],
    },
    loopQueries: {
      pointF1: [[0.338, 0.034], [0.389, 0.038], [0.408, 0.038], [0.374, 0.046], [0.405, 0.042], [0.405, 0.042]],
      pairF1: [[0.067, 0.02], [0.088, 0.026], [0.104, 0.026], [0.103, 0.034], [0.112, 0.03], [0.112, 0.03]],
    },
    models: {
      popularity: { pointF1: 0.601, pairF1: 0.281 },
      rank: { pointF1: 0.678, pairF1: 0.428 },
      markov: { pointF1: 0.63, pairF1: 0.331 },
    },
  }],
  ['glasgow', {
    trips: 351, pois: 25, queries: 64, loopShare: 0.312,
    all: {
      pointF1: [[0.689, 0.032], [0.718, 0.03], [0.721, 0.03], [0.751, 0.028], [0.741, 0.028], [0.741, 0.028]],
      pairF1: [[0.461, 0.05], [0.48, 0.049], [0.485, 0.049], [0.522, 0.048], [0.506, 0.048], [0.508, 0.048]],
    },
    loopQueries: {
      pointF1: [[0.476, 0.04], [0.569, 0.045], [0.577, 0.045], [0.658, 0.044], [0.644, 0.04], [0.644, 0.04]],
      pairF1: [[0.201, 0.039], [0.261, 0.047], [0.277, 0.052], [0.378, 0.066], [0.345, 0.055], [0.35, 0.054]],
    },
    models: {
      popularity: { pointF1: 0.681, pairF1: 0.426 },
      rank: { pointF1: 0.764, pairF1: 0.545 },
      markov: { pointF1: 0.654, pairF1: 0.368 },
    },
  }],
  ['toronto', {
    trips: 977, pois: 27, queries: 99, loopShare: 0.485,
    all: {
      pointF1: [[0.651, 0.03], [0.699, 0.027], [0.696, 0.027], [0.756, 0.024], [0.754, 0.023], [0.754, 0.023]],
      pairF1: [[0.463, 0.041], [0.49, 0.041], [0.489, 0.041], [0.543, 0.038], [0.53, 0.037], [0.529, 0.037]],
    },
    loopQueries: {
      pointF1: [[0.443, 0.028], [0.54, 0.03], [0.534, 0.03], [0.657, 0.027], [0.654, 0.025], [0.654, 0.025]],
      pairF1: [[0.18, 0.025], [0.236, 0.031], [0.235, 0.03], [0.352, 0.032], [0.318, 0.024], [0.317, 0.023]],
    },
    models: {
      popularity: { pointF1: 0.671, pairF1: 0.381 },
      rank: { pointF1: 0.756, pairF1: 0.503 },
      markov: { pointF1: 0.676, pairF1: 0.391 },
    },
  }],
]);

export type Scope = 'all' | 'loopQueries';

export function publishedScore(
  city: string,
  scope: Scope,
  metric: Metric,
  method: MethodId,
): Estimate | undefined {
  const column = PAPER_METHODS.indexOf(method);
  const cell = column < 0 ? undefined : PUBLISHED.get(city)?.[scope][metric][column];
  return cell && { mean: cell[0], se: cell[1] };
}
