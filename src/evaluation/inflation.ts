// The parts of an F1 that a method gets without being any good.
import { firstRepeat, NONE } from '../decoding/problem.ts';
import { accuracyOver, meanAccuracy, meanOver, type Answer } from './contenders.ts';
import { pointF1, type Accuracy, type PairRule } from './metrics.ts';

type Routes = Pick<Answer, 'truths' | 'routes'>;

export interface Inflation extends Accuracy {
  /** Point F1 once the given stops are taken out of both routes. */
  otherStops: number;
  /** The share of routes that repeat a place. */
  repeatShare: number;
  /** The accuracy against each real trip in turn, in place of the closest of a query's trips. */
  eachTripPoint: number;
  eachTripPair: number;
}

/** A route without the given start and end. A further visit to either stays, and counts as a wrong stop. */
function otherStopsOf(route: number[], truth: number[], givesEnd: boolean): number[] {
  const rest = route.slice(route[0] === truth[0] ? 1 : 0);
  return givesEnd && rest.at(-1) === truth.at(-1) ? rest.slice(0, -1) : rest;
}

export function inflationOf(answers: Routes[], givesEnd: boolean, pairs: PairRule): Inflation {
  const otherStops = (truth: number[], route: number[]) => {
    const [real, predicted] = [truth, route].map((stops) => otherStopsOf(stops, truth, givesEnd));
    return real.length + predicted.length === 0 ? 1 : pointF1(real, predicted);
  };
  const overRoutes = (measure: (route: number[], truths: number[][]) => number) =>
    meanOver(answers, ({ truths, routes }) => meanOver(routes, (route) => measure(route, truths)));
  const accuracy = (cases: Routes[]) =>
    meanAccuracy(cases, ({ truths, routes }) => accuracyOver(truths, routes, pairs));
  const eachTrip = accuracy(
    answers.flatMap(({ truths, routes }) => truths.map((truth) => ({ truths: [truth], routes }))),
  );
  return {
    ...accuracy(answers),
    otherStops: overRoutes((route, truths) =>
      truths.reduce((most, truth) => Math.max(most, otherStops(truth, route)), 0),
    ),
    repeatShare: overRoutes((route) => Number(firstRepeat(route) !== NONE)),
    eachTripPoint: eachTrip.pointF1,
    eachTripPair: eachTrip.pairF1,
  };
}

/** The same cases, answered by a route that is made from what is given. */
export function withRoutes(
  cases: Pick<Answer, 'truths'>[],
  routeFor: (trip: number[]) => number[],
): Routes[] {
  return cases.map(({ truths }) => ({ truths, routes: [routeFor(truths[0])] }));
}

/** Has the given stops right. No place has a negative index, so every other stop is wrong. */
export function givenOnlyRoute(trip: number[], givesEnd: boolean): number[] {
  return trip.map((place, t) => (t === 0 || (givesEnd && t === trip.length - 1) ? place : -t));
}

/** Stays at the start for half of the trip's stops, and at its end for the rest. */
export function twoEndsRoute(trip: number[]): number[] {
  return trip.map((_, t) => (t < trip.length / 2 ? trip[0] : trip[trip.length - 1]));
}
