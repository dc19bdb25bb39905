import { routeInto, routeOnFrom } from '../../decoding/passes.ts';
import { range } from '../../decoding/numbers.ts';
import { gain, type Route } from '../../decoding/problem.ts';
import { Breakdown } from '../details/Breakdown.tsx';
import { ColumnValues } from '../details/ColumnValues.tsx';
import { listed, plural } from '../format.ts';
import type { Direction, Frame, Moment, Presenter } from './frame.ts';
import { EMPTY_SCENE, loopScene, repeatedPlaces, routeScene } from './scene.ts';

/** "A twice and B 3 times" */
export function describeRepeats(stops: number[], { voice }: Moment): string {
  return listed(
    repeatedPlaces(stops).map((place) => {
      const visits = stops.filter((stop) => stop === place).length;
      return `${voice.name(place)} ${visits === 2 ? 'twice' : `${visits} times`}`;
    }),
    2,
  );
}

export function breakdown(stops: number[], moment: Moment, offset = 0): Frame['detail'] {
  return {
    title: 'The score, stop by stop',
    body: <Breakdown show={moment} stops={stops} offset={offset} />,
  };
}

export function wholeRoute({ stops }: Route, { voice }: Moment) {
  return voice.probabilities ? routeScene(stops) : loopScene(stops);
}

/** The column's reachable cells, best first. */
function ranked(direction: Direction, position: number, { passes, trellis }: Moment): number[] {
  const value = (place: number) => passes?.[direction].value[position * trellis.size + place] ?? -Infinity;
  const reachable = (place: number) =>
    Number.isFinite(passes?.forward.value[position * trellis.size + place]);
  return range(trellis.size)
    .filter((place) => reachable(place) && Number.isFinite(value(place)))
    .sort((a, b) => value(b) - value(a));
}

function column(direction: Direction, position: number, moment: Moment) {
  const places = ranked(direction, position, moment);
  const pass = moment.passes?.[direction];
  // Going backward, the highest value may belong to a place that no good route reaches, so the best route's own is shown.
  const before = (place: number) =>
    direction === 'backward'
      ? (moment.passes?.forward.value[position * moment.trellis.size + place] ?? 0)
      : 0;
  const through = (place: number) =>
    before(place) + (pass?.value[position * moment.trellis.size + place] ?? 0);
  const leader = places.toSorted((a, b) => through(b) - through(a)).at(0);
  const title =
    direction === 'forward'
      ? `Best ways to reach stop ${position + 1}`
      : `Best ways on from stop ${position + 1}`;
  const shared = {
    fill: { direction, position },
    detail: { title, body: <ColumnValues show={moment} {...{ direction, position, places }} /> },
  };
  if (!pass || leader === undefined) return { shared, best: undefined };
  const { size } = moment.trellis;
  const stops = (direction === 'forward' ? routeInto : routeOnFrom)(pass, size, position, leader);
  return {
    shared,
    best: {
      stops,
      name: moment.voice.name(leader),
      value: moment.voice.score(pass.value[position * size + leader]),
    },
  };
}

export const forward: Presenter<'forward'> = ({ position }, moment) => {
  const { shared, best } = column('forward', position, moment);
  if (!best)
    return {
      ...shared,
      scene: EMPTY_SCENE,
      sentence: `Column ${position + 1} is filled from the column before it.`,
    };
  const opening = moment.voice.probabilities
    ? `Each state starts with its prior times the chance of the first observation. ${best.name} leads with ${best.value}.`
    : `Every route starts at ${best.name}, which scores ${best.value}.`;
  const later = `Stop ${position + 1}: each place keeps only the best way to reach it. ${best.name} leads with ${best.value}.`;
  return { ...shared, scene: routeScene(best.stops), sentence: position === 0 ? opening : later };
};

/** One backward value, worked out: the step to the next stop, and that stop's own backward value. */
function example([place, next]: number[], position: number, { trellis, passes, voice }: Moment): string {
  const after = passes?.backward.value[(position + 1) * trellis.size + next] ?? 0;
  const sum = voice.equation([gain(trellis, position + 1, place, next), after]);
  return ` For example, ${voice.name(place)} goes on to ${voice.name(next)}: ${sum}.`;
}

export const backward: Presenter<'backward'> = ({ position }, moment) => {
  const { shared, best } = column('backward', position, moment);
  const sentence =
    position === moment.trellis.length - 1
      ? moment.voice.probabilities
        ? 'First, a backward pass: how likely is the best way on from each state? After the last observation, it is 1.'
        : 'First, a backward pass: what can still be earned after each stop? After the last one, nothing.'
      : `Stop ${position + 1}: each place notes its best way on to the end.${best ? example(best.stops, position, moment) : ''}`;
  const drawn = best && position < moment.trellis.length - 1;
  return { ...shared, sentence, scene: drawn ? routeScene(best.stops, 'main', position) : EMPTY_SCENE };
};

export const backtrace: Presenter<'backtrace'> = ({ suffix }, moment) => {
  const { voice, trellis, recording } = moment;
  const position = trellis.length - suffix.length;
  return {
    sentence:
      suffix.length === 1
        ? `The best score in the last column is ${voice.score(recording.routes[0].score)}, at ${voice.name(suffix[0])}. Now follow the links back.`
        : `${voice.name(suffix[1])} was best reached from ${voice.name(suffix[0])}, so that is stop ${position + 1}.`,
    scene: routeScene(suffix, 'main', position),
    fill: { direction: 'forward' },
    detail: breakdown(recording.routes[0].stops, moment, position),
  };
};

export const viterbiRoute: Presenter<'viterbi-route'> = ({ route }, moment) => ({
  sentence: `Start from Viterbi's route, which has ${plural(route.stops.length, 'stop')} and scores ${moment.voice.score(route.score)}.`,
  scene: routeScene(route.stops),
  detail: breakdown(route.stops, moment),
});
