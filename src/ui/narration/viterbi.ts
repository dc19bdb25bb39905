import { listed, plural } from '../../common/format.ts';
import { range } from '../../common/numbers.ts';
import { routeInto, routeOnFrom } from '../../decoding/passes.ts';
import { cellFork, withFork } from './fork.ts';
import { tied } from './formatter.ts';
import type { Direction, Narrator, StepContext } from './frame.ts';
import { EMPTY_SCENE, inParts, loopScene, repeatedPlaces, routeScene, type Scene } from './scene.ts';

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

/**
 * The cell of a column that the step shows, and the best way into it or on from it. Going backward, the highest value
 * may belong to a place that no good route reaches, so the best route's own cell is shown.
 */
function leaderOf(direction: Direction, position: number, { passes, trellis, problem }: StepContext) {
  if (!passes) return undefined;
  const pass = passes[direction];
  const cell = (place: number) => position * trellis.size + place;
  const merit = (place: number) =>
    passes.forward.value[cell(place)] + (direction === 'backward' ? pass.value[cell(place)] : 0);
  const place = range(problem.size).reduce((best, other) => (merit(other) > merit(best) ? other : best));
  if (!Number.isFinite(merit(place))) return undefined;
  const stops = (direction === 'forward' ? routeInto : routeOnFrom)(pass, trellis.size, position, place);
  const equals = range(problem.size).filter((other) => tied(merit(other), merit(place)));
  return { place, stops, equals, value: pass.value[cell(place)] };
}

/** The backtrace follows one link, although others may be as good. */
function freeChoice(equals: number[], { format }: StepContext): string | undefined {
  return equals.length > 1
    ? `${listed(equals.map(format.name))} tie here, so Viterbi may take any of them.`
    : undefined;
}

/** The way into a cell or on from it, with the other ways that the cell compared. */
function cellScene(direction: Direction, position: number, stops: number[], context: StepContext): Scene {
  const { format } = context;
  const forward = direction === 'forward';
  const route = loopScene(stops, format, forward ? 0 : position);
  const fork = cellFork(context, direction, { position, place: stops[forward ? position : 0] });
  return fork ? withFork(inParts(route, position + (forward ? -1 : 1), fork.side), fork, format) : route;
}

export const forward: Narrator<'forward'> = ({ position }, context) => {
  const { format } = context;
  const fill = { direction: 'forward', position } as const;
  const leader = leaderOf('forward', position, context);
  if (!leader)
    return {
      fill,
      scene: EMPTY_SCENE,
      sentence: `Column ${position + 1} is filled from the column before it.`,
    };
  const [names, value] = [listed(leader.equals.map(format.name)), format.score(leader.value)];
  const standing = `${names} ${leader.equals.length > 1 ? 'tie for the lead' : 'leads'}, with ${value}.`;
  const scene = cellScene('forward', position, leader.stops, context);
  if (position > 0) {
    const sentence = format.say`Stop ${position + 1}: each place keeps only the best way to reach it.`;
    return { fill, scene, sentence, reason: standing };
  }
  const sentence = format.probabilities
    ? `Each state starts with its prior times the chance of the first observation. ${standing}`
    : `Every route starts at ${names}, which scores ${value}.`;
  return { fill, scene, sentence };
};

/** A backward value leaves out the stop that it stands on, so the pass ends one term short of the best route's score. */
function lastSum(first: number, { trellis, passes, format }: StepContext): string {
  const rest = passes?.backward.value[first] ?? 0;
  const sum = format.equation([rest, trellis.node[first]]);
  const name = format.name(first);
  return format.probabilities
    ? `The best ending after ${name} has ${format.score(rest)}. Multiply by the chance of starting there with the first observation: ${sum}.`
    : `The best ending after ${name} earns ${format.score(rest)}. Add the start's own score to get the best route's score: ${sum}.`;
}

export const backward: Narrator<'backward'> = ({ position }, context) => {
  const { format, trellis } = context;
  const fill = { direction: 'backward', position } as const;
  if (position === trellis.length - 1) {
    const [sentence, reason] = format.probabilities
      ? ['how likely is the best ending after each state?', 'After the last observation, it is 1.']
      : ['what can still be earned after each stop?', 'After the last stop, that is 0.'];
    return { fill, scene: EMPTY_SCENE, sentence: `First, a backward pass: ${sentence}`, reason };
  }
  const leader = leaderOf('backward', position, context);
  return {
    fill,
    sentence: format.say`Stop ${position + 1}: each place keeps the score of its best ending.`,
    reason:
      leader &&
      (position === 0
        ? lastSum(leader.place, context)
        : `For example, ${format.name(leader.place)} keeps ${format.score(leader.value)}, by going on to ${format.name(leader.stops[1])}.`),
    scene: leader ? cellScene('backward', position, leader.stops, context) : EMPTY_SCENE,
  };
};

export const backtrace: Narrator<'backtrace'> = ({ suffix }, context) => {
  const { format, recording } = context;
  const [{ stops, score }] = recording.routes;
  const position = stops.length - suffix.length;
  const whole = loopScene(stops, format);
  const where =
    stops.length < context.problem.length ? `belongs to a route that stops after ${stops.length}` : undefined;
  const route = {
    ...routeScene(suffix, (t) => whole.stops.at(t)?.tone ?? 'main', position),
    at: position + 1,
  };
  const fork =
    suffix.length > 1
      ? cellFork(context, 'forward', { position: position + 1, place: suffix[1] })
      : undefined;
  const equals = fork
    ? fork.rivals.filter(({ total }) => tied(total, fork.rivals[0].total)).map(({ place }) => place)
    : leaderOf('forward', position, context)?.equals;
  return {
    reason: equals?.includes(suffix[0]) ? freeChoice(equals, context) : undefined,
    sentence:
      suffix.length === 1
        ? format.say`The best score in the last column is ${format.score(score)}${where ? `. It ${where}` : ''}, at ${format.name(suffix[0])}. Now follow the links back.`
        : format.say`${format.name(suffix[1])} was best reached from ${format.name(suffix[0])}, so that is stop ${position + 1}.`,
    scene: fork ? withFork(inParts(route, position, 'before'), fork, format) : route,
    fill: { direction: 'forward' },
  };
};

/**
 * Viterbi's route, before its loop is removed. When Predict asks for the first repeat, the loop is not coloured,
 * because that would show the answer.
 */
function sceneBeforeCut(stops: number[], { quiz, recording, format }: StepContext): Scene {
  return quiz && recording.steps.some(({ kind }) => kind === 'cut')
    ? routeScene(stops)
    : loopScene(stops, format);
}

export const viterbiRoute: Narrator<'viterbi-route'> = ({ route }, context) => ({
  sentence: `Start from Viterbi's route, which has ${plural(route.stops.length, 'stop')} and scores ${context.format.score(route.score)}.`,
  scene: sceneBeforeCut(route.stops, context),
});
