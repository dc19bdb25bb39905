import { scoreOf } from '../../decoding/problem.ts';
import type { RouteSet } from '../../decoding/steps.ts';
import { soFar, type Moment, type Show } from './frame.ts';

export function bySuffix({ recording }: Show): boolean {
  return recording.method === 'list-viterbi-suffix';
}

/** What a serial algorithm calls the stop at which a route differs from its parent. */
export function pointName(suffix: boolean, position: number, length: number): string {
  return !suffix ? 'divergence point' : position === length - 1 ? 'ends elsewhere' : 'merge point';
}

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
    .flatMap(({ sets }) => sets)
    .find((set) => set.parent === rank && set.position === position);
}

/** A set in words: its fixed part, and the places ruled out beside it. */
export function describeSet({ best, position, excluded }: RouteSet, show: Show): string {
  const { voice } = show;
  const suffix = bySuffix(show);
  const fixed = voice.route(suffix ? best.stops.slice(position + 1) : best.stops.slice(0, position));
  const names = excluded.map(voice.name);
  const not = `not ${names.length > 4 ? `${names.slice(0, 3).join(', ')} or ${names.length - 3} more` : names.join(' or ')}`;
  if (fixed === '') return `${suffix ? 'Last' : 'First'} stop ${not}`;
  return suffix ? `${not}, then ${fixed}` : `${fixed}, then ${not}`;
}

/** A set's best score as a student works it out: up to the free step, that step, and the rest. One end is a trellis value. */
export function workingsOf({ best, position }: Pick<RouteSet, 'best' | 'position'>, show: Show): string {
  const before = position + (bySuffix(show) ? 1 : 0);
  const [head, through] = [before, before + 1].map((count) =>
    scoreOf(show.trellis, best.stops.slice(0, count)),
  );
  // A set with no fixed part has fewer terms.
  if (before === best.stops.length) return show.voice.score(best.score);
  return show.voice.equation([head, through - head, best.score - through].slice(before === 0 ? 1 : 0));
}
