import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { range, sum } from '../dist/lib/common/numbers.js';
import { writeProblem } from '../dist/lib/decoding/problem-file.js';
import type { decode, Method, Settings } from '../dist/lib/index.js';
import { buildRelease, RELEASE, scratchCheckout } from './release-tree.ts';
import { median, millis, printTable, REAL_CITIES, realProblems, target, whole } from './tools.ts';

const ROUNDS = 11;
/** Two runs of the same code differ by about this much on a shared machine. */
const NOISE = 1.1;

/** A library, put in a folder of its own by `fill`. Both sides load from such a folder, so that the loader treats them alike. */
async function library(fill: (folder: string) => void): Promise<typeof decode> {
  const folder = scratchCheckout();
  fill(folder);
  const loaded = (await import(pathToFileURL(join(folder, 'dist/lib/index.js')).href)) as {
    decode: typeof decode;
  };
  // The decoders load on first use, so that must come before their folder goes.
  await loaded.decode({
    start: 0,
    length: 2,
    unary: [0, 0],
    pairwise: [
      [0, 0],
      [0, 0],
    ],
  });
  rmSync(folder, { recursive: true });
  return loaded.decode;
}

function copyToday(folder: string): void {
  for (const path of ['package.json', 'dist/lib']) cpSync(path, join(folder, path), { recursive: true });
}

/** Queries without rules, today against the first release. The two take turns, so that both meet the same noise. */
export async function againstRelease(): Promise<void> {
  const sides = [await library(buildRelease), await library(copyToday)];
  const files = (await Promise.all(REAL_CITIES.map((city) => realProblems(city)))).flat().map(writeProblem);
  const cases: [Method, Settings][] = [
    ['viterbi', {}],
    ['loop-elim-plus', {}],
    ['greedy', {}],
    ['beam', {}],
    ['list-viterbi', { budget: 20_000 }],
    ['list-viterbi', { budget: 20_000, pruned: false }],
    ['branch-bound', {}],
  ];
  const rows = [['Method', `${RELEASE} ms`, 'Today ms', 'Ratio']];
  let worst = 0;
  for (const [method, settings] of cases) {
    const totals = sides.map(() => range(ROUNDS).fill(0));
    for (const round of range(ROUNDS)) {
      for (const file of files) {
        for (const side of round % 2 === 0 ? [0, 1] : [1, 0])
          totals[side][round] += (await sides[side](file, method, settings)).ms;
      }
    }
    const [then, now] = totals.map(median);
    worst = Math.max(worst, now / then);
    rows.push([
      `${method}${settings.pruned === false ? ', plain' : ''}`,
      millis(then),
      millis(now),
      (now / then).toFixed(2),
    ]);
  }
  console.log(`All ${files.length} real queries, the median of ${ROUNDS} rounds:`);
  printTable(rows);
  target('no method is slower than in the first release, to within a tenth', worst <= NOISE);
}

/** The routes that pruned list Viterbi pops, today and in the first release, on the real queries that the release could finish. */
export async function popsAgainstRelease(): Promise<void> {
  const sides = [await library(buildRelease), await library(copyToday)];
  const rows = [['City', 'Queries', RELEASE, 'Today', 'Ratio', 'Same score']];
  let met = true;
  const all = { queries: 0, then: 0, now: 0, same: 0 };
  for (const city of REAL_CITIES) {
    const runs = [];
    for (const file of (await realProblems(city)).map(writeProblem)) {
      const then = await sides[0](file, 'list-viterbi', { budget: 1e6 });
      if (then.status === 'optimal') runs.push([then, await sides[1](file, 'list-viterbi')]);
    }
    const [then, now] = [sum(runs.map(([one]) => one.examined)), sum(runs.map(([, one]) => one.examined))];
    const same = runs.filter(([a, b]) => a.routes[0].score === b.routes[0].score).length;
    // A query that needs only a few pops has few to lose, and a small city has only such queries.
    met &&= same === runs.length && (then < 100 * runs.length || now <= then / 2);
    rows.push([city, whole(runs.length), whole(then), whole(now), (now / then).toFixed(2), whole(same)]);
    all.queries += runs.length;
    all.then += then;
    all.now += now;
    all.same += same;
  }
  const { queries, then, now, same } = all;
  rows.push(['All', whole(queries), whole(then), whole(now), (now / then).toFixed(2), whole(same)]);
  printTable(rows);
  target('the same scores, and at most half as many pops in all', same === queries && now <= then / 2);
  target('the same scores, and at most half as many pops in each city that averaged over 100 a query', met);
}
