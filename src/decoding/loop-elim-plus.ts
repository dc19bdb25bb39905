import { cutAtRepeat } from './loop-elim.ts';
import { forwardPass, routeInto } from './passes.ts';
import { NONE, openPlaces, scoreOf, withLength, type Problem } from './problem.ts';
import { infeasible, type Options, type Outcome } from './result.ts';

/**
 * Asks Viterbi for ever longer routes and cuts each at its first repeat. The answer is the cut route whose
 * length is closest to the one wanted; the shortest request wins a tie. One forward pass serves every length.
 */
export function loopElimPlus(problem: Problem, { listener }: Options = {}): Outcome {
  const { size, length } = problem;
  const longest = withLength(problem, Math.max(length, openPlaces(problem).length));
  const forward = forwardPass(longest);

  let best: number[] | undefined;
  let examined = 0;
  for (let asked = length; asked <= longest.length && best?.length !== length; asked++) {
    const end = forward.winner[asked - 1];
    if (end === NONE) break;
    const stops = routeInto(forward, size, asked - 1, end);
    const kept = cutAtRepeat(stops);
    const leads = !best || Math.abs(kept.length - length) < Math.abs(best.length - length);
    if (leads) best = kept;
    examined++;
    listener?.({ kind: 'attempt', stops, kept: kept.length, leads });
  }
  if (!best) return infeasible();
  return { status: 'heuristic', routes: [{ stops: best, score: scoreOf(longest, best) }], examined };
}
