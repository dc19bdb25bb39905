import type { ComponentType } from 'react';
import { PredictToggle } from '../predict/PredictToggle.tsx';
import { Link } from '../shell/Link.tsx';
import type { LinkState } from '../state/fields.ts';
import { useFields } from '../state/store.ts';
import { Waiting } from '../widgets/Waiting.tsx';
import { Exercise } from './Exercise.tsx';
import './learn.css';
import { Lesson } from './Lesson.tsx';
import { useBoard, type Board } from './use-board.ts';
import { MirrorBench, Workbench } from './Workbench.tsx';

const VIEWS: Record<LinkState['view'], [label: string, view: ComponentType<{ board: Board }>]> = {
  lesson: ['Lesson', Lesson],
  workbench: ['Workbench', Workbench],
  mirror: ['Side by side', MirrorBench],
  exercise: ['Worksheet', Exercise],
};

export function Learn() {
  const { view, example, pruned, method } = useFields('view', 'example', 'pruned', 'method');
  const lesson = view === 'lesson';
  const job = useBoard(lesson ? 'town' : example, pruned && !lesson);
  const board = lesson && job.value?.id !== 'town' ? undefined : job.value;
  const [, View] = VIEWS[view];
  return (
    <>
      <div className="query-bar">
        <nav className="segments" aria-label="Ways to learn">
          {(Object.keys(VIEWS) as LinkState['view'][]).map((id) => (
            <Link
              key={id}
              to={{ view: id, method: id === 'workbench' && method === 'viterbi' ? 'list-viterbi' : method }}
              aria-current={id === view ? 'page' : undefined}
            >
              {VIEWS[id][0]}
            </Link>
          ))}
        </nav>
        <div className="query-tools">{(lesson || view === 'workbench') && <PredictToggle />}</div>
      </div>
      {board ? (
        <View board={board} />
      ) : (
        <div className="empty">
          <Waiting job={job} doing="Working out the example" />
        </div>
      )}
    </>
  );
}
