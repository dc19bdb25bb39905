import type { Town } from '../cities/stays.ts';
import { duration } from '../common/format.ts';
import { range } from '../common/numbers.ts';
import { branchBound } from '../decoding/branch-bound/branch-bound.ts';
import {
  FORBIDDEN,
  repeatedColumns,
  stopScores,
  withStopScores,
  type ProblemWithStart,
} from '../decoding/problem.ts';
import type { Model } from '../models/registry.ts';
import { minutesOf, MOST_HOURS, problemFor, stayAt, type Request } from './request.ts';

/** One change to a request that has been tried, and that lets a route through. */
export interface Remedy {
  label: string;
  change: Partial<Request>;
}

export interface Advice {
  /** Why nothing fits. */
  reason: string;
  remedies: Remedy[];
}

const SECONDS = { quickest: 1, eachTrial: 0.15 };
/** Of the required places, this many are tried as the one to leave out, the longest visits first. */
const MOST_TRIED = 6;
/** A visit is not worth making in less than this share of its time. */
const LEAST_SHARE_OF_STAY = 1 / 3;

/** The least time in which the other rules can be met, if they can. It is the best route when each minute scores −1. */
function quickest(town: Town, model: Model, request: Request) {
  const problem = problemFor(town, model, { ...request, hours: undefined });
  const { stop, step } = minutesOf(town, request);
  const lost = (scores: Float64Array, minutes: Float64Array) =>
    scores.map((score, at) => (score === FORBIDDEN ? score : -minutes[at]));
  const timed = {
    ...problem,
    node: repeatedColumns(lost(stopScores(problem), stop), problem.length, problem.start),
    edge: lost(problem.edge, step),
  };
  const { status, routes } = branchBound(timed, { seconds: SECONDS.quickest });
  return routes.length > 0 ? { minutes: -routes[0].score, proven: status === 'optimal' } : undefined;
}

/** With every score at 0, the search ends at the first route that passes. */
function hasRoute(problem: ProblemWithStart): boolean {
  const zero = (score: number) => (score === FORBIDDEN ? score : 0);
  const flat = { ...withStopScores(problem, (_, score) => zero(score)), edge: problem.edge.map(zero) };
  return branchBound(flat, { seconds: SECONDS.eachTrial }).routes.length > 0;
}

/** For a request that no route meets: which rule to relax, and by how much. */
export function adviceFor(town: Town, model: Model, request: Request): Advice {
  const { places } = town;
  const {
    start,
    length,
    shortest = length,
    hours,
    end,
    roundTrip,
    must = [],
    closed = [],
    mostInARow,
  } = request;
  const helps = ({ change }: Remedy) => hasRoute(problemFor(town, model, { ...request, ...change }));
  /** The smallest of these changes that helps. */
  const first = (options: Remedy[]) => options.find(helps) ?? [];
  const least = hours === undefined ? undefined : quickest(town, model, request);
  const quarters = least && Math.ceil(least.minutes / 15);
  const longestFirst = must
    .filter((place) => place !== start && place !== end)
    .sort((a, b) => stayAt(places, request, b) - stayAt(places, request, a));

  /** The longest required visit, cut by the time that is missing, in steps of five minutes. */
  function shorterStay(): Remedy[] {
    const place = longestFirst.at(0);
    if (place === undefined || !least || hours === undefined) return [];
    const usual = stayAt(places, request, place);
    const minutes = 5 * Math.floor((usual - least.minutes + 60 * hours) / 5);
    const change = { stays: { ...request.stays, [place]: minutes } };
    return minutes >= LEAST_SHARE_OF_STAY * usual && minutes < usual
      ? [{ label: `Spend ${duration(minutes)} at ${places[place].name}`, change }]
      : [];
  }

  const remedies: Remedy[] = [
    quarters && quarters <= 4 * MOST_HOURS
      ? { label: `Allow ${duration(15 * quarters)}`, change: { hours: quarters / 4 } }
      : [],
    first(shorterStay()),
    longestFirst
      .slice(0, MOST_TRIED)
      .map((place) => ({
        label: `Do not require ${places[place].name}`,
        change: { must: must.filter((other) => other !== place) },
      }))
      .filter(helps),
    first(
      roundTrip || end !== undefined
        ? [{ label: 'Finish anywhere', change: { end: undefined, roundTrip: false } }]
        : [],
    ),
    first(
      range(mostInARow === undefined ? 0 : 4)
        .map((more) => (mostInARow ?? 0) + more + 1)
        .map((most) => ({ label: `Allow ${most} of one kind in a row`, change: { mostInARow: most } })),
    ),
    first(
      range(Math.min(8, shortest - 2))
        .map((fewer) => shortest - fewer - 1)
        .map((stops) => ({
          label: `Ask for ${stops} stops`,
          change: request.shortest === undefined ? { length: stops } : { shortest: stops },
        })),
    ),
    first(
      closed.length > 0 ? [{ label: 'Allow the places that are ruled out', change: { closed: [] } }] : [],
    ),
  ].flat();
  const reason =
    least && hours !== undefined
      ? `This needs ${least.proven ? '' : 'about '}${duration(least.minutes)}, and you have ${duration(60 * hours)}.`
      : `No walk meets all of these rules${hours === undefined ? '' : ', however long it takes'}.`;
  return { reason, remedies };
}
