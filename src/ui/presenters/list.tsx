import { firstRepeat } from '../../decoding/problem.ts';
import { NARRATED, type StepOf } from '../../decoding/steps.ts';
import { KeptLists } from '../details/KeptLists.tsx';
import { RankChart } from '../details/RankChart.tsx';
import { count, plural } from '../format.ts';
import { soFar, type Frame, type Moment, type Presenter } from './frame.ts';
import { EMPTY_SCENE, over, routeScene } from './scene.ts';
import { wholeRoute } from './viterbi.tsx';

export function bySuffix({ recording }: Pick<Moment, 'recording'>): boolean {
  return recording.method === 'list-viterbi-suffix';
}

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
  const text = bySuffix(moment) ? 'merge point' : 'divergence point';
  return {
    ...listFrame(moment),
    sentence: provenance(step, moment) + judgement,
    scene: origin
      ? {
          ...over(scene, origin.stops),
          flag: { place: route.stops[origin.position], position: origin.position, text },
        }
      : scene,
  };
};

export const split: Presenter<'split'> = ({ rank, sets, pruned }, moment) => {
  const { route } = soFar(moment, 'pop').slice(-1)[0];
  const way = bySuffix(moment) ? 'last differs from it' : 'first leaves it';
  const made =
    sets.length === 0
      ? `Nothing else in route ${count(rank)}'s set needs listing.`
      : `Split the rest of route ${count(rank)}'s set by where a route ${way}: ${plural(sets.length, 'new set enters', 'new sets enter')} the heap.`;
  const scene = routeScene(route.stops);
  const branches = sets.map(({ best, position }) => {
    const at = bySuffix(moment) ? Math.min(position + 1, best.stops.length - 1) : Math.max(1, position);
    return {
      from: best.stops[at - 1],
      to: best.stops[at],
      position: at,
      tone: 'option' as const,
      weight: 0.45,
    };
  });
  return {
    ...listFrame(moment),
    sentence: made + (pruned > 0 ? ` Pruning skips ${pruned}, whose fixed part already loops.` : ''),
    scene: {
      legs: [...branches, ...scene.legs],
      stops: [
        ...sets.map(({ best, position }) => ({ place: best.stops[position], tone: 'option' as const })),
        ...scene.stops,
      ],
    },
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
