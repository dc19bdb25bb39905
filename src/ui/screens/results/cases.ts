// Two methods, case by case, as plain data.
import { count, plural } from '../../../common/format.ts';
import { METHODS } from '../../../decoding/methods.ts';
import { differenceOf, type Answer } from '../../../evaluation/contenders.ts';
import { formatInterval } from '../../../evaluation/estimate.ts';
import { closestTrip, METRICS } from '../../../evaluation/metrics.ts';
import { PROTOCOLS } from '../../../evaluation/protocols.ts';
import { rankOf, standingsOf } from '../../../evaluation/standings.ts';
import type { ModelId } from '../../../models/catalogue.ts';
import { DEFAULT_C, DEFAULT_RIVALS } from '../../../models/model.ts';
import { NO_LINKED_ROUTES, NO_RULES, type LinkState } from '../../state/fields.ts';
import { panelIdOf } from '../../state/resolve/panels.ts';
import { cellsOf, type Cells } from '../../views/export/tables.ts';
import { METRIC_WORDS, type Board, type Entrant, type View } from './boards.ts';

/** The method in question, and the one that it is set against. */
export type Pair = [Entrant, Entrant];

export interface CaseRow {
  answers: [Answer, Answer];
  /** The first one's score minus the second one's. */
  lead: number;
}

/** Every method with only the answers that count, the best first. */
export function rankedOn({ entrants, test }: Board, { metric }: View): Entrant[] {
  return standingsOf(entrants, test, metric).map(({ contender }) => contender);
}

/** Until they are chosen: the user's leading method, or else the last of ours, against the best of the others. */
export function pairIn(ranked: Entrant[], plus?: string, minus?: string): Pair {
  const withId = (wanted?: string) => ranked.find(({ id }) => id === wanted);
  const first = withId(plus) ?? ranked.find(({ ours }) => !ours) ?? ranked[ranked.length - 1];
  return [first, withId(minus) ?? ranked.find((one) => one !== first) ?? first];
}

/** The cases that both answered. */
export function caseRows([first, second]: Pair, { metric }: View): CaseRow[] {
  const others = new Map(second.answers.map((answer) => [answer.key, answer]));
  return first.answers.flatMap((answer) => {
    const other = others.get(answer.key);
    return other ? { answers: [answer, other], lead: answer[metric] - other[metric] } : [];
  });
}

export function summaryOf([first, second]: Pair, rows: CaseRow[], { metric, protocol }: View, asked: number) {
  const { unit } = PROTOCOLS[protocol];
  const [losses, wins] = [-1, 1].map((sign) => count(rows.filter(({ lead }) => sign * lead > 1e-9).length));
  const gap = differenceOf(first, second)[metric];
  const rank = gap && rankOf(gap);
  const verdict =
    rows.length < asked
      ? `That is no verdict on the city, which has ${plural(asked, ...unit)}.`
      : rank === 'level'
        ? 'That could be chance.'
        : `So ${first.name} is clearly ${rank ?? ''}.`;
  return {
    what: `${first.name} loses to ${second.name} on ${losses} of ${plural(rows.length, ...unit)}, and wins on ${wins}.`,
    why: gap
      ? `The mean gap in ${METRIC_WORDS[metric]}, with its 95% interval, is ${formatInterval(gap)}. ${verdict}`
      : '',
  };
}

/** A route, the trip that it was scored against, and that score. Of equal trips, the rival's own shows the gap best. */
export function evidenceOf({ truths, routes }: Answer, { metric, pairs }: View, rival?: Answer) {
  const theirs = rival?.routes.map((route) => closestTrip(truths, route, metric, pairs).trip) ?? [];
  return routes.map((route) => ({ route, ...closestTrip([...theirs, ...truths], route, metric, pairs) }));
}

/** Compare runs a method that has a `source`. Of any other, it can only draw the `route`. */
type Going = Pick<Entrant, 'name' | 'scored' | 'source'> & { route?: string[] };

/** Puts two methods on Compare. A link holds only one model of the user's and one route, so the first method goes first. */
export function panelsFor(pair: Going[], chosen: ModelId): Partial<LinkState> {
  const scored = pair.find((one) => one.scored)?.scored;
  const sourceOf = (one: Going) => ((one.scored ?? scored) === scored ? one.source : undefined);
  const methods = pair
    .flatMap((one) => sourceOf(one) ?? [])
    .map(({ model, method }) => panelIdOf({ model, method: METHODS[method] }, scored ? 'given' : chosen));
  const drawn = pair.find((one) => !sourceOf(one));
  return {
    scored,
    methods: methods.length > 0 ? [...new Set(methods)] : ['greedy'],
    route: drawn?.route ?? [],
    by: drawn?.name,
  };
}

/** The link to Compare for one route and the trip behind its number. Each method gets the model that its run had. */
export function linkOf(
  pair: Pair,
  { answers }: CaseRow,
  side: number,
  shown: { route: number[]; trip: number[] },
  view: View,
): Partial<LinkState> {
  const idsOf = (stops: number[], of = side) => stops.map((place) => pair[of].placeIds[place]);
  const sides = [side, 1 - side];
  const ours = sides.find((one) => pair[one].ours);
  const experiment = ours === undefined ? undefined : pair[ours].ours?.experiment;
  const { fold } = answers[ours ?? sides.find((one) => answers[one].fold) ?? side];
  const { model, rivals = DEFAULT_RIVALS } = experiment ?? view;
  const going = sides.map((one) => ({
    ...pair[one],
    // A link holds the settings of only one of our runs.
    source: pair[one].ours?.experiment === experiment || pair[one].scored ? pair[one].source : undefined,
    route: idsOf(one === side ? shown.route : answers[one].routes[0], one),
  }));
  const truth = idsOf(shown.trip);
  return {
    ...NO_RULES,
    ...NO_LINKED_ROUTES,
    screen: 'compare',
    start: truth[0],
    stops: truth.length,
    pin: undefined,
    holdout: true,
    protocol: view.protocol,
    model,
    rivals,
    truth,
    ...panelsFor(going, model),
    ...(experiment && { c: fold?.c ?? DEFAULT_C, width: experiment.width, diversity: experiment.diversity }),
    ...(PROTOCOLS[view.protocol].givesEnd && { end: truth.at(-1), trip: fold?.trip }),
  };
}

/** One line for each route of each method, with the trip behind each of its two scores. */
export function everyRoute(entrants: Entrant[], { pairs }: View): Cells {
  const records = entrants.flatMap(({ name, answers, placeIds }) => {
    const written = (stops: number[]) => stops.map((place) => placeIds[place]).join(' > ');
    return answers.flatMap(({ truths, routes, fold, prediction }) =>
      routes.map((route) => {
        const [point, pair] = METRICS.map((metric) => closestTrip(truths, route, metric, pairs));
        return {
          start: placeIds[truths[0][0]],
          stops: truths[0].length,
          trips: truths.length,
          viterbi_loops: fold && Number(fold.loops),
          method: name,
          stopped_early: Number(prediction.status === 'stopped'),
          route: written(route),
          point_f1: point.score,
          point_f1_trip: written(point.trip),
          pair_f1: pair.score,
          pair_f1_trip: written(pair.trip),
        };
      }),
    );
  });
  return cellsOf(records);
}
