// The longest waits, today and in the second release. The two take turns, so that both meet the same noise.
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { range, sum } from '../dist/lib/common/numbers.js';
import { METRICS } from '../dist/lib/evaluation/metrics.js';
import type { Summary } from '../dist/lib/evaluation/summary.js';
import type { train } from '../dist/lib/models/registry.js';
import { buildRelease, scratchCheckout, SECOND_RELEASE } from './release-tree.ts';
import { madeUpCity, REAL_CITIES, target, timed } from './tools.ts';

/** Runs `evaluate` in a checkout. It gives the time, and the sum of Greedy's mean point and pair F1. */
function evaluated(checkout: string, flags: string) {
  const line = `evaluate ${flags} --threads 2 --json`.split(' ');
  const { value, ms } = timed(() =>
    execFileSync(process.execPath, [join(checkout, 'dist/lib/cli/main.js'), ...line], { stdio: 'pipe' }),
  );
  const { greedy } = (JSON.parse(String(value)) as Summary).methods;
  return { ms, accuracy: sum(METRICS.map((metric) => greedy?.[metric].mean ?? NaN)) };
}

function report(what: string, most: number, pairs: { ms: number }[][]): void {
  const [then, now] = [0, 1].map((side) => sum(pairs.map((pair) => pair[side].ms)) / 1000);
  const figures = `${(now / then).toFixed(2)}: ${now.toFixed(1)} s against ${then.toFixed(1)} s`;
  target(`${what} takes at most ${most} of the time of ${SECOND_RELEASE} (${figures})`, now <= most * then);
}

export async function waits(): Promise<void> {
  const release = scratchCheckout();
  try {
    buildRelease(release, { commit: SECOND_RELEASE });
    const sides = [release, process.cwd()];
    const both = (flags: string) => sides.map((side) => evaluated(side, flags));

    const folds = range(3).map(() =>
      both('--city toronto --methods viterbi,loop-elim,loop-elim-plus,greedy'),
    );
    report("evaluating sr on Toronto's folds, three times,", 0.4, folds);

    const [then, now] = await Promise.all(
      sides.map(
        (side) =>
          import(pathToFileURL(join(side, 'dist/lib/models/registry.js')).href) as Promise<{
            train: typeof train;
          }>,
      ),
    );
    // These are the options that each app trains with, for a query with no end.
    const trainings = [300, 1000]
      .map(madeUpCity)
      .map((city) => [then.train('next-stop', city), now.train('next-stop', city, { knowsEnd: false })]);
    report('training next-stop on 300 and 1,000 places', 0.25, trainings);

    const ends = REAL_CITIES.map((city) =>
      both(`--city ${city} --model next-stop --protocol start-end --methods greedy`),
    );
    report('evaluating next-stop under start-end, on five cities,', 0.3, ends);
    target(
      'no accuracy is lower',
      [...folds, ...ends].every(([before, after]) => after.accuracy >= before.accuracy - 1e-12),
    );
  } finally {
    rmSync(release, { recursive: true });
  }
}
