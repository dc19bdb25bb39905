// Compare's headline: which method to use for this query, and why.
import { listed, sentences } from '../../../common/format.ts';
import { DEFAULT_METHOD, METHODS, type Method } from '../../../decoding/methods.ts';
import { isOwn } from '../../../decoding/own-method.ts';
import { points, tied } from '../../narration/formatter.ts';
import type { Replay } from '../../narration/frame.ts';
import { flawedVerdict } from '../../narration/verdict.ts';
import type { Panel } from '../../state/resolve/panels.ts';
import type { Entry } from './entry.ts';

export interface Advice {
  sentence: string;
  reason?: string;
  /** The advised method, where it is not on show. */
  missing?: Panel;
}

/** From the least work to the most. Measured times are too noisy to decide by: the advice would change between visits. */
const EFFORT: Method['worker'][] = ['quick', 'best', 'lists', 'extras', 'solver'];

const scoreOf = ({ recording }: Replay) => recording.routes[0].score;
const namesOf = (runs: Replay[]) => listed(runs.map(({ recording }) => recording.method.name));
const proves = ({ recording }: Replay) =>
  recording.method.finds === 'optimum' && recording.status === 'optimal';
const isValid = (run: Replay) =>
  run.recording.routes
    .slice(0, 1)
    .some(({ stops, score }) => Number.isFinite(score) && !flawedVerdict(stops, run));

/** Why the others are no better than `winner`. */
function against(winner: Replay, others: Replay[], hidden: boolean): string {
  const valid = others.filter(isValid).sort((a, b) => scoreOf(b) - scoreOf(a));
  const equal = valid.filter((run) => tied(scoreOf(run), scoreOf(winner)));
  const next = valid.find((run) => !equal.includes(run));
  const stopped = others.filter(({ recording }) => recording.status === 'stopped');
  const failed = others.filter((run) => !valid.includes(run) && !stopped.includes(run));
  const provers = proves(winner) ? [] : equal.filter(proves);
  const verb = (runs: Replay[], one: string, many: string) => (runs.length === 1 ? one : many);
  return sentences(
    hidden && 'It is another exact method, and is not on show.',
    provers.length > 0 &&
      `${namesOf(provers)} ${verb(provers, 'does', 'do')} more work, and ${verb(provers, 'proves', 'prove')} that this score is the best.`,
    next && `${namesOf([next])} ends ${points(winner.format.gap(scoreOf(winner), scoreOf(next)))} behind.`,
    stopped.length > 0 && `${namesOf(stopped)} stopped early.`,
    failed.length > 0 && `${namesOf(failed)} ${verb(failed, 'gives', 'give')} no valid route.`,
  );
}

/** `exact` is the run that every method is measured by, whether or not it is on show. */
export function adviceAmong(shown: Replay[], exact: Replay): Omit<Advice, 'missing'> & { winner?: Replay } {
  const { rules, length } = exact.problem;
  const valid = [...new Set([...shown, exact])].filter(isValid);
  const top = Math.max(...valid.map(scoreOf));
  // We cannot know how much work a user's method does, so it comes after ours that are on show.
  const effort = (run: Replay) =>
    !shown.includes(run)
      ? EFFORT.length + 1
      : isOwn(run.recording.method)
        ? EFFORT.length
        : EFFORT.indexOf(run.recording.method.worker);
  const winner = valid
    .filter((run) => tied(scoreOf(run), top))
    .sort((a, b) => effort(a) - effort(b))
    .at(0);
  if (!winner) {
    return exact.recording.status === 'infeasible'
      ? {
          sentence: `No method can help: there is no route ${rules ? 'that keeps these rules' : `of ${length} different stops`}.`,
        }
      : {
          sentence: 'No method has found a valid route in its time.',
          reason: 'Press Go on, or ask for fewer stops.',
        };
  }
  const { name, finds } = winner.recording.method;
  const goal = rules ? 'route that keeps your rules' : 'route that visits no place twice';
  const why = !valid.some(proves)
    ? 'it has the highest score so far, although no method has proven it best'
    : finds === 'walk'
      ? 'its route has no loop, so there is nothing to fix'
      : `it finds the best ${goal}${proves(winner) || isOwn(winner.recording.method) ? '' : ', with little work'}`;
  return {
    winner,
    sentence: `Use ${name} here: ${why}.`,
    reason: against(
      winner,
      shown.filter((run) => run !== winner),
      !shown.includes(winner),
    ),
  };
}

/** Beside a real trip the question is which route is most like it. `truth` is the trip's own entry. */
function closestTo(truth: Entry, others: Entry[]): Advice {
  const merit = ({ accuracy }: Entry) => (accuracy ? accuracy.pairF1 + accuracy.pointF1 : -1);
  const closest = others.filter((entry) => merit(entry) === Math.max(...others.map(merit)));
  const trip = `the ${truth.label.toLowerCase()}`;
  if (closest.length === others.length && others.length > 1)
    return { sentence: `All these routes come equally close to ${trip}.` };
  const names = listed(closest.map(({ label }) => label));
  return { sentence: `${names} ${closest.length > 1 ? 'come' : 'comes'} closest to ${trip}.` };
}

export function adviceFor(entries: Entry[]): Advice {
  const ours = entries.filter(({ role }) => !role);
  if (ours.some(({ running, side }) => side.training.pending || running.pending))
    return { sentence: 'Which method should you use here? They are still working.' };
  if (entries[0].role === 'truth') return closestTo(entries[0], entries.slice(1));
  // Two models' scores cannot be ranked together, so the advice is for the first model on show.
  const { side } = ours[0];
  const exact = side.runs[DEFAULT_METHOD].value;
  if (!exact) return { sentence: 'Which method should you use here?' };
  const shown = ours.flatMap((entry) => (entry.side === side ? (entry.running.value ?? []) : []));
  const { winner, sentence, reason } = adviceAmong(shown, exact);
  return {
    sentence: ours.every((entry) => entry.side === side) ? sentence : `${side.name} model. ${sentence}`,
    reason,
    missing:
      winner && !shown.includes(winner) ? { model: side.id, method: METHODS[DEFAULT_METHOD] } : undefined,
  };
}
