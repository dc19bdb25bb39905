import type { City } from '../../cities/city.ts';
import { pathKm } from '../../cities/walking.ts';
import type { Route } from '../../decoding/problem.ts';
import { km, listed, plural } from '../../common/format.ts';
import { repeatedPlaces } from './scene.ts';

/** "for 1.0 km more walking". Empty where distances mean nothing, or hardly differ. */
export function extraWalking(city: City, before: Route, after: Route): string {
  const extra = pathKm(city, after.stops) - pathKm(city, before.stops);
  if (city.schematic || Math.abs(extra) < 0.05) return '';
  return `, for ${km(Math.abs(extra))} ${extra < 0 ? 'less' : 'more'} walking`;
}

/** What a visitor gains from `route` in place of Viterbi's `walk`, in one plain sentence. */
export function removalSentence(city: City, walk: Route, route: Route): string {
  const name = (place: number) => city.places[place].name;
  const [before, after] = [new Set(walk.stops).size, new Set(route.stops).size];
  if (before === walk.stops.length)
    return 'The best-scoring route has no loop here, so there was nothing to remove.';
  if (after < route.stops.length)
    return `This route still loops: it returns to ${listed(repeatedPlaces(route.stops).map(name))}.`;
  const cost = extraWalking(city, walk, route);
  return after > before
    ? `With no loop, this route shows the visitor ${plural(after, 'different place')} instead of ${before}${cost}.`
    : `Removing the loop spares the visitor ${plural(walk.stops.length - before, 'repeat visit')} and leaves ${plural(after, 'place')}${cost}.`;
}
