import type { RouteSet } from '../../decoding/steps.ts';
import { soFar, type Moment } from '../presenters/frame.ts';
import { bySuffix } from '../presenters/list.tsx';

/** The sets in a serial algorithm's heap after the current step, in the order in which they would leave. */
export function heapAt(moment: Moment): RouteSet[] {
  const popped = new Set(soFar(moment, 'pop').map(({ origin }) => `${origin?.rank}:${origin?.position}`));
  return soFar(moment, 'split')
    .flatMap(({ sets }) => sets)
    .filter(({ parent, position }) => !popped.has(`${parent}:${position}`))
    .sort((a, b) => b.best.score - a.best.score || a.parent - b.parent || a.position - b.position);
}

/** The set that the step at `cursor` pops, if it is a pop of a set that was recorded. */
export function setPoppedAt(moment: Moment, cursor: number): RouteSet | undefined {
  const step = moment.recording.steps.at(cursor);
  if (step?.kind !== 'pop' || !step.origin) return undefined;
  const { rank, position } = step.origin;
  return soFar(moment, 'split')
    .find((split) => split.rank === rank)
    ?.sets.find((set) => set.position === position);
}

/** A set in words: its fixed part, and the places ruled out beside it. */
export function describeSet({ best, position, excluded }: RouteSet, moment: Moment): string {
  const { voice } = moment;
  const suffix = bySuffix(moment);
  const fixed = voice.route(suffix ? best.stops.slice(position + 1) : best.stops.slice(0, position));
  const names = excluded.map(voice.name);
  const not = `not ${names.length > 4 ? `${names.slice(0, 3).join(', ')} or ${names.length - 3} more` : names.join(' or ')}`;
  if (fixed === '') return `${suffix ? 'Last' : 'First'} stop ${not}`;
  return suffix ? `${not}, then ${fixed}` : `${fixed}, then ${not}`;
}
