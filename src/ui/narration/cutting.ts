import { listed, plural } from '../../common/format.ts';
import { soFar, type Narrator } from './frame.ts';
import { loopScene, partlyFaded, routeScene, type Scene } from './scene.ts';
import { breakdown, routeToMend } from './viterbi.ts';

/** The kept head, the step that repeats in the alarm colour, and the tail falling away. */
function cutScene(stops: number[], position: number): Scene {
  const scene = routeScene(stops, (t) => (t < position ? 'main' : t === position ? 'alarm' : 'fallen'));
  if (position === stops.length) return scene;
  return {
    legs: scene.legs,
    stops: scene.stops.filter(({ tone }) => tone !== 'fallen'),
    at: position,
    flag: { place: stops[position], position, text: 'cut here' },
  };
}

export const walk: Narrator<'walk'> = ({ stops, position }, context) => ({
  sentence: `Stop ${position + 1}, ${context.format.name(stops[position])}, is new. Keep it and walk on.`,
  scene: { ...partlyFaded(routeToMend(stops, context), (t) => t <= position), at: position },
  detail: breakdown(stops.slice(0, position + 1)),
});

export const cut: Narrator<'cut'> = ({ stops, position }, context) => ({
  sentence: `Stop ${position + 1} returns to ${context.format.name(stops[position])}, which was stop ${stops.indexOf(stops[position]) + 1}. Cut here, and lose ${plural(stops.length - position, 'stop')}.`,
  scene: cutScene(stops, position),
  detail: breakdown(stops.slice(0, position)),
});

export const attempt: Narrator<'attempt'> = ({ stops, kept, leads }, context) => {
  const attempts = soFar(context, 'attempt');
  const { length: most, shortest = most } = context.problem;
  const wanted = shortest < most ? `${shortest} to ${most}` : most;
  const standing =
    attempts.length === 1 ? '' : leads ? ' That is the closest yet.' : ' That is no closer than before.';
  const outcome = kept === stops.length ? 'it has no repeat' : `cutting at its first repeat leaves ${kept}`;
  return {
    sentence: `Ask Viterbi for ${stops.length} stops: ${outcome}, and ${wanted} are wanted.${kept >= shortest && kept <= most ? ' That will do.' : standing}`,
    scene: cutScene(stops, kept),
    detail: { title: 'Attempts', kind: 'attempts', attempts },
  };
};

/** The places that are kept, unnumbered, in front of the route that they came from. */
function distinctScene(stops: number[], places: number[]): Scene {
  const { legs } = partlyFaded(loopScene(stops), () => false);
  return { legs, stops: places.map((place) => ({ place, tone: 'main' })) };
}

export const distinct: Narrator<'distinct'> = ({ stops, places }, context) => ({
  sentence: `It has ${plural(places.length, 'distinct place')}: ${listed(places.map(context.format.name), 4)}. Keep those, and find their best order.`,
  scene: distinctScene(stops, places),
  detail: breakdown(stops),
});
