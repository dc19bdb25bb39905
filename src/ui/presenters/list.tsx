import { firstRepeat, type Route } from '../../decoding/problem.ts';
import { NARRATED, type RouteSet, type StepOf } from '../../decoding/steps.ts';
import { KeptLists } from '../details/KeptLists.tsx';
import { RankChart } from '../details/RankChart.tsx';
import { count, listed, plural } from '../format.ts';
import { soFar, type Frame, type Moment, type Presenter } from './frame.ts';
import { EMPTY_SCENE, over, routeScene, type Leg, type Scene, type Stop } from './scene.ts';
import { bySuffix, describeSet, pointName, workingsOf } from './sets.ts';
import { wholeRoute } from './viterbi.tsx';

export function listFrame(moment: Moment): Pick<Frame, 'detail' | 'fill'> {
  return {
    detail: { title: 'Score against rank', body: <RankChart moment={moment} /> },
    fill: { direction: moment.recording.method === 'list-viterbi' ? 'backward' : 'forward' },
  };
}

function provenance({ rank, route, origin }: StepOf<'pop'>, moment: Moment): string {
  const { voice } = moment;
  const score = voice.score(route.score);
  if (!origin)
    return rank === 1
      ? `Route 1 is the best of all, with ${score}.`
      : `Route ${count(rank)} scores ${score}.`;
  const { position } = origin;
  const swap = `${voice.name(route.stops[position])} instead of ${voice.name(origin.stops[position])}`;
  const how = bySuffix(moment)
    ? `last differs from route ${count(origin.rank)}`
    : `leaves route ${count(origin.rank)}`;
  return `Route ${count(rank)} (${score}) ${how} at stop ${position + 1}, taking ${swap}.`;
}

export const pop: Presenter<'pop'> = (step, moment) => {
  const { route, origin, accepted } = step;
  const repeated = () => moment.voice.name(route.stops[firstRepeat(route.stops)]);
  const judgement = moment.settings.loops
    ? ''
    : accepted
      ? ' It has no loop.'
      : ` It returns to ${repeated()}: rejected.`;
  const scene = wholeRoute(route, moment);
  return {
    ...listFrame(moment),
    sentence: provenance(step, moment) + judgement,
    scene: origin
      ? {
          ...over(scene, origin.stops),
          flag: {
            place: route.stops[origin.position],
            position: origin.position,
            text: pointName(bySuffix(moment), origin.position, route.stops.length),
          },
        }
      : scene,
  };
};

/** One set, in full: its fixed part, the places ruled out beside it, and its best way on. */
function setScene({ best, position, excluded }: RouteSet, moment: Moment): Scene {
  const suffix = bySuffix(moment);
  const { quiz } = moment;
  const settled = (t: number) => (t === position ? !quiz : suffix === t > position);
  const { legs, stops } = routeScene(best.stops);
  const beside = position + (suffix ? 1 : -1);
  const blocked = beside in best.stops ? excluded : [];
  return {
    legs: [
      ...blocked.map((place): Leg => {
        const [from, to] = suffix ? [place, best.stops[beside]] : [best.stops[beside], place];
        return { from, to, position: Math.max(position, beside), tone: 'barred' };
      }),
      ...legs.flatMap((leg): Leg[] =>
        settled(leg.position) && settled(leg.position - 1) ? [leg] : quiz ? [] : [{ ...leg, tone: 'ghost' }],
      ),
    ],
    stops: [
      ...[...excluded, ...(quiz ? [] : best.stops)].map((place): Stop => ({ place, tone: 'ghost' })),
      ...stops.filter((_, t) => settled(t)),
    ],
    barred: excluded.map((place) => ({ place, position })),
    flag: quiz
      ? undefined
      : { place: best.stops[position], position, text: `the set's best: ${moment.voice.score(best.score)}` },
  };
}

/** Several sets at a glance: the route that they came from, and the step by which each leaves it. */
function fanScene(route: Route, sets: RouteSet[], moment: Moment): Scene {
  const scene = routeScene(route.stops);
  const branches = sets.map(({ best, position }): Leg => {
    const at = bySuffix(moment) ? Math.min(position + 1, best.stops.length - 1) : Math.max(1, position);
    return { from: best.stops[at - 1], to: best.stops[at], position: at, tone: 'option', weight: 0.7 };
  });
  return {
    legs: [...branches, ...scene.legs],
    stops: [
      ...sets.map(({ best, position }): Stop => ({ place: best.stops[position], tone: 'option' })),
      ...scene.stops,
    ],
  };
}

function newSet(set: RouteSet, moment: Moment): string {
  const { voice } = moment;
  const earlier = set.excluded.slice(0, -1).map(voice.name);
  const kept =
    earlier.length > 0 ? ` ${listed(earlier, 2)} ${earlier.length > 1 ? 'were' : 'was'} out already.` : '';
  const best = moment.quiz
    ? 'Work out its best score.'
    : `Its best takes ${voice.name(set.best.stops[set.position])}: ${workingsOf(set, moment)}.`;
  return `New set: ${describeSet(set, moment)}.${kept} ${best}`;
}

/** A longer fixed part is too much to spell out in one sentence. */
const MOST_SPELT_OUT = 6;

export const split: Presenter<'split'> = ({ rank, sets, pruned }, moment) => {
  const { route } = soFar(moment, 'pop').slice(-1)[0];
  const only = sets.length === 1 && route.stops.length <= MOST_SPELT_OUT ? sets[0] : undefined;
  const made = only
    ? newSet(only, moment)
    : sets.length === 0
      ? `Nothing else in route ${count(rank)}'s set needs listing.`
      : `The other routes in route ${count(rank)}'s set each ${bySuffix(moment) ? 'last' : 'first'} differ from it at some stop. That makes ${plural(sets.length, 'new set')} for the heap.`;
  return {
    ...listFrame(moment),
    sentence: made + (pruned > 0 ? ` Pruning skips ${pruned}, whose fixed part already loops.` : ''),
    scene: only ? setScene(only, moment) : fanScene(route, sets, moment),
  };
};

export const skip: Presenter<'skip'> = ({ rank, route }, moment) => ({
  ...listFrame(moment),
  sentence: `Only the first ${count(NARRATED)} routes are shown one by one. Skipping to route ${count(rank)}: it scores ${moment.voice.score(route.score)}, and still loops.`,
  scene: wholeRoute(route, moment),
});

export const keep: Presenter<'keep'> = ({ k, position, lists }, moment) => {
  const again =
    soFar(moment, 'pop').length > 0
      ? `Not enough yet, so double K to ${count(k)} and start again.`
      : `Fix K = ${k} beforehand.`;
  const leader = lists.reduce(
    (best, list, place) => ((list.at(0) ?? -Infinity) > (lists[best].at(0) ?? -Infinity) ? place : best),
    0,
  );
  return {
    sentence:
      position === 0
        ? again
        : `Stop ${position + 1}: each place merges the lists before it, and keeps its best ${count(k)}.`,
    scene: { ...EMPTY_SCENE, stops: [{ place: leader, position, tone: 'main' }] },
    fill: { direction: 'forward', position },
    detail: {
      title: `The lists at stop ${position + 1}, K = ${count(k)}`,
      body: <KeptLists voice={moment.voice} lists={lists} k={k} />,
    },
  };
};
