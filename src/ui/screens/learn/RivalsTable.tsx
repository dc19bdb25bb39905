import type { Rivals } from '../../../teaching/second-best.ts';
import type { Route } from '../../../decoding/problem.ts';
import { tied } from '../../narration/formatter.ts';
import { pointsAt } from '../../state/highlight.ts';
import { Panel } from '../../widgets/Panel.tsx';
import type { WorkedExample } from './use-worked-example.ts';

/** The positions at which some route differs from the best one. With a fixed start, the first is not among them. */
export function rivalPositions({ second }: WorkedExample): number[] {
  return second?.positions.flatMap(({ diverging, merging }, t) => (diverging || merging ? [t] : [])) ?? [];
}

/** ρ_t, and on request μ_t and Equation 4, filled in up to a position. Once all are in, the maxima are marked. */
export function RivalsTable({ worked, upTo, both }: { worked: WorkedExample; upTo: number; both?: boolean }) {
  const { second, lists, format } = worked;
  const positions = rivalPositions(worked);
  const runnerUp = lists.prefix.routes.at(1)?.score ?? NaN;
  const rows: [label: string, of: (rivals: Rivals) => Route | number | undefined][] = [
    [format.say`ρ: best score if the first difference is at t`, ({ diverging }) => diverging],
    [format.say`μ: best score if the last difference is at t`, ({ merging }) => merging],
    [format.say`Equation 4: best other way to reach stop t + 1 of route 1`, ({ merged }) => merged],
    [format.say`Add the rest of route 1: the largest μ so far`, ({ running }) => running],
  ];
  return (
    <Panel title={format.say`The second-best route`} className="rivals" scrolls>
      <table className="numbers">
        <thead>
          <tr>
            <th scope="col">{format.say`Stop t`}</th>
            {positions.map((t) => (
              <th key={t} scope="col">
                {t + 1}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.slice(0, both ? 4 : 1).map(([label, of]) => (
            <tr key={label}>
              <th scope="row">{label}</th>
              {positions.map((t) => {
                const cell = second && t <= upTo ? (of(second.positions[t]) ?? -Infinity) : undefined;
                const score = typeof cell === 'object' ? cell.score : cell;
                const wins =
                  upTo === Infinity &&
                  tied(score ?? NaN, runnerUp) &&
                  (typeof cell === 'object' || t === positions.at(-1));
                return (
                  <td
                    key={t}
                    className={wins || t === upTo ? 'chosen' : undefined}
                    {...(typeof cell === 'object' && pointsAt({ route: cell.stops }))}
                  >
                    {score !== undefined && format.score(score)}
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </Panel>
  );
}
