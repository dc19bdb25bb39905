import { range } from '../../decoding/numbers.ts';
import type { TrellisMethod } from '../../decoding/study.ts';
import { questionAfter } from '../predict/questions.ts';
import type { Direction } from '../presenters/frame.ts';
import { Matrix } from './Matrix.tsx';
import type { Board } from './use-board.ts';

/** The printed page. Without `answers`, no answer is in the page at all. */
export function Worksheet({ board, seed, answers }: { board: Board; seed: number; answers: boolean }) {
  const { example, values, trellis, passes, runs, shows, voice } = board;
  const { size, length } = trellis;
  const list = shows['list-viterbi'];
  const questions = list.recording.steps.flatMap((_, cursor) => questionAfter({ ...list, cursor }) ?? []);
  const trellisGrid = (direction: Direction) => (
    <Matrix
      className="grid"
      caption={
        direction === 'forward'
          ? 'Forward values: the best score up to and including this stop'
          : 'Backward values: the best score still to come after this stop'
      }
      rows={example.names}
      columns={range(length).map((t) => `Stop ${t + 1}`)}
      cell={(place, t) =>
        !Number.isFinite(passes.forward.value[t * size + place])
          ? '–'
          : answers
            ? voice.score(passes[direction].value[t * size + place])
            : ''
      }
    />
  );
  const line = (method: TrellisMethod, extra = '') => {
    const [{ stops, score }] = runs[method].routes;
    return (
      <p className="answer-line">
        {answers && <b>{`${voice.route(stops)}, scoring ${voice.score(score)}${extra}`}</b>}
      </p>
    );
  };
  return (
    <article className="worksheet">
      <h2>
        List Viterbi by hand{answers && ': answer key'} <small>seed {seed}</small>
      </h2>
      <p>
        A route has {length} stops and starts at {voice.name(0)}. Its score is the sum of its stop scores and
        its step scores. A dash is a forbidden step.
      </p>
      {example.tables.map(({ title, rows, columns, offset }) => (
        <Matrix
          className="grid"
          key={title}
          caption={title}
          rows={rows}
          columns={columns}
          cell={(row, column) => String(values[offset + row * size + column] ?? '–')}
        />
      ))}
      <ol>
        <li>
          Fill in the trellis. Which route scores best, repeats allowed?{trellisGrid('forward')}
          {line('viterbi')}
        </li>
        <li>What is left when LoopElim cuts that route?{line('loop-elim')}</li>
        <li>Which route does Greedy walk?{line('greedy')}</li>
        <li>Fill in the trellis from the other end.{trellisGrid('backward')}</li>
        {questions.map(({ prompt, options }) => (
          <li key={prompt}>
            {prompt}
            <ol type="a">
              {options.map(({ label, correct, reason }) => (
                <li key={label}>
                  {answers && correct ? <b>{label} (right)</b> : label}
                  {answers && <small> {reason}</small>}
                </li>
              ))}
            </ol>
          </li>
        ))}
        <li>
          Which is the best loop-free route, and what is its rank K among all routes?
          {line('list-viterbi', `; K = ${list.recording.examined}`)}
        </li>
      </ol>
    </article>
  );
}
