import type { Place } from '../cities/city.ts';
import { median } from '../common/numbers.ts';
import { distanceKm } from '../cities/geo.ts';
import type { Recipe } from './model.ts';

/** The best-rated place scores this much more than the worst-rated one. A step of typical length costs 1. */
const RATING_WORTH = 3;

type Fit = { places: Place[]; appeal: number[]; typicalKm: number };

/**
 * This model serves a city without trips, so it learns nothing. β is minus the distance, in units of the typical
 * distance to a nearest neighbour. α is the rating, scaled between the lowest and the highest. A place without a
 * rating gets the median.
 */
export const train: Recipe<Fit>['train'] = ({ places }) => {
  const ratings = places.flatMap(({ rating }) => rating ?? []);
  const lowest = Math.min(...ratings);
  const spread = Math.max(...ratings) - lowest;
  const appeal = places.map(({ rating }) =>
    spread > 0 ? (RATING_WORTH * ((rating ?? median(ratings)) - lowest)) / spread : 0,
  );
  const nearest = places.map((a) => Math.min(...places.map((b) => (a === b ? Infinity : distanceKm(a, b)))));
  return { places, appeal, typicalKm: Math.max(0.01, median(nearest)) };
};

export const scorer: Recipe<Fit>['scorer'] = ({ places, appeal, typicalKm }) => {
  const step = (from: number, to: number) => -distanceKm(places[from], places[to]) / typicalKm;
  return {
    stop: (place) => appeal[place],
    step,
    terms: (from, to) => [
      { name: 'Rating', value: appeal[to] },
      { name: 'Distance from the last stop', value: step(from, to) },
    ],
  };
};
