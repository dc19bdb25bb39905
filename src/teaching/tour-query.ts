import { startsByUse, type Position, type Query, type TripData } from '../cities/city.ts';
import { distanceKm } from '../cities/geo.ts';
import { sum } from '../common/numbers.ts';
import { branchBound } from '../decoding/branch-bound/branch-bound.ts';
import { greedy } from '../decoding/greedy.ts';
import { firstRepeat, NONE, type ProblemWithStart } from '../decoding/problem.ts';
import { viterbi } from '../decoding/viterbi.ts';
import { problemOf, type Model } from '../models/registry.ts';

const LENGTHS = [5, 6, 4];
/** The places tried as a start, times the places of the city, is at most this. */
const MOST_WORK = 2000;
const SEARCH_NODES = 2000;
/** A walk of two legs may be this many times as long as the straight line across them. More is a sharp turn back. */
const SHARPEST_TURN = 1.75;
/** One leg may be this share of the whole walk. */
const LONGEST_LEG = 0.5;

/** Whether a route keeps going: it makes no sharp turn, and never comes back near a stop that it has left. */
export function goesOnward(places: Position[], stops: number[]): boolean {
  const km = (a: number, b: number) => distanceKm(places[stops[a]], places[stops[b]]);
  return stops.every(
    (_, t) =>
      t < 2 ||
      (km(t - 2, t - 1) + km(t - 1, t) <= SHARPEST_TURN * km(t - 2, t) &&
        stops.slice(0, t - 1).every((__, earlier) => km(earlier, t) >= 0.8 * km(t - 1, t))),
  );
}

/** Where Viterbi loops, this gives the best loop-free route, and says whether Greedy misses it. */
function storyOf(problem: ProblemWithStart) {
  if (viterbi(problem).routes.every(({ stops }) => firstRepeat(stops) === NONE)) return undefined;
  const best = branchBound(problem, { budget: SEARCH_NODES }).routes.at(0);
  return best && { best, greedyMisses: greedy(problem).routes[0].score < best.score };
}

/** A length at which Viterbi loops and Greedy misses the best route, or else one with a loop. The query's own comes first. */
export function tourLength(model: Model, { start, length }: Query, closed: number[] = []): number {
  let fallback: number | undefined;
  for (const stops of new Set([length, ...LENGTHS, 7, 8, 9])) {
    const story =
      stops <= model.candidates.length && storyOf(problemOf(model, { start, length: stops }, closed));
    if (story && story.greedyMisses) return stops;
    if (story) fallback ??= stops;
  }
  return fallback ?? length;
}

/**
 * A query for the one-minute tour, from the most popular start that has one: Viterbi loops, and the best loop-free
 * route is one that a person would walk. A query where Greedy also misses that route is preferred.
 */
export function tourQuery(city: TripData, model: Model): Query | undefined {
  const { places } = city;
  const popular = [...new Set([...startsByUse(city), ...model.candidates])]
    .filter((place) => model.candidates.includes(place))
    .slice(0, Math.ceil(MOST_WORK / model.size));
  let fallback: Query | undefined;
  for (const length of LENGTHS.filter((stops) => stops <= model.candidates.length)) {
    for (const start of popular) {
      const { best, greedyMisses } = storyOf(problemOf(model, { start, length })) ?? {};
      if (!best || !goesOnward(places, best.stops)) continue;
      const legs = best.stops.slice(1).map((place, t) => distanceKm(places[best.stops[t]], places[place]));
      if (Math.max(...legs) > LONGEST_LEG * sum(legs)) continue;
      if (greedyMisses) return { start, length };
      fallback ??= { start, length };
    }
  }
  return fallback;
}
