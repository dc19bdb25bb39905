import { firstRepeat, NONE } from '../decoding/problem.ts';
import type { Result, Status } from '../decoding/result.ts';
import { print, printTable } from './output.ts';

const MEANINGS: Record<Status, string> = {
  optimal: 'optimal',
  heuristic: 'heuristic: not proven best',
  stopped: 'stopped early: not proven best. Raise --budget or --seconds to go on',
  infeasible: 'infeasible: no such route exists',
};

const OUT_OF_MEMORY =
  'stopped early, at its limit on memory: not proven best. Try another method, such as branch-bound';

const rounded = (score: number) => String(Number(score.toPrecision(8)));

export function printResult(
  { status, routes, examined, ms, bound, outOfMemory }: Result,
  length: number,
  nameOf: (place: number) => string,
): void {
  const rows = routes.map(({ stops, score }, index) => {
    const short = stops.length < length ? ` (${stops.length} of ${length} stops)` : '';
    const note = firstRepeat(stops) === NONE ? short : ' (repeats a stop)';
    return [String(index + 1), rounded(score), stops.map(nameOf).join(' → ') + note];
  });
  if (rows.length > 0) printTable([['#', 'Score', 'Route'], ...rows]);
  print(
    `${outOfMemory ? OUT_OF_MEMORY : MEANINGS[status]} (${examined.toLocaleString('en')} examined, ${ms.toFixed(1)} ms)`,
  );
  if (bound !== undefined) print(`No route that the search has yet to list scores over ${rounded(bound)}.`);
}
