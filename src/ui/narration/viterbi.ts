import { routeInto, routeOnFrom } from '../../decoding/passes.ts';
import { range } from '../../common/numbers.ts';
import { gain } from '../../decoding/problem.ts';
import { listed, plural } from '../../common/format.ts';
import type { Detail, Direction, Replay, StepContext, Narrator } from './frame.ts';
import { EMPTY_SCENE, loopScene, repeatedPlaces, routeScene, type Scene } from './scene.ts';

/** "A twice and B 3 times" */
export function describeRepeats(stops: number[], { format }: StepContext): string {
  return listed(
    repeatedPlaces(stops).map((place) => {
      const visits = stops.filter((stop) => stop === place).length;
      return `${format.name(place)} ${visits === 2 ? 'twice' : `${visits} times`}`;
    }),
    2,
  );
}

/** Given its run, the route is a whole one, and so includes any way back. */
export function breakdown(stops: number[], offset = 0, whole?: Replay): Detail {
  const returns = stops.length > 0 && whole?.problem.rules?.roundTrip;
  return {
    title: whole?.format.probabilities ? 'The probability, position by position' : 'The score, stop by stop',
    kind: 'breakdown',
    stops,
    offset,
    returns,
  };
}

/** The column's reachable cells, best first. */
function ranked(direction: Direction, position: number, { passes, trellis }: StepContext): number[] {
  const value = (place: number) => passes?.[direction].value[position * trellis.size + place] ?? -Infinity;
  const reachable = (place: number) =>
    Number.isFinite(passes?.forward.value[position * trellis.size + place]);
  return range(trellis.size)
    .filter((place) => reachable(place) && Number.isFinite(value(place)))
    .sort((a, b) => value(b) - value(a));
}

function column(direction: Direction, position: number, context: StepContext) {
  const places = ranked(direction, position, context);
  const pass = context.passes?.[direction];
  // Going backward, the highest value may belong to a place that no good route reaches, so the best route's own is shown.
  const before = (place: number) =>
    direction === 'backward'
      ? (context.passes?.forward.value[position * context.trellis.size + place] ?? 0)
      : 0;
  const through = (place: number) =>
    before(place) + (pass?.value[position * context.trellis.size + place] ?? 0);
  const leader = places
    .filter((place) => place < context.problem.size)
    .toSorted((a, b) => through(b) - through(a))
    .at(0);
  const title =
    direction === 'forward'
      ? context.format.say`Best ways to reach stop ${position + 1}`
      : context.format.say`Best ways on from stop ${position + 1}`;
  const shared = {
    fill: { direction, position },
    detail: { title, kind: 'column' as const, direction, position, places },
  };
  if (!pass || leader === undefined) return { shared, best: undefined };
  const { size } = context.trellis;
  const stops = (direction === 'forward' ? routeInto : routeOnFrom)(pass, size, position, leader);
  return {
    shared,
    best: {
      stops,
      name: context.format.name(leader),
      value: context.format.score(pass.value[position * size + leader]),
    },
  };
}

export const forward: Narrator<'forward'> = ({ position }, context) => {
  const { shared, best } = column('forward', position, context);
  if (!best)
    return {
      ...shared,
      scene: EMPTY_SCENE,
      sentence: `Column ${position + 1} is filled from the column before it.`,
    };
  const opening = context.format.probabilities
    ? `Each state starts with its prior times the chance of the first observation. ${best.name} leads with ${best.value}.`
    : `Every route starts at ${best.name}, which scores ${best.value}.`;
  const later = context.format
    .say`Stop ${position + 1}: each place keeps only the best way to reach it. ${best.name} leads with ${best.value}.`;
  return {
    ...shared,
    scene: { ...loopScene(best.stops, context.format), at: position },
    sentence: position === 0 ? opening : later,
  };
};

/** One backward value, worked out: the step to the next stop, and that stop's own backward value. */
function example(
  [place, next]: number[],
  position: number,
  { trellis, passes, format }: StepContext,
): string {
  const after = passes?.backward.value[(position + 1) * trellis.size + next] ?? 0;
  const sum = format.equation([gain(trellis, position + 1, place, next), after]);
  return ` For example, ${format.name(place)} goes on to ${format.name(next)}: ${sum}.`;
}

/** A backward value leaves out the stop that it stands on, so the pass ends one term short of the best route's score. */
function lastSum([first]: number[], { trellis, passes, format }: StepContext): string {
  const rest = passes?.backward.value[first] ?? 0;
  const sum = format.equation([rest, trellis.node[first]]);
  const name = format.name(first);
  return format.probabilities
    ? `The best way on from ${name} has ${format.score(rest)}. Multiply by the chance of starting there with the first observation: ${sum}.`
    : `Stop 1: the best way on from ${name} earns ${format.score(rest)}. Add the start's own score to get the best route's score: ${sum}.`;
}

export const backward: Narrator<'backward'> = ({ position }, context) => {
  const { shared, best } = column('backward', position, context);
  const sentence =
    position === context.trellis.length - 1
      ? context.format.probabilities
        ? 'First, a backward pass: how likely is the best way on from each state? After the last observation, it is 1.'
        : 'First, a backward pass: what can still be earned after each stop? After the last one, nothing.'
      : position === 0 && best
        ? lastSum(best.stops, context)
        : context.format
            .say`Stop ${position + 1}: each place keeps the value of its best way to the end.${best ? example(best.stops, position, context) : ''}`;
  const drawn = best && position < context.trellis.length - 1;
  return {
    ...shared,
    sentence,
    scene: drawn ? { ...loopScene(best.stops, context.format, position), at: position + 1 } : EMPTY_SCENE,
  };
};

export const backtrace: Narrator<'backtrace'> = ({ suffix }, context) => {
  const { format, recording } = context;
  const [{ stops, score }] = recording.routes;
  const position = stops.length - suffix.length;
  const whole = loopScene(stops, format);
  const where =
    stops.length < context.problem.length ? `belongs to a route that stops after ${stops.length}` : undefined;
  return {
    sentence:
      suffix.length === 1
        ? format.say`The best score in the last column is ${format.score(score)}${where ? `. It ${where}` : ''}, at ${format.name(suffix[0])}. Now follow the links back.`
        : format.say`${format.name(suffix[1])} was best reached from ${format.name(suffix[0])}, so that is stop ${position + 1}.`,
    scene: { ...routeScene(suffix, (t) => whole.stops.at(t)?.tone ?? 'main', position), at: position + 1 },
    fill: { direction: 'forward' },
    detail: breakdown(stops, position, context),
  };
};

/** Viterbi's route before a remedy. Where the class is asked to find the first repeat, its colour would be the answer. */
export function routeToMend(stops: number[], { quiz, recording, format }: StepContext): Scene {
  return quiz && recording.steps.some(({ kind }) => kind === 'cut')
    ? routeScene(stops)
    : loopScene(stops, format);
}

export const viterbiRoute: Narrator<'viterbi-route'> = ({ route }, context) => ({
  sentence: `Start from Viterbi's route, which has ${plural(route.stops.length, 'stop')} and scores ${context.format.score(route.score)}.`,
  scene: routeToMend(route.stops, context),
  detail: breakdown(route.stops, 0, context),
});
