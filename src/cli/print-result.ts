import { firstRepeat, NONE } from '../decoding/problem.ts';
import type { Result, Status } from '../decoding/result.ts';
import { print, printTable } from './output.ts';

const MEANINGS: Record<Status, string> = {
  optimal: 'optimal',
  heuristic: 'heuristic: not proven best',
  stopped: 'stopped early: not proven best. Raise --budget or --seconds to go on',
  infeasible: 'infeasible: no such route exists',
};

export function printResult(
  { status, routes, examined, ms }: Result,
  length: number,
  nameOf: (place: number) => string,
): void {
  const rows = routes.map(({ stops, score }, index) => {
    const short = stops.length < length ? ` (${stops.length} of ${length} stops)` : '';
    const note = firstRepeat(stops) === NONE ? short : ' (repeats a stop)';
    return [String(index + 1), String(Number(score.toPrecision(8))), stops.map(nameOf).join(' → ') + note];
  });
  if (rows.length > 0) printTable([['#', 'Score', 'Route'], ...rows]);
  print(`${MEANINGS[status]} (${examined.toLocaleString('en')} examined, ${ms.toFixed(1)} ms)`);
}
