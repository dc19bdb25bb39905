import { BoundsChart } from '../details/BoundsChart.tsx';
import { count, listed, plural } from '../format.ts';
import { soFar, type Frame, type Moment, type Presenter } from './frame.ts';
import { EMPTY_SCENE, loopScene, over, repeatedPlaces, routeScene } from './scene.ts';

export function boundsDetail(moment: Moment): Frame['detail'] {
  return { title: 'The bounds closing in', body: <BoundsChart moment={moment} /> };
}

function incumbentOf(moment: Moment) {
  return soFar(moment, 'incumbent').at(-1)?.route;
}

function gapSentence(bound: number, moment: Moment): string {
  const best = incumbentOf(moment);
  if (!Number.isFinite(bound)) return '';
  const ceiling = `No loop-free route can beat ${moment.voice.score(bound)}`;
  return best ? `${ceiling}: a gap of ${moment.voice.gap(bound, best.score)}.` : `${ceiling}.`;
}

export const program: Presenter<'program'> = ({ variables, constraints }, moment) => ({
  sentence: `Write the task as an integer program: ${count(variables)} variables for the steps and their order, and ${count(constraints)} constraints that rule out loops.`,
  scene: routeScene(moment.recording.routes.at(0)?.stops.slice(0, 1) ?? []),
  detail: boundsDetail(moment),
});

export const incumbent: Presenter<'incumbent'> = ({ route, bound, source }, moment) => {
  const earlier = soFar(moment, 'incumbent').at(-2)?.route;
  const finder = {
    greedy: 'Greedy gives',
    'local search': 'Moving and swapping stops gives',
    search: 'The search finds',
  }[source];
  return {
    sentence: `${finder} ${earlier ? 'a better' : 'a first'} loop-free route, scoring ${moment.voice.score(route.score)}. ${gapSentence(bound, moment)}`,
    scene: over(routeScene(route.stops), earlier?.stops ?? []),
    detail: boundsDetail(moment),
  };
};

export const bound: Presenter<'bound'> = (step, moment) => {
  const best = incumbentOf(moment);
  return {
    sentence: `The bound falls${step.nodes > 0 ? ` after ${plural(step.nodes, 'search node')}` : ' as the solver adds cuts'}. ${gapSentence(step.bound, moment)}`,
    scene: best ? routeScene(best.stops) : EMPTY_SCENE,
    detail: boundsDetail(moment),
  };
};

export const penalties: Presenter<'penalties'> = (step, moment) => {
  const { round, stops } = step;
  const all = soFar({ ...moment, cursor: Infinity }, 'penalties');
  const heaviest = all.reduce((most, other) => Math.max(most, ...other.penalties), 0) || 1;
  const repeated = repeatedPlaces(stops).map(moment.voice.name);
  const walk =
    round === 1
      ? 'With no penalties, and only A→B→A forbidden, Viterbi'
      : `Round ${round}: with penalties on visits, Viterbi`;
  const found =
    repeated.length > 0 ? `repeats ${listed(repeated, 2)}, so penalties grow there` : 'no longer loops';
  return {
    sentence: `${walk} ${found}. ${gapSentence(step.bound, moment)}`,
    scene: { ...loopScene(stops), halos: step.penalties.map((penalty) => penalty / heaviest) },
    detail: boundsDetail(moment),
  };
};

export const branch: Presenter<'branch'> = ({ prefix, ceiling }, moment) => {
  const best = incumbentOf(moment);
  const last = moment.voice.name(prefix[prefix.length - 1]);
  return {
    sentence: `Try ${last} as stop ${prefix.length}: such routes might still reach ${moment.voice.score(ceiling)}. Prefixes that cannot win are never opened.`,
    scene: over(routeScene(prefix), best?.stops ?? []),
    detail: boundsDetail(moment),
  };
};
