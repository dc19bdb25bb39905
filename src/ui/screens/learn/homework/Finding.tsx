import { useRef, useState, type ReactNode } from 'react';
import type { StepOf } from '../../../../decoding/steps.ts';
import type { Failure } from '../../../../teaching/homework/check.ts';
import type { Puzzle } from '../../../../teaching/homework/problems.ts';
import type { TaskId } from '../../../../teaching/homework/tasks.ts';
import { DataTable } from '../../../views/charts/DataTable.tsx';
import { ExportMenu, PictureItems } from '../../../views/export/ExportMenu.tsx';
import { Segments, Slider } from '../../../widgets/controls.tsx';
import { headlineOf, pictureOfMistake, pictureOfStep, written, type Picture } from './picture.ts';
import { RoutesTrellis } from './RoutesTrellis.tsx';

export interface Found {
  headline: string;
  sentence: string;
  /** Which problem this is. */
  note?: string;
  problem?: Puzzle;
  picture?: Picture;
}

export function foundIn(task: TaskId, failure: Failure, whose: 'Your' | 'Their'): Found {
  const { id, shrunk, problem, mistake, message } = failure;
  return {
    headline: headlineOf(task, failure),
    sentence: message,
    problem,
    note: id && `Problem ${id.replace(/.*\//, '')}${shrunk ? ', made smaller' : ''}.`,
    picture: problem && pictureOfMistake(task, problem, mistake, whose),
  };
}

function Scores({ problem: { start, length, top, unary, pairwise } }: { problem: Puzzle }) {
  const header = ['', ...unary.keys()];
  const cell = (score: number | null) => written(score ?? -Infinity);
  return (
    <div className="puzzle-scores" tabIndex={0} role="group" aria-label="The problem’s scores">
      <p>
        start = {start}, length = {length}
        {top !== undefined && `, top = ${top}`}. −∞ forbids.
      </p>
      <DataTable
        className="puzzle"
        title="unary[q]: visiting place q"
        table={{ header, rows: [['visit', ...unary.map(cell)]] }}
      />
      <DataTable
        className="puzzle"
        title="pairwise[p][q]: the step from p to q"
        table={{ header, rows: pairwise.map((row, p) => [`from ${p}`, ...row.map(cell)]) }}
      />
    </div>
  );
}

interface Props extends Found {
  /** What stands over the headline. */
  children?: ReactNode;
  /** The code's calls of `show` on this problem. */
  steps?: StepOf<'show'>[];
  /** Called with the line of code that made the step on screen. */
  onLine?: (line?: number) => void;
}

/** One problem: a headline, and the routes on its trellis. Its scores and the code's own steps are a click away. */
export function Finding({ headline, sentence, note, problem, picture, steps = [], onLine, children }: Props) {
  const [view, setView] = useState('Routes');
  const [cursor, setCursor] = useState(0);
  const drawing = useRef<HTMLDivElement>(null);
  const step = view === 'Your steps' ? steps.at(cursor) : undefined;
  const views = ['Routes', ...(steps.length > 0 ? ['Your steps'] : []), 'Scores'];
  function go(next: string, at: number) {
    setView(next);
    setCursor(at);
    onLine?.(next === 'Your steps' ? steps[at].line : undefined);
  }
  return (
    <section className="panel finding" aria-label="Result">
      {children}
      <div aria-live="polite">
        <h2>{headline}</h2>
        <p className="told">{sentence}</p>
      </div>
      {problem && picture && (
        <>
          {view === 'Scores' ? (
            <Scores problem={problem} />
          ) : (
            <RoutesTrellis ref={drawing} picture={step ? pictureOfStep(problem, step) : picture} />
          )}
          {step && (
            <div className="row own-step">
              <Slider
                label="Step"
                min={1}
                max={steps.length}
                value={cursor + 1}
                shown={`${cursor + 1} of ${steps.length}`}
                onChange={(at) => go(view, at - 1)}
              />
              <span role="status">{step.text}</span>
            </div>
          )}
          <footer className="row">
            <Segments
              label="What to show of the problem"
              value={view}
              options={views.map((name) => [name, name] as const)}
              onChange={(next) => go(next, cursor)}
            />
            <span className="note">{note} A step adds pairwise + unary.</span>
            {view === 'Routes' && (
              <ExportMenu what="the trellis">
                <PictureItems of={drawing} caption={{ title: headline, note: sentence }} />
              </ExportMenu>
            )}
          </footer>
        </>
      )}
    </section>
  );
}
