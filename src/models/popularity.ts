import type { Recipe } from './model.ts';
import { placeStatistics } from './statistics.ts';

/** α is a place's number of distinct visitors, and β is 0. */
export const train: Recipe<number[]>['train'] = (data) => placeStatistics(data).popularity;

export const scorer: Recipe<number[]>['scorer'] = (visitors) => ({
  stop: (place) => visitors[place],
  step: () => 0,
  terms: (_, to) => [{ name: 'Number of visitors', value: visitors[to] }],
});
