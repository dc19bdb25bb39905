// List Viterbi beside OpenFst's n-shortest paths, on the same trellis.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { range } from '../dist/lib/common/numbers.js';
import { gain, type ProblemWithStart } from '../dist/lib/decoding/problem.js';
import { writeProblem } from '../dist/lib/decoding/problem-file.js';
import { longestOfToronto, median, printTable, target, timed, whole } from './tools.ts';

const ROUTES = 1_000_000;
/** Our runs take about as long in all as the peer's one, so that both meet as much of the machine's noise. */
const RUNS = 21;
/** OpenFst adds weights in single precision, and takes those within 1e-6 of each other as equal. */
const TOLERANCE = 2e-6;

/** The trellis as an acceptor in OpenFst's text form. A state is a place in a position, and a weight is minus a gain. */
function acceptorOf(problem: ProblemWithStart): string {
  const { size, length, start } = problem;
  const state = (position: number, place: number) => position * size + place;
  const arcs = range(length - 1).flatMap((t) =>
    (t === 0 ? [start] : range(size)).flatMap((from) =>
      range(size)
        .filter((to) => Number.isFinite(gain(problem, t + 1, from, to)))
        .map((to) => `${state(t, from)} ${state(t + 1, to)} ${to + 1} ${-gain(problem, t + 1, from, to)}`),
    ),
  );
  return `${[...arcs, ...range(size).map((place) => state(length - 1, place))].join('\n')}\n`;
}

/** The weight of each path in OpenFst's answer, in which only the first state has more than one arc. */
function pathWeights(printed: string): number[] {
  const lines = printed.trimEnd().split('\n');
  const [next, weight] = [new Int32Array(lines.length + 1).fill(-1), new Float64Array(lines.length + 1)];
  const first = parseInt(lines[0]);
  const heads: [state: number, weight: number][] = [];
  for (const line of lines) {
    const cells = line.split('\t').map(Number);
    // An arc is "from, to, label, weight", and a final state is "state, weight". A weight of 0 is left out.
    if (cells.length < 3) weight[cells[0]] = cells.at(1) ?? 0;
    else if (cells[0] === first) heads.push([cells[1], cells.at(3) ?? 0]);
    else [next[cells[0]], weight[cells[0]]] = [cells[1], cells.at(3) ?? 0];
  }
  return heads.map(([head, total]) => {
    for (let state = head; state >= 0; state = next[state]) total += weight[state];
    return total;
  });
}

/**
 * Like the peer, each of ours is a new process that reads the problem from a file. It writes the scores as raw numbers.
 * It gets an empty environment, because some variables make Node load certificates or other code as it starts.
 */
const script = (routes: string) => `
  import { readFileSync, writeFileSync } from 'node:fs';
  import { decode, listRoutes } from './dist/lib/index.js';
  const problem = JSON.parse(readFileSync(process.argv[1], 'utf8'));
  const scores = new Float64Array(${ROUTES});
  let count = 0;
  for (const { score } of ${routes}) {
    scores[count++] = score;
    if (count === ${ROUTES}) break;
  }
  writeFileSync(process.argv[2], scores);
  console.log(process.resourceUsage().maxRSS);`;

const OURS = {
  listRoutes: script('listRoutes(problem)'),
  decode: script(`(await decode(problem, 'list-viterbi', { top: ${ROUTES}, loops: true })).routes`),
};

export async function againstOpenFst(): Promise<void> {
  if (spawnSync('fstshortestpath', ['--help']).error) {
    console.log("Skipped: OpenFst's tools are not installed. On Debian, install libfst-tools.");
    return;
  }
  const problem = await longestOfToronto();
  const folder = mkdtempSync(join(tmpdir(), 'loopless-'));
  const [trellis, paths, file, scores] = ['trellis.fst', 'paths.fst', 'problem.json', 'scores'].map((name) =>
    join(folder, name),
  );
  try {
    execFileSync('fstcompile', ['--acceptor', '-', trellis], { input: acceptorOf(problem) });
    writeFileSync(file, JSON.stringify(writeProblem(problem)));
    const peer = timed(() => execFileSync('fstshortestpath', [`--nshortest=${ROUTES}`, trellis, paths])).ms;
    const printed = execFileSync('fstprint', ['--acceptor', paths], { maxBuffer: 2 ** 29, encoding: 'utf8' });
    const theirs = Float64Array.from(pathWeights(printed))
      .sort()
      .map((weight) => problem.node[problem.start] - weight);

    const rows = Object.entries(OURS).map(([name, code]) => {
      const runs = range(RUNS).map(() =>
        timed(() =>
          execFileSync(process.execPath, ['--input-type=module', '-e', code, file, scores], { env: {} }),
        ),
      );
      const ours = new Float64Array(Uint8Array.from(readFileSync(scores)).buffer);
      const gap = ours.reduce((most, score, rank) => Math.max(most, Math.abs(score - theirs[rank])), 0);
      return {
        name,
        ms: median(runs.map(({ ms }) => ms)),
        megabytes: Number(String(runs[0].value)) / 1024,
        gap,
      };
    });
    printTable([
      [`${whole(ROUTES)} routes`, 'ms', 'Times as fast', 'Peak MB', 'Largest difference in score'],
      ['fstshortestpath', whole(peer), '', '', ''],
      ...rows.map(({ name, ms, megabytes, gap }) => [
        name,
        whole(ms),
        (peer / ms).toFixed(1),
        whole(megabytes),
        gap.toExponential(1),
      ]),
    ]);
    target(
      `the scores agree, rank by rank, to ${TOLERANCE}`,
      rows.every(({ gap }) => gap <= TOLERANCE),
    );
    for (const { name, ms } of rows) target(`${name} has 20 times OpenFst's speed`, peer / ms >= 20);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
