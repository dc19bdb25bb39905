import { sum } from '../common/numbers.ts';
import type { Recipe } from './model.ts';
import { placeStatistics } from './statistics.ts';
import { chance, fitTransitions, TRANSITION_NAMES, type Transitions } from './transitions.ts';

interface MarkovChain {
  steps: Transitions[];
  /** How many candidates fall in the same five classes as each place. */
  alike: number[];
  /** Each row's total before it is normalised. */
  totals: number[];
}

function weightOf({ steps, alike }: Omit<MarkovChain, 'totals'>, from: number, to: number): number {
  return steps.reduce((product, table) => product * chance(table, from, to), 1) / alike[to];
}

/** β is the log of the product of ψ's five probabilities, shared among places of the same classes. α is 0. */
export const train: Recipe<MarkovChain>['train'] = (data) => {
  const statistics = placeStatistics(data);
  const { candidates } = statistics;
  const steps = fitTransitions(statistics, data.trips);
  const classes = data.places.map((_, place) => steps.map(({ classOf }) => classOf[place]).join());
  const alike = classes.map((own) =>
    Math.max(1, candidates.filter((place) => classes[place] === own).length),
  );
  const totals = data.places.map((_, from) =>
    sum(candidates.map((to) => (to === from ? 0 : weightOf({ steps, alike }, from, to)))),
  );
  return { steps, alike, totals };
};

export const scorer: Recipe<MarkovChain>['scorer'] = (chain) => ({
  stop: () => 0,
  step: (from, to) => Math.log(weightOf(chain, from, to) / chain.totals[from]),
  terms: (from, to) => [
    ...chain.steps.map((table, i) => ({
      name: TRANSITION_NAMES[i],
      value: Math.log(chance(table, from, to)),
    })),
    { name: 'Shared with similar places', value: -Math.log(chain.alike[to]) },
    { name: 'Making chances sum to 1', value: -Math.log(chain.totals[from]) },
  ],
});
