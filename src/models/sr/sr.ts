import { DEFAULT_C, weightedTerms, type Recipe } from '../model.ts';
import { placeStatistics } from '../statistics.ts';
import { fitStopFeatures, stopScorer, type StopFeatures } from '../stop-features.ts';
import { trainingSet } from '../training-set.ts';
import {
  chance,
  fitTransitions,
  scaleTransitions,
  TRANSITION_NAMES,
  type Transitions,
} from '../transitions.ts';
import { frankWolfe, TOLERANCE, type Solution } from './frank-wolfe.ts';
import { blocksOf } from './rivals.ts';

export interface StructuredSvm extends Solution {
  stops: StopFeatures;
  steps: Transitions[];
}

/** The structured SVM of Chen, Xie, Menon and Ong (2017): α = w·φ and β = v·ψ. `weights` is w followed by v. */
export const train: Recipe<StructuredSvm>['train'] = (data, { c = DEFAULT_C, rivals, onProgress }) => {
  const statistics = placeStatistics(data);
  const queries = trainingSet(data.trips, statistics.candidates.length);
  const stops = fitStopFeatures(statistics, queries);
  const steps = scaleTransitions(fitTransitions(statistics, data.trips), statistics.candidates);
  const width = stops.names.length + steps.length;
  return { stops, steps, ...frankWolfe(blocksOf(queries, stops, steps, rivals), width, c, onProgress) };
};

export const stoppedEarly: Recipe<StructuredSvm>['stoppedEarly'] = ({ gap }) => gap > TOLERANCE;

export const scorer: Recipe<StructuredSvm>['scorer'] = ({ stops, steps, weights }, query) => {
  const alpha = stopScorer(stops, weights.subarray(0, stops.names.length), query);
  const v = weights.subarray(stops.names.length);
  return {
    stop: (place) => alpha.stop(place),
    step: (from, to) => steps.reduce((total, table, i) => total + v[i] * chance(table, from, to), 0),
    terms: (from, to) => [
      ...alpha.terms(from, to),
      ...weightedTerms(
        TRANSITION_NAMES,
        v,
        steps.map((table) => chance(table, from, to)),
      ),
    ],
  };
};
