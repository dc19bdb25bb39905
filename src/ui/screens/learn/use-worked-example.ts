import type { Trellis } from '../../../decoding/problem.ts';
import type { Pruning, Settings } from '../../../decoding/result.ts';
import type { LessonMethod } from '../../../decoding/methods.ts';
import type { Example, Value } from '../../../teaching/design.ts';
import { writeDesign } from '../../../teaching/own/link-text.ts';
import type { Study } from '../../../teaching/study.ts';
import type { Replay } from '../../narration/frame.ts';
import { formatterOf, type Formatter } from '../../narration/formatter.ts';
import { lanes } from '../../state/lanes.ts';
import { useLink } from '../../state/store.ts';
import { useHeld, useJob, type JobState } from '../../state/use-job.ts';
import { useExample, type ChosenId } from './use-example.ts';

/** An example, worked through by every decoder that the lessons show. */
export interface WorkedExample extends Study {
  id: ChosenId;
  example: Example;
  values: Value[];
  trellis: Trellis;
  format: Formatter;
  replays: Record<LessonMethod, Replay>;
}

/** Under a rule list Viterbi lists until a route passes. Perhaps none does, among far too many to list. */
const UNTIL_ONE_PASSES = { loops: true, top: 1, budget: 2000 };

export async function workOut(
  id: ChosenId,
  example: Example,
  { pruned, best: top = 5 }: { pruned: Pruning; best?: number },
  signal: AbortSignal,
): Promise<WorkedExample> {
  const { values, names, observations } = example;
  const problem = example.build(values);
  const trellis = { ...problem, rules: undefined };
  // States of an HMM may repeat, so there list Viterbi simply lists the best few.
  const plain: Settings = observations ? { loops: true, top } : { pruned };
  const settings = problem.rules ? UNTIL_ONE_PASSES : plain;
  // The rankings are of all routes, so that those which a rule rejects can be shown.
  const study = await lanes.quick.run((api) => api.study(trellis, plain), signal);
  const { runs, otherMode } = problem.rules
    ? await lanes.quick.run((api) => api.study(problem, settings), signal)
    : study;
  const format = formatterOf(trellis, names, observations);
  const best = observations ? undefined : runs['list-viterbi'].routes.at(0);
  const replays = Object.entries(runs).map(([method, recording]) => [
    method,
    { recording, problem, trellis, settings, format, best, passes: study.passes },
  ]);
  return {
    ...study,
    id,
    example,
    values,
    trellis,
    format,
    runs,
    otherMode,
    replays: Object.fromEntries(replays) as WorkedExample['replays'],
  };
}

/** An example with the link's edits. The last one stays on screen while the next is worked out. */
export function useWorkedExample(
  asked: ChosenId,
  pruned: Pruning,
): JobState<WorkedExample> & { fault?: string } {
  const { id, example, fault } = useExample(asked);
  const best = useLink((link) => link.best);
  const job = useJob({
    key: ['example', id, writeDesign(example), pruned, best],
    run: (signal) => workOut(id, example, { pruned, best }, signal),
  });
  // Eight stops among eight places can take seconds, and the editor must not go away under the cursor meanwhile.
  const editing = useLink(({ view, edit }) => view === 'workbench' && edit);
  const held = useHeld(job.value, editing ? 60_000 : 3000);
  return { ...job, fault, value: job.error ? undefined : held };
}
