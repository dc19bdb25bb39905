import type { ReactNode } from 'react';
import { countsOf, hasRoutes, type City } from '../../cities/city.ts';
import { routeKm } from '../../cities/geo.ts';
import type { MethodId } from '../../decoding/methods.ts';
import type { Recording } from '../../decoding/recording.ts';
import { DataTable } from '../charts/DataTable.tsx';
import { count, km, listed, plural, time } from '../format.ts';
import { loopScene, over, repeatedPlaces, routeScene, type Scene } from '../presenters/scene.ts';
import { tied } from '../presenters/voice.ts';

export const TOUR_METHODS = ['viterbi', 'loop-elim', 'greedy', 'branch-bound'] as const;
export type TourRuns = Record<(typeof TOUR_METHODS)[number], Recording>;

export interface Slide {
  title: string;
  body: ReactNode;
  scene: Scene;
  method: MethodId;
}

/** The story in plain words. Every number and every claim comes from the runs, so it holds for any city and query. */
export function slidesOf(city: City, runs: TourRuns): Slide[] {
  const [walk, cut, greedy, best] = TOUR_METHODS.map((method) => runs[method].routes[0]);
  const name = (place: number) => city.places[place].name;
  const wanted = walk.stops.length;
  const seen = new Set(walk.stops).size;
  const loops = seen < wanted;
  const distance = (stops: number[]) => (city.schematic ? '–' : km(routeKm(city.places, stops)));
  const greedyIsBest = greedy.stops.length === wanted && tied(greedy.score, best.score);
  const proven = runs['branch-bound'].status === 'optimal';
  const trips = `${count(countsOf(city).trips)} ${city.source === 'simulated' ? 'simulated' : 'real'} trips`;
  const row = (label: string, method: keyof TourRuns, isBest: boolean) => {
    const { routes, ms } = runs[method];
    return [
      label,
      `${new Set(routes[0].stops).size} of ${wanted}`,
      distance(routes[0].stops),
      time(ms),
      isBest ? 'yes' : 'no',
    ];
  };
  const rows = [
    row('Do nothing', 'viterbi', !loops),
    row('Stop early', 'loop-elim', !loops),
    row('Step by step', 'greedy', greedyIsBest),
    row('Search', 'branch-bound', proven),
  ];

  return [
    {
      title: `A day in ${city.name}`,
      body: `A visitor stands at ${name(walk.stops[0])} and has time for ${plural(wanted, 'place')}. The computer ${hasRoutes(city) ? `has studied ${trips}, and ` : ''}can give any tour a mark. Surely it only has to pick the tour with the top mark?`,
      scene: routeScene(walk.stops.slice(0, 1)),
      method: 'viterbi',
    },
    {
      title: loops ? 'The top tour goes round in circles' : 'This time, the top tour is fine',
      body: loops
        ? `It keeps coming back to ${listed(repeatedPlaces(walk.stops).map(name))}, because a good place earns its points on every visit. The visitor was promised ${wanted} places, and sees ${seen}.`
        : 'It never visits a place twice. Often it does, because a good place earns its points on every visit: ask for more stops to see that happen.',
      scene: loopScene(walk.stops),
      method: 'viterbi',
    },
    {
      title: 'Remedy one: stop early',
      body: `End the tour just before it first repeats itself. That is quick and simple${loops ? `, but the visitor gets only ${cut.stops.length} of the ${wanted} places` : ', and here nothing needs cutting'}.`,
      scene: over(routeScene(cut.stops), walk.stops),
      method: 'loop-elim',
    },
    {
      title: 'Remedy two: go step by step',
      body: `At each place, walk to the most tempting one not yet seen. That gives ${plural(greedy.stops.length, 'different place')}. It never plans ahead, ${greedyIsBest ? 'but here it is lucky: no tour without repeats has a better mark' : 'and here that costs it the best tour'}.`,
      scene: routeScene(greedy.stops),
      method: 'greedy',
    },
    {
      title: 'Remedy three: search',
      body: `Rule out every tour that cannot win, until one is left. ${proven ? 'This tour is certain to have the top mark among those without repeats' : 'Time ran out, and this is the best tour found so far'}. The search took ${time(runs['branch-bound'].ms)}; longer tours take longer.`,
      scene: routeScene(best.stops),
      method: 'branch-bound',
    },
    {
      title: 'What each one costs',
      body: (
        <DataTable
          table={{
            caption: 'What each remedy costs',
            header: ['Remedy', 'Places', 'Straight line', 'Time', 'Best?'],
            rows,
          }}
        />
      ),
      scene: over(routeScene(best.stops), walk.stops),
      method: 'branch-bound',
    },
  ];
}
