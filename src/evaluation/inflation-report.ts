// What inflates a table of scores, in the words and columns that both the app and the command line show.
import { percent } from '../common/format.ts';
import type { Contender } from './contenders.ts';
import type { PairRule, ProtocolId } from './experiment.ts';
import { givenOnlyRoute, inflationOf, twoEndsRoute, withRoutes, type Inflation } from './inflation.ts';
import { PROTOCOLS } from './protocols.ts';
import { PUBLISHED_START_END } from './published-start-end.ts';

const COLUMNS: [name: string, key: keyof Inflation][] = [
  ['Point F1', 'pointF1'],
  ['Pair F1', 'pairF1'],
  ['Point F1 on the other stops', 'otherStops'],
  ['Routes that repeat a place', 'repeatShare'],
];

const EACH_TRIP: typeof COLUMNS = [
  ['Point F1 against each trip', 'eachTripPoint'],
  ['Pair F1 against each trip', 'eachTripPair'],
];

/** Says whether a route that goes nowhere beats the methods published for this city. */
function twoEndsSentence(score: number, city = ''): string {
  const published = Object.values(PUBLISHED_START_END).flatMap((cities) => cities[city]?.[1] ?? []);
  const best = Math.max(...published).toFixed(3);
  const against = published.every((theirs) => score > theirs)
    ? `, above every published method (the best has ${best})`
    : ` (the best published method has ${best})`;
  return `Under the 2016 pair rule, which counts a repeated pair each time, a route that only repeats its start and its end gets a pair F1 of ${score.toFixed(3)} here${published.length > 0 ? against : ''}: a good reason to ask for routes with no loop.`;
}

/** The baselines are measured on the cases of the method that answered most. `contenders` must not be empty. */
export function inflationReport(
  contenders: Contender[],
  protocol: ProtocolId,
  pairs: PairRule,
  city?: string,
) {
  const { givesEnd } = PROTOCOLS[protocol];
  const [{ answers }] = contenders.toSorted((a, b) => b.answers.length - a.answers.length);
  const longTrips = answers.flatMap(({ truths }) =>
    truths.filter(({ length }) => length >= 3).map((truth) => ({ truths: [truth] })),
  );
  const givenOnly = inflationOf(
    withRoutes(answers, (trip) => givenOnlyRoute(trip, givesEnd)),
    givesEnd,
    pairs,
  );
  const twoEnds =
    longTrips.length > 0 ? inflationOf(withRoutes(longTrips, twoEndsRoute), true, 'cikm16') : undefined;
  const methods = contenders.map(
    ({ name, answers }) => [name, inflationOf(answers, givesEnd, pairs)] as const,
  );
  const given = givesEnd ? 'the start and the end' : 'the start';
  const lines = [
    [`Only ${given} right`, givenOnly] as const,
    ...(givesEnd && twoEnds ? [['Only repeats its two ends (2016 pair rule)', twoEnds] as const] : []),
    ...methods,
  ];
  const columns = givesEnd ? COLUMNS : [...COLUMNS, ...EACH_TRIP];
  const write = (one: Inflation, key: keyof Inflation) =>
    key === 'repeatShare' ? percent(one[key], 1) : one[key].toFixed(3);
  return {
    figures: { givenOnly, twoEnds, methods: Object.fromEntries(methods) },
    header: ['Route', ...columns.map(([name]) => name)],
    rows: lines.map(([name, one]) => [name, ...columns.map(([, key]) => write(one, key))]),
    values: lines.map(([name, one]) => [name, ...columns.map(([, key]) => one[key])]),
    /** How many rows come before those of the methods. */
    baselines: lines.length - methods.length,
    sentence: twoEnds && twoEndsSentence(twoEnds.pairF1, city),
    note: `Every method is given ${given}, and earns a score for that. The other stops are those that it must find.${givesEnd ? '' : " The paper scores a route against the closest of its query's trips. The last two columns score it against each trip in turn, so a query with many trips counts more there."}`,
  };
}
