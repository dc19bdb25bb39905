import { fork } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { percent } from '../dist/lib/common/format.js';
import { range } from '../dist/lib/common/numbers.js';
import { estimate, formatInterval } from '../dist/lib/evaluation/estimate.js';
import { METRICS } from '../dist/lib/evaluation/metrics.js';
import { runFolds } from '../dist/lib/evaluation/pool.js';
import { pairedDifference, predictionsOf } from '../dist/lib/evaluation/summary.js';
import { DEFAULT_RIVALS, RIVALS_IDS, type RivalsId } from '../dist/lib/models/model.js';
import { TOLERANCE } from '../dist/lib/models/sr/frank-wolfe.js';
import type { Trial } from './rivals-process.ts';
import { open, printTable, REAL_CITIES, whole } from './tools.ts';

async function trialsOn(city: string): Promise<Trial[]> {
  const children = range(Math.min(8, availableParallelism())).map(() =>
    fork(new URL('./rivals-process.ts', import.meta.url), [city]),
  );
  const trials: Trial[] = [];
  try {
    await runFolds(
      await open(city),
      children.map((child) => async (query) => {
        const answers = await new Promise<Trial[]>((resolve, reject) => {
          child.removeAllListeners('exit').once('exit', () => {
            reject(new Error(`A process stopped while it was training on ${city}.`));
          });
          child.once('message', resolve).send(query);
        });
        trials.push(...answers);
        return answers[0].fold;
      }),
    );
  } finally {
    for (const child of children) child.kill();
  }
  return trials;
}

const foldsOf = (trials: Trial[], way: RivalsId) =>
  trials.filter(({ rivals }) => rivals === way).map(({ fold }) => fold);

function printAccuracy(trials: Trial[]): void {
  const rows = (['greedy', 'branch-bound'] as const).flatMap((method) =>
    RIVALS_IDS.map((way) => {
      const [folds, usual] = [foldsOf(trials, way), foldsOf(trials, DEFAULT_RIVALS)];
      const predictions = predictionsOf(folds, method);
      return [
        method,
        way,
        `${predictions.length}`,
        ...METRICS.map((metric) => estimate(predictions.map((one) => one[metric])).mean.toFixed(3)),
        ...METRICS.map((metric) =>
          way === DEFAULT_RIVALS
            ? ''
            : formatInterval(pairedDifference([folds, method], [usual, method], metric)),
        ),
      ];
    }),
  );
  printTable([
    ['Decoder', 'Rivals', 'Queries', 'Point F1', 'Pair F1', 'Point, minus list', 'Pair, minus list'],
    ...rows,
  ]);
}

function printTraining(trials: Trial[]): void {
  const rows = RIVALS_IDS.map((way) => {
    const runs = trials.flatMap(({ rivals, training }) => (rivals === way && training ? [training] : []));
    const mean = (key: 'ms' | 'passes' | 'unproven') => estimate(runs.map((run) => run[key])).mean;
    return [
      way,
      whole(mean('ms')),
      whole(mean('passes')),
      percent(mean('unproven'), 2),
      `${runs.filter(({ certified }) => certified).length}`,
      `${runs.filter(({ gap }) => gap > TOLERANCE).length}`,
    ];
  });
  printTable([
    ['Rivals', 'Processor ms a fold', 'Passes', 'Rivals not proven best', 'Certified', 'Stopped early'],
    ...rows,
  ]);
}

/** The accuracy and the training time of `sr` under each way of finding rivals, on every fold of every city. */
export async function rivals(): Promise<void> {
  for (const city of REAL_CITIES) {
    const trials = await trialsOn(city);
    console.log(`\n${city}`);
    printAccuracy(trials);
    printTraining(trials);
  }
}
