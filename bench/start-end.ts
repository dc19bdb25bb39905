import { availableParallelism } from 'node:os';
import { evaluateOnThreads } from '../dist/lib/cli/threads.js';
import { sum } from '../dist/lib/common/numbers.js';
import { estimate, formatInterval } from '../dist/lib/evaluation/estimate.js';
import type { Fold } from '../dist/lib/evaluation/experiment.js';
import { METRICS } from '../dist/lib/evaluation/metrics.js';
import { PUBLISHED_START_END } from '../dist/lib/evaluation/published-start-end.js';
import { pairedDifference, predictionsOf } from '../dist/lib/evaluation/summary.js';
import { experimentOf, open, printTable, REAL_CITIES, target } from './tools.ts';

/** Our model and method, and the row of the 2016 paper that does the same. Greedy takes the best places in order. */
const PAIRS = [
  ['popularity', 'greedy', 'PoiPopularity'],
  ['rank', 'greedy', 'PoiRank'],
  ['markov', 'viterbi', 'Markov'],
  ['markov', 'branch-bound', 'MarkovPath'],
  ['next-stop', 'greedy', undefined],
] as const;

/** Accuracy with the start, the end and the length given, beside the table of Chen, Ong and Xie (2016). */
export async function startEnd(): Promise<void> {
  const rows = [
    [
      'City',
      'Model',
      'Method',
      'Trips',
      'Point F1',
      'Pair F1',
      'Published',
      'Point, minus rank',
      'Pair, minus rank',
    ],
  ];
  const [gaps, ours]: [number[], number[][]] = [[], []];
  for (const id of REAL_CITIES) {
    const city = await open(id);
    const runs = new Map<string, Fold[]>();
    for (const [model, method, row] of PAIRS) {
      const methods = PAIRS.filter((pair) => pair[0] === model).map((pair) => pair[1]);
      const experiment = experimentOf({ model, methods, protocol: 'start-end' });
      const folds = runs.get(model) ?? (await evaluateOnThreads(city, experiment, availableParallelism()));
      runs.set(model, folds);
      const predictions = predictionsOf(folds, method);
      const means = METRICS.map((metric) => estimate(predictions.map((one) => one[metric])).mean);
      const published = row && PUBLISHED_START_END[row][id];
      if (published) gaps.push(Math.abs(means[0] - published[0]));
      else ours.push(means);
      const differences = METRICS.map((metric) =>
        row
          ? ''
          : formatInterval(pairedDifference([folds, method], [runs.get('rank') ?? [], 'greedy'], metric)),
      );
      rows.push([
        id,
        model,
        method,
        `${predictions.length}`,
        ...means.map((mean) => mean.toFixed(3)),
        published?.join(' / ') ?? '',
        ...differences,
      ]);
    }
  }
  printTable(rows);
  const close = gaps.filter((gap) => gap <= 0.03).length;
  target(
    `the simple models are within 0.03 of their published point F1 (${close} of ${gaps.length} cells)`,
    close === gaps.length,
  );
  const [point, pair] = METRICS.map((_, metric) => sum(ours.map((means) => means[metric])) / ours.length);
  target(
    `next-stop averages at least 0.725 and 0.49 (${point.toFixed(4)} and ${pair.toFixed(4)})`,
    point >= 0.725 && pair >= 0.49,
  );
}
