import { useEffect, useRef } from 'react';
import { NARRATED } from '../../../decoding/steps.ts';
import { count } from '../../../common/format.ts';
import { soFar, type StepContext } from '../../narration/frame.ts';
import { describeSet, heapAt, setPoppedAt } from '../../narration/sets.ts';
import { pointsAt, useIsLit } from '../../state/highlight.ts';
import { Panel } from '../../widgets/Panel.tsx';

const SHOWN = 25;

/** The heap, best first, with the set that has just left and those that have just entered. A quiz hides scores and order. */
export function HeapView({ context }: { context: StepContext }) {
  const isLit = useIsLit();
  const step = context.recording.steps[context.cursor];
  const listed = soFar(context, 'pop', 'skip').at(-1)?.rank ?? 0;
  // At the last step nothing is left to guess.
  const quiz = context.quiz && context.cursor < context.recording.steps.length - 1;
  const heap = heapAt(context);
  if (quiz) heap.sort((a, b) => a.parent - b.parent || a.position - b.position);
  const leaving = setPoppedAt(context, context.cursor);
  const entering = step.kind === 'split' ? step.sets : [];
  const sets = [
    ...(leaving ? [leaving] : []),
    ...heap.filter((set, index) => index < SHOWN || entering.includes(set)),
  ];
  const body = useRef<HTMLDivElement>(null);
  // A clicker cannot scroll, so the row that has just changed is brought into view.
  useEffect(() => {
    const changed = body.current?.querySelector<HTMLElement>('.enters, .leaves');
    const below = changed ? changed.offsetTop + changed.offsetHeight - (body.current?.clientHeight ?? 0) : 0;
    body.current?.scrollTo({ top: Math.max(0, below) });
  }, [step]);
  const note =
    listed > NARRATED
      ? context.format.say`The heap is recorded for the first ${count(NARRATED)} routes only.`
      : sets.length > 0
        ? undefined
        : listed === 0
          ? context.format.say`One set will enter first: all routes.`
          : 'Empty: its only set has just left.';
  return (
    <Panel
      title="Heap"
      className="heap-panel"
      scrolls
      bodyRef={body}
      tools={
        !note && (
          <span className="hint">
            {count(heap.length)} waiting, {quiz ? 'oldest first' : context.format.say`highest score first`}
          </span>
        )
      }
    >
      {note ? (
        <p className="note">{note}</p>
      ) : (
        <ol className="routes heap">
          {sets.map((set) => {
            const change = set === leaving ? 'leaves' : entering.includes(set) ? 'enters' : undefined;
            const secret = quiz && set !== leaving;
            return (
              <li
                key={`${set.parent}:${set.position}`}
                className={change}
                data-lit={!secret && isLit({ route: set.best.stops })}
                {...(!secret && pointsAt({ route: set.best.stops }))}
              >
                <span className="stops">
                  {describeSet(set, context)} {change && <small>{change}</small>}
                </span>
                <b>{secret ? '?' : context.format.score(set.best.score)}</b>
              </li>
            );
          })}
        </ol>
      )}
    </Panel>
  );
}
