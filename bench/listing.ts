import { listViterbiByPrefix } from '../dist/lib/decoding/list/by-prefix.js';
import { range } from '../dist/lib/common/numbers.js';
import { writeProblem } from '../dist/lib/decoding/problem-file.js';
import { listRoutes } from '../dist/lib/index.js';
import {
  longestOfToronto,
  median,
  millis,
  peakMegabytes,
  printTable,
  target,
  timed,
  whole,
} from './tools.ts';

export async function listSpeed(pruned: boolean): Promise<void> {
  const problem = await longestOfToronto();
  const rates = [5e4, 5e5, 5e6].map((budget) => {
    const runs = range(budget < 5e6 ? 5 : 1).map(() =>
      timed(() => listViterbiByPrefix(problem, { budget, pruned })),
    );
    return { budget, rate: (1000 * runs[0].value.examined) / median(runs.map(({ ms }) => ms)) };
  });
  const growth = rates.slice(1).map(({ rate }, index) => rates[index].rate / rate);
  printTable([
    ['Budget', 'Routes a second'],
    ...rates.map(({ budget, rate }) => [whole(budget), whole(rate)]),
  ]);
  target(
    'at least 500,000 routes a second',
    rates.every(({ rate }) => rate >= 5e5),
  );
  target(
    `a route costs at most twice as much for ten times the budget (${growth.map((ratio) => ratio.toFixed(2)).join(', ')})`,
    growth.every((ratio) => ratio <= 2),
  );
  target(
    `five million routes in under 512 MB (${whole(peakMegabytes())} MB, the whole process)`,
    peakMegabytes() < 512,
  );
}

/** Routes a second, by the processor time that `list` takes. It returns how many routes it listed. */
function rateOf(list: () => number): number {
  const before = process.cpuUsage();
  const count = list();
  const { user, system } = process.cpuUsage(before);
  return (1e6 * count) / (user + system);
}

/**
 * `listRoutes` beside the decoder, first when that returns the same routes, and then when it only rejects them and
 * so builds none. They take turns, so that a busy machine slows all alike.
 */
export async function lazySpeed(): Promise<void> {
  const problem = await longestOfToronto();
  const file = writeProblem(problem);
  const take = (count: number) => {
    const routes = listRoutes(file);
    for (let taken = 0; taken < count; taken++)
      if (routes.next().done) throw new Error('The routes ran out.');
    return count;
  };
  const round = (count: number) => [
    rateOf(() => take(count)),
    rateOf(() => listViterbiByPrefix(problem, { top: count, loops: true }).routes.length),
    rateOf(() => listViterbiByPrefix(problem, { budget: count, pruned: false }).examined),
  ];
  // The three share their code, so without a warm-up the first would pay for compiling it.
  range(3).forEach(() => round(1e5));
  const rows = [1e4, 1e5, 1e6].map((count) => {
    const runs = range(count < 1e5 ? 51 : 9).map(() => round(count));
    const [lazy, returning, rejecting] = range(3).map((side) => median(runs.map((run) => run[side])));
    return { count, lazy, returning, rejecting };
  });
  printTable([
    ['Routes', 'listRoutes, a second', 'Decoder, returning them', 'Decoder, rejecting them'],
    ...rows.map((row) => Object.values(row).map(whole)),
  ]);
  console.log(`The first route takes ${millis(median(range(9).map(() => timed(() => take(1)).ms)))} ms.`);
  target(
    'as fast as the decoder that returns the same routes, to within a tenth',
    rows.every(({ lazy, returning }) => lazy >= 0.9 * returning),
  );
  target(
    'at least three quarters of the rate of the decoder that only rejects them',
    rows.every(({ lazy, rejecting }) => lazy >= 0.75 * rejecting),
  );
}

/** Reads `listRoutes` until its memory is full. */
export async function lazyMemory(): Promise<void> {
  const routes = listRoutes(writeProblem(await longestOfToronto()));
  let count = 0;
  let refused = false;
  try {
    while (!routes.next().done) count++;
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    refused = true;
  }
  target(`it stops with a RangeError (after ${whole(count)} routes)`, refused);
  target(`in under 1,024 MB (${whole(peakMegabytes())} MB, the whole process)`, peakMegabytes() < 1024);
}
