import type { CSSProperties } from 'react';
import { listed } from '../../../common/format.ts';
import type { StepOf } from '../../../decoding/steps.ts';
import { range } from '../../../common/numbers.ts';
import { soFar, atLastStep, type Replay } from '../../narration/frame.ts';
import { brokenClauses } from '../../narration/rules.ts';
import { describeSet } from '../../narration/sets.ts';
import { DataTable } from '../../views/charts/DataTable.tsx';

/** List Viterbi on paper: a row for each route, with the new sets that its split makes. */
export function HeapTable({ replay, rows, answers }: { replay: Replay; rows: number; answers: boolean }) {
  const { format, problem, settings } = replay;
  const end = atLastStep(replay);
  const pops = answers ? soFar(end, 'pop') : [];
  const sets = soFar(end, 'split').flatMap((split) => split.sets);
  function remark({ accepted, rank, route }: StepOf<'pop'>) {
    if (!settings.loops) return accepted && 'No loop, so stop.';
    if (!problem.rules) return rank === settings.top && `That is enough ${format.say`routes`}, so stop.`;
    return accepted
      ? 'It keeps the rule, so stop.'
      : `It ${listed(brokenClauses(route.stops, replay))}, so go on.`;
  }
  const cellsOf = (pop?: StepOf<'pop'>) => [
    pop && `${format.route(pop.route.stops)}: ${format.score(pop.route.score)}`,
    <>
      {pop && remark(pop)}
      {sets
        .filter(({ parent }) => parent === pop?.rank)
        .map((set) => (
          <div key={set.position}>
            {describeSet(set, replay)}: {format.score(set.best.score)}
          </div>
        ))}
    </>,
  ];
  const header = ['Rank', format.say`Route, and its score`, format.say`New sets, each with its best score`];
  const table = { header, rows: range(rows).map((row) => [row + 1, ...cellsOf(pops.at(row))]) };
  // A split makes at most one set for each stop that is free. Every row has that room, so its height shows no answer.
  const style = { '--sets': problem.length - (format.probabilities ? 0 : 1) } as CSSProperties;
  return <DataTable className="grid heap-table" table={table} rowProps={() => ({ style })} />;
}
