import { evaluateOnThreads } from '../dist/lib/cli/threads.js';
import type { MethodId } from '../dist/lib/decoding/methods.js';
import { range } from '../dist/lib/common/numbers.js';
import { formatInterval } from '../dist/lib/evaluation/estimate.js';
import { METRICS } from '../dist/lib/evaluation/metrics.js';
import { pairedDifference, summarise } from '../dist/lib/evaluation/summary.js';
import type { ModelId } from '../dist/lib/models/catalogue.js';
import { train } from '../dist/lib/models/registry.js';
import { experimentOf, median, open, printTable, REAL_CITIES, target, whole } from './tools.ts';

const NEXT_STOP_TARGETS: Partial<Record<string, [point: number, pair: number]>> = {
  osaka: [0.69, 0.47],
  glasgow: [0.79, 0.59],
  toronto: [0.79, 0.58],
};

async function evaluate(city: string, model: ModelId, methods: MethodId[]) {
  return evaluateOnThreads(await open(city), experimentOf({ model, methods }), 2);
}

export async function training(): Promise<void> {
  const toronto = await open('toronto');
  const times = range(6).map(() => train('sr', toronto).ms);
  console.log(`Toronto, sr: ${whole(times[0])} ms the first time, then ${whole(median(times.slice(1)))} ms`);
  const began = performance.now();
  await evaluate('toronto', 'sr', ['viterbi', 'loop-elim', 'loop-elim-plus', 'greedy']);
  const seconds = (performance.now() - began) / 1000;
  target(
    `Toronto's 99 folds with the heuristics in under 15 s on two threads (${seconds.toFixed(1)} s)`,
    seconds < 15,
  );
}

export async function accuracy(): Promise<void> {
  const methods: MethodId[] = ['greedy', 'expected-f1'];
  const rows = [
    ['City', 'Method', 'Point F1', 'Pair F1', 'Point, minus sr with Greedy', 'Pair, minus sr with Greedy'],
  ];
  for (const city of REAL_CITIES) {
    const [ours, paper] = [
      await evaluate(city, 'next-stop', methods),
      await evaluate(city, 'sr', ['greedy']),
    ];
    for (const method of methods) {
      const means = METRICS.map((metric) => summarise(ours, methods).methods[method]?.[metric].mean ?? NaN);
      const differences = METRICS.map((metric) =>
        formatInterval(pairedDifference([ours, method], [paper, 'greedy'], metric)),
      );
      rows.push([city, method, ...means.map((mean) => mean.toFixed(3)), ...differences]);
      const least = method === 'greedy' && NEXT_STOP_TARGETS[city];
      if (least)
        target(
          `${city}: next-stop with Greedy reaches ${least.join(' / ')}`,
          means.every((mean, index) => mean >= least[index]),
        );
    }
  }
  printTable(rows);
}
