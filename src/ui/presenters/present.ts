import type { Step } from '../../decoding/steps.ts';
import { bound, branch, incumbent, penalties, program } from './bounds.tsx';
import { sample, select } from './choosing.tsx';
import { attempt, cut, distinct, walk } from './cutting.tsx';
import type { Frame, Moment, Presenter } from './frame.ts';
import { beam, candidates, pick } from './greedy.tsx';
import { keep, pop, skip, split } from './list.tsx';
import { result } from './result.tsx';
import { backtrace, backward, forward, viterbiRoute } from './viterbi.tsx';

/** A kind of step without a presenter is a type error here. */
const PRESENTERS: { [Kind in Step['kind']]: Presenter<Kind> } = {
  ...{ forward, backward, backtrace, 'viterbi-route': viterbiRoute },
  ...{ walk, cut, attempt, distinct },
  ...{ candidates, pick, beam },
  ...{ pop, split, keep, skip },
  ...{ program, incumbent, bound, penalties, branch },
  ...{ select, sample, result },
};

/** The picture of one step: a pure function of the recording and the cursor. */
export function present(moment: Moment): Frame {
  const step = moment.recording.steps[moment.cursor];
  return (PRESENTERS[step.kind] as Presenter<Step['kind']>)(step, moment);
}
