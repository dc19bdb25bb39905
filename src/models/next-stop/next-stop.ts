import { queryKey, type Trip } from '../../cities/city.ts';
import { dot } from '../../common/vectors.ts';
import { weightedTerms, type Recipe, type Scorer } from '../model.ts';
import { allExamples, trainingSet } from '../training-set.ts';
import { evidenceOf, NAMES, tally, writeFeatures, type Evidence } from './evidence.ts';
import { fitChoices, logSumExp, MOST_ROWS, type Choice } from './softmax.ts';
import { featuresToward, fitToEnd, NAMES_WITH_END, type FitToEnd } from './to-end.ts';

const WIDTH = NAMES.length;

/** The weights for a tour that may end anywhere. */
function fitOpen(evidence: Evidence, trips: Trip[], onProgress?: (share: number) => void): Float64Array {
  const { candidates } = evidence.statistics;
  const everyTrip = new Map(allExamples(trips).map((query) => [queryKey(query), query.examples]));
  const choices: Choice[] = [];
  for (const { start, length, examples } of trainingSet(trips, candidates.length, MOST_ROWS)) {
    // The counts will hold no trips of a new query. So that training sees the same, this query's trips are taken out.
    const own = everyTrip.get(queryKey({ start, length })) ?? [];
    tally(evidence, own, -1);
    for (const { stops, count } of examples) {
      for (let t = 1; t < length; t++) {
        const taken = new Set(stops.slice(0, t + 1));
        const options = [stops[t], ...candidates.filter((place) => !taken.has(place))];
        const rows = new Float64Array(options.length * WIDTH);
        options.forEach((place, option) =>
          writeFeatures(evidence, start, stops[t - 1], place, rows, option * WIDTH),
        );
        choices.push({ rows, count });
      }
    }
    tally(evidence, own, 1);
  }
  return fitChoices(choices, WIDTH, onProgress);
}

/** β is the log of a step's share among the `options`. */
function softmaxScorer(
  names: string[],
  weights: Float64Array,
  options: number[],
  write: (from: number, to: number, row: Float64Array) => Float64Array,
): Scorer {
  const row = new Float64Array(names.length);
  const appeal = (from: number, to: number) => dot(weights, write(from, to, row));
  const normalisers: (number | undefined)[] = [];
  const normaliser = (from: number) =>
    (normalisers[from] ??= logSumExp(options.filter((to) => to !== from).map((to) => appeal(from, to))));
  return {
    stop: () => 0,
    step: (from, to) => appeal(from, to) - normaliser(from),
    terms: (from, to) => [
      ...weightedTerms(names, weights, write(from, to, row)),
      { name: 'Making chances sum to 1', value: -normaliser(from) },
    ],
  };
}

type Fit = Evidence & { weights: Float64Array; toEnd?: FitToEnd };

/** A softmax over where a tourist goes next. β is its log probability, and α is 0. Given an end, it has weights of its own. */
export const train: Recipe<Fit>['train'] = (data, { onProgress, knowsEnd }) => {
  const evidence = evidenceOf(data);
  const toEnd =
    knowsEnd === false ? undefined : fitToEnd(evidence, data.trips, (share) => onProgress?.(share / 2));
  const weights =
    knowsEnd && toEnd
      ? new Float64Array(WIDTH)
      : fitOpen(evidence, data.trips, (share) => onProgress?.((1 + share) / 2));
  return { ...evidence, weights, toEnd };
};

export const scorer: Recipe<Fit>['scorer'] = (fit, { start, length, end }) => {
  const options = fit.statistics.candidates.filter((place) => place !== start);
  if (end === undefined || !fit.toEnd)
    return softmaxScorer(NAMES, fit.weights, options, (from, to, row) =>
      writeFeatures(fit, start, from, to, row),
    );
  const middle = softmaxScorer(
    NAMES_WITH_END,
    fit.toEnd.weights,
    options.filter((place) => place !== end),
    featuresToward(fit, fit.toEnd.routes, { start, end, length }),
  );
  // The step to the end is certain, and none follows it.
  return {
    stop: () => 0,
    step: (from, to) => (from === end ? -Infinity : to === end ? 0 : middle.step(from, to)),
    terms: (from, to) => (to === end ? [{ name: 'The end is given', value: 0 }] : middle.terms(from, to)),
  };
};
