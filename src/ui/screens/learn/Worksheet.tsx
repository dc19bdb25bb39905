import type { ReactNode } from 'react';
import { count, plural } from '../../../common/format.ts';
import { range } from '../../../common/numbers.ts';
import type { LessonMethod } from '../../../decoding/methods.ts';
import { NONE } from '../../../decoding/problem.ts';
import { showCell } from '../../../teaching/cell-values.ts';
import { cellIndex } from '../../../teaching/design.ts';
import { RANKS } from '../../../teaching/exercise.ts';
import type { Direction } from '../../narration/frame.ts';
import { DataTable } from '../../views/charts/DataTable.tsx';
import { PrintablePseudocode } from '../../views/inside/PrintablePseudocode.tsx';
import { HeapTable } from './HeapTable.tsx';
import type { WorkedExample } from './use-worked-example.ts';
import { imbalanceIn, wordsFor } from './worksheet-words.ts';

/** Nobody should list more routes than this by hand. */
const MOST_ROWS = 10;
/** Tables with more columns than this do not stand side by side. */
const NARROW = 5;
/** No more numbers than this fit across a page. */
const MOST_COLUMNS = 8;

interface GridProps {
  caption: string;
  rows: string[];
  columns: string[];
  cell: (row: number, column: number) => ReactNode;
}

/** A table of numbers. One that is too wide for the page is split in two. */
function Grid({ caption, rows, columns, cell }: GridProps) {
  const starts = columns.length > MOST_COLUMNS ? [0, Math.ceil(columns.length / 2)] : [0];
  return starts.map((start, part) => {
    const names = columns.slice(start, starts.at(part + 1));
    const cells = rows.map((name, row) => [name, ...names.map((_, column) => cell(row, start + column))]);
    return (
      <DataTable
        key={start}
        className="grid numbers"
        title={part === 0 ? caption : `${caption} (continued)`}
        table={{ header: ['', ...names], rows: cells }}
      />
    );
  });
}

interface Props {
  worked: WorkedExample;
  /** The seed that made the problem, if one did. */
  seed?: number;
  answers: boolean;
}

/** The printed page. Without `answers`, no answer is in the page at all. */
export function Worksheet({ worked, seed, answers }: Props) {
  const { example, values, trellis, passes, runs, replays, format } = worked;
  const { size, length } = trellis;
  const words = wordsFor(example);
  const imbalance = imbalanceIn(example);
  const list = replays['list-viterbi'];
  const { examined } = list.recording;
  const goal = examined <= MOST_ROWS ? words.goal : undefined;
  // With a goal, the table has one of two heights, so that its number of rows does not show the answer K.
  const untilGoal = goal && examined > RANKS.most ? MOST_ROWS : RANKS.most;
  const rows = words.goal ? untilGoal : (list.settings.top ?? untilGoal);
  const trellisGrid = (direction: Direction) => (
    <Grid
      caption={words[direction]}
      rows={example.names}
      columns={example.observations ?? range(length).map((t) => `Stop ${t + 1}`)}
      cell={(place, t) => {
        const cell = t * size + place;
        if (!Number.isFinite(passes.forward.value[cell])) return '–';
        const next = direction === 'backward' && t < length - 1 ? passes.backward.link[cell] : NONE;
        return (
          answers && (
            <>
              {format.score(passes[direction].value[cell])}
              {next !== NONE && <small className="next"> {format.name(next)}</small>}
            </>
          )
        );
      }}
    />
  );
  const line = (method: LessonMethod, extra = '') => {
    const route = runs[method].routes.at(0);
    const answer = route
      ? `${format.route(route.stops)}, ${format.probabilities ? 'with probability' : 'scoring'} ${format.score(route.score)}${extra}`
      : format.say`There is no such route.`;
    return <p className="answer-line">{answers && <b>{answer}</b>}</p>;
  };
  return (
    <article className="worksheet">
      <h2>
        List Viterbi by hand{answers && ': answer key'}{' '}
        <small>{seed === undefined ? example.title : `seed ${seed}`}</small>
      </h2>
      <p>{words.task}</p>
      {imbalance && (
        <p className="imbalance" role="note">
          {imbalance}
        </p>
      )}
      <div
        className="pair"
        tabIndex={0}
        role="group"
        aria-label="The problem"
        data-wide={example.tables.some(({ columns }) => columns.length > NARROW + 1)}
      >
        {example.tables.map((table) => (
          <Grid
            key={table.title}
            caption={table.title}
            rows={table.rows}
            columns={table.columns}
            cell={(row, column) => {
              const value = values[cellIndex(table, row, column)];
              return value === null ? '–' : showCell(value);
            }}
          />
        ))}
      </div>
      <ol>
        <li>
          Fill in the trellis from each end.{' '}
          {format.say`Beside each backward value, write the best next place.`}
          <div
            className="pair"
            tabIndex={0}
            role="group"
            aria-label="The trellis"
            data-wide={length > (format.probabilities ? NARROW - 1 : NARROW)}
          >
            {trellisGrid('forward')}
            {trellisGrid('backward')}
          </div>
        </li>
        <li>
          {words.best}
          {line('viterbi')}
        </li>
        {example.kind === 'town' && (
          <>
            <li>
              What is left, and with what score, if it is cut before its first repeat?{line('loop-elim')}
            </li>
            <li>
              Greedy takes the unvisited place with the highest α + β, or the first of a tie. Its route:
              {line('greedy')}
            </li>
          </>
        )}
        <li>
          {goal
            ? format.say`List the routes in order until one ${goal.until}.`
            : `List the best ${plural(rows, format.say`route`)} in order.`}{' '}
          After each, split the rest of its set into sets of the form “this prefix, then not these{' '}
          {words.nodes}”. If a new set has the same prefix as the old one, what was ruled out stays ruled out.
          A set's best {words.setsBest}. The next {format.say`route`} is the best of all the waiting sets.{' '}
          <span className="no-print">The pseudocode at the end gives every step.</span>
          {seed === undefined && format.say` Routes that tie may come in any order.`}
          <HeapTable replay={list} rows={rows} answers={answers} />
        </li>
        {goal && (
          <li>
            {goal.answer}, and its rank K:{line('list-viterbi', `; K = ${examined}`)}
          </li>
        )}
      </ol>
      <PrintablePseudocode replay={list} />
      {answers && words.goal && !goal && (
        <p className="note">
          {words.goal.answer} is not among the first {MOST_ROWS}, so the sheet does not ask for it.
          {list.recording.routes.map(
            ({ stops }) => ` It is ${format.route(stops)}, at rank ${count(examined)}.`,
          )}
        </p>
      )}
    </article>
  );
}
