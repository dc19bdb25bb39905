import { NARRATED } from '../../decoding/steps.ts';
import { count } from '../format.ts';
import { soFar, type Moment } from '../presenters/frame.ts';
import { pointsAt, useIsLit } from '../state/highlight.ts';
import { Panel } from '../widgets/Panel.tsx';
import { describeSet, heapAt, setPoppedAt } from './heap-state.ts';

const SHOWN = 25;

/** The heap, best first, with the set that has just left and those that have just entered. */
export function HeapView({ moment, hidden }: { moment: Moment; hidden?: boolean }) {
  const isLit = useIsLit();
  const step = moment.recording.steps[moment.cursor];
  const listed = soFar(moment, 'pop', 'skip').at(-1)?.rank ?? 0;
  const heap = heapAt(moment);
  const leaving = setPoppedAt(moment, moment.cursor);
  const entering = step.kind === 'split' ? step.sets : [];
  const sets = [
    ...(leaving ? [leaving] : []),
    ...heap.filter((set, index) => index < SHOWN || entering.includes(set)),
  ];
  const note = hidden
    ? 'Hidden until you answer.'
    : listed > NARRATED
      ? `The heap is recorded for the first ${count(NARRATED)} routes only.`
      : sets.length > 0
        ? undefined
        : listed === 0
          ? 'One set will enter first: all routes.'
          : 'Empty: its only set has just left.';
  return (
    <Panel
      title="Heap"
      className="heap-panel"
      scrolls
      tools={!note && <span className="hint">{count(heap.length)} waiting, each under its best score</span>}
    >
      {note ? (
        <p className="note">{note}</p>
      ) : (
        <ol className="routes heap">
          {sets.map((set) => {
            const change = set === leaving ? 'leaves' : entering.includes(set) ? 'enters' : undefined;
            return (
              <li
                key={`${set.parent}:${set.position}`}
                className={change}
                data-lit={isLit({ route: set.best.stops })}
                {...pointsAt({ route: set.best.stops })}
              >
                <span className="stops">
                  {describeSet(set, moment)} {change && <small>{change}</small>}
                </span>
                <b>{moment.voice.score(set.best.score)}</b>
              </li>
            );
          })}
        </ol>
      )}
    </Panel>
  );
}
