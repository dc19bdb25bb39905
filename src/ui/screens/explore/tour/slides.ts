// The tour's story in plain words. Every number and every claim comes from the runs, so it holds for any city and query.
import { countsOf, hasRoutes, type City } from '../../../../cities/city.ts';
import { walkingIn } from '../../../../cities/walking.ts';
import { listed, plural, sentences } from '../../../../common/format.ts';
import { sum } from '../../../../common/numbers.ts';
import { METHODS } from '../../../../decoding/methods.ts';
import type { Recording } from '../../../../decoding/recording.ts';
import { publishedScore } from '../../../../evaluation/published.ts';
import { LEARNED_MODELS, type ModelId } from '../../../../models/catalogue.ts';
import { points, tied, type Formatter } from '../../../narration/formatter.ts';
import { loopScene, over, repeatedPlaces, routeScene, type Scene } from '../../../narration/scene.ts';
import { lookOf } from '../../../views/methods/method-style.ts';

export const TOUR_METHODS = ['viterbi', 'loop-elim', 'greedy', 'branch-bound'] as const;
const NAMES = ['The top score', 'Stop early', 'Step by step', 'Search'];
type TourRuns = Record<(typeof TOUR_METHODS)[number], Recording>;

/** A walk on a map of its own, and what it gives a visitor. */
export interface Walk {
  name: string;
  stops: number[];
  /** The different places that it visits, with its start. */
  sights: number;
  /** On foot, rounded as it is shown. A city with no real positions has none. */
  km?: number;
  /** Its score, as it is shown. A walk that ends early has none, since scores compare only at one length. */
  points?: string;
  /** The stops that are closed when it arrives. They are not among its sights. It is absent where no hours are known. */
  locked?: number;
  scene: Scene;
  color: string;
  /** It was planned against the clock, so its legs are walks on the ground and not a method's steps. */
  timed?: boolean;
}

export interface Slide {
  title: string;
  /** One sentence. */
  text: string;
  /** The pictures, from left to right. `visitors` is the map of the city's trips. */
  pictures: (Walk | 'visitors')[];
  /** What must be known before the slide is believed. */
  note?: string;
}

export const LINES_NOTE = 'The thicker a line, the more visitors went that way.';

export function walkOf(city: City, name: string, stops: number[], color: string): Walk {
  const walking = walkingIn(city);
  const km = sum(stops.slice(1).map((to, t) => walking.km(stops[t], to)));
  return {
    name,
    stops,
    color,
    sights: new Set(stops).size,
    km: city.schematic ? undefined : Math.round(10 * km) / 10,
    scene: loopScene(stops),
  };
}

/** How far a tour matches real visitors. A figure is quoted only where it was measured on this very city and model. */
export function evidenceNote(city: City, model: ModelId): string {
  if (city.source === 'simulated')
    return `${city.name}'s trips are simulated, so they cannot show what real visitors do.`;
  if (!hasRoutes(city))
    return `${city.name} has no trips, so we cannot tell whether visitors walk like this.`;
  const [search, greedy] = (['ilp', 'greedy'] as const).map((method) => {
    const score = publishedScore(city.id, 'all', 'pointF1', method);
    return score && Math.round(100 * score.mean);
  });
  if (!search || !greedy || model !== 'sr' || city.edited)
    return `The Results screen can test how well such tours match the visitors of ${city.name}.`;
  return `In a published test on ${city.name}, ${search}% of the search's sights, counting the start, were on a real visitor's walk. Going step by step got ${greedy}%.`;
}

/** The slides before the last: what the computer knows, the loop, and three ways to mend it. */
export function slidesOf(
  city: City,
  model: ModelId,
  closed: number[],
  runs: TourRuns,
  format: Formatter,
): Slide[] {
  const { name } = format;
  const routes = TOUR_METHODS.map((method) => runs[method].routes[0]);
  const wanted = routes[0].stops.length;
  const scores = format.scores(routes.map(({ score }) => score));
  const [top, cut, greedy, best] = routes.map(({ stops }, index): Walk => ({
    ...walkOf(city, NAMES[index], stops, lookOf(METHODS[TOUR_METHODS[index]]).color),
    points: stops.length === wanted ? points(scores[index]) : undefined,
  }));
  const loops = top.sights < wanted;
  const proven = runs['branch-bound'].status === 'optimal';
  const greedyIsBest = greedy.points && tied(routes[2].score, routes[3].score);
  const gain = greedy.points ? `earns ${best.points} instead of ${scores[2]}` : `sees all ${wanted} sights`;
  const further = (best.km ?? 0) - (greedy.km ?? 0);
  const cost = further > 0 ? ', but it walks further' : further < 0 ? ', and it walks less' : '';

  const trips = plural(countsOf(city).trips, city.source === 'simulated' ? 'simulated trip' : 'real trip');
  const tours = `any tour of ${plural(wanted, 'sight')} from ${name(top.stops[0])}`;
  const scoring = LEARNED_MODELS.includes(model)
    ? `From ${trips}, the computer has learned to score ${tours}.`
    : `The computer scores ${tours} by ${city.given ? 'your own numbers' : 'distance and any ratings'}.`;
  const walking = !city.schematic && walkingIn(city).describe();
  const called = (method: keyof TourRuns) =>
    `On the other screens, “${NAMES[TOUR_METHODS.indexOf(method)]}” is called ${METHODS[method].name}.`;
  return [
    {
      title: `A day in ${city.name}`,
      text: scoring,
      pictures: ['visitors'],
      note: sentences(
        hasRoutes(city) && LINES_NOTE,
        closed.length > 0 && `${listed(closed.map(name))} ${closed.length > 1 ? 'are' : 'is'} closed today.`,
      ),
    },
    {
      title: loops
        ? 'The tour with the top score goes in circles'
        : 'Here, the tour with the top score is fine',
      text: loops
        ? `It goes back to ${listed(repeatedPlaces(top.stops).map(name))}, because a good sight earns its points on every visit.`
        : 'It visits no sight twice, though a longer tour often does, because a good sight earns its points on every visit.',
      pictures: ['visitors', top],
      note: sentences(called('viterbi'), walking),
    },
    {
      title: loops ? 'We could stop before it repeats' : 'There is no repeat to cut off',
      text: loops
        ? `The day then ends at ${name(cut.stops[cut.stops.length - 1])}, after only ${cut.sights} of the ${wanted} sights.`
        : `A tour that repeats can be stopped early, but this one already has all ${wanted} sights.`,
      pictures: [top, { ...cut, scene: over(routeScene(cut.stops), top.stops) }],
      note: sentences(called('loop-elim'), walking),
    },
    {
      title: 'We could go step by step',
      text: `The visitor always walks on to the best new sight, ${greedy.sights < wanted ? `but gets stuck after ${plural(greedy.sights, 'sight')}` : `and so sees all ${wanted}, but never looks ahead`}.`,
      pictures: [cut, greedy],
      note: sentences(called('greedy'), walking),
    },
    {
      title: 'Or we can search all the tours',
      text: greedyIsBest
        ? `Here the search finds nothing better than going step by step${proven ? '' : ', though it stopped before it had ruled out every tour'}.`
        : `The best tour ${proven ? 'with no repeat' : 'that the search found before it stopped'} ${gain}${cost}.`,
      pictures: [greedy, best],
      note: sentences(
        LEARNED_MODELS.includes(model) &&
          'Points are the computer’s guess at what visitors like, not a measure of distance.',
        evidenceNote(city, model),
        called('branch-bound'),
        walking,
      ),
    },
  ];
}
