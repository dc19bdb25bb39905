// The lines under a map. The page and the exported figure both take them from here.
import type { City } from '../../../cities/city.ts';
import { distanceKind, pathKm } from '../../../cities/walking.ts';
import { km } from '../../../common/format.ts';
import { DEFAULT_METHOD } from '../../../decoding/methods.ts';
import { pathOf } from '../../../decoding/rules/rule-book.ts';
import { describeFault } from '../../../sandbox/job.ts';
import { points, tied } from '../../narration/formatter.ts';
import { flawedVerdict, verdictOf, type Verdict } from '../../narration/verdict.ts';
import type { Entry } from './entry.ts';
import type { Moment } from './timeline.ts';

export interface Line {
  kind: 'verdict' | 'event' | 'points' | 'accuracy' | 'work';
  text: string;
  tone?: Verdict['tone'];
}

/** The next line says how far behind the best it is, so the verdict does not. */
export function verdictFor({ running }: Entry): Verdict | undefined {
  return running.value && verdictOf({ ...running.value, best: undefined });
}

const isFlaw = (verdict?: Verdict) => verdict?.tone === 'loop' || verdict?.tone === 'flaw';

function pointsOf({ route, running, side }: Entry): string | undefined {
  const fault = running.value?.recording.fault;
  if (fault) return describeFault(fault);
  if (!route) return running.value?.recording.status === 'stopped' ? 'no valid route so far' : undefined;
  if (!side.cityProblem) return undefined;
  const { score } = route;
  if (!Number.isFinite(score)) return `no score from ${side.name}`;
  const { format } = side.cityProblem;
  const own = points(format.score(score));
  const best = side.runs[DEFAULT_METHOD].value?.best?.score;
  if (best === undefined) return own;
  const flawed = flawedVerdict(route.stops, side.cityProblem) !== undefined;
  if (flawed && (score > best || tied(score, best))) return `${own}, which do not count`;
  return `${own}, ${tied(score, best) ? 'the best' : `${format.behind(score, best)} the best`}`;
}

/** The length of the whole walk, with a round trip's way back. */
export function kilometresOf(city: City, { route, side }: Entry): string | undefined {
  if (!route || !side.cityProblem || city.schematic) return undefined;
  const path = pathOf(side.cityProblem.problem, route.stops);
  return `${km(pathKm(city, path))} ${distanceKind(city, path)}`;
}

/** While a method works, what it is doing. After that, its verdict and its points. */
export function linesOf(entry: Entry, { sentence, work }: Moment): Line[] {
  const { accuracy } = entry;
  const f1 = accuracy && `point F1 ${accuracy.pointF1.toFixed(3)}, pair F1 ${accuracy.pairF1.toFixed(3)}`;
  const verdict = verdictFor(entry);
  const lines: (Omit<Line, 'text'> & { text?: string })[] = [];
  if (sentence) lines.push({ kind: 'event', text: sentence });
  // Beside a real trip, the question is how close each route comes. The model's points and proofs would mislead.
  else if (f1)
    lines.push({ kind: 'accuracy', text: f1 }, { kind: 'verdict', ...(isFlaw(verdict) && verdict) });
  else lines.push({ kind: 'verdict', ...verdict }, { kind: 'points', text: pointsOf(entry) });
  lines.push({ kind: 'work', text: work && `Work: ${work}` });
  return lines.filter((line): line is Line => Boolean(line.text));
}
