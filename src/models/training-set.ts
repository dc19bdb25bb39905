import { tripsByQuery, type Query, type Trip } from '../cities/city.ts';
import { groupBy } from '../common/group-by.ts';
import { seededRandom, shuffled } from '../common/random.ts';

/**
 * The time and memory of training grow with queries × places and with stops × places. A city that is over either
 * limit is trained on a seeded sample.
 */
const MOST_QUERY_PLACES = 300_000;
const MOST_STOP_PLACES = 6_000_000;

/** Identical trips, merged into one weighted example. */
export interface Example {
  stops: number[];
  count: number;
}

export interface QueryExamples extends Query {
  end?: number;
  examples: Example[];
}

export function allExamples(trips: Trip[]): QueryExamples[] {
  return tripsByQuery(trips).map(({ start, length, trips: ofQuery }) => {
    const merged = new Map<string, Example>();
    for (const { stops } of ofQuery) {
      const key = stops.join();
      merged.set(key, { stops, count: (merged.get(key)?.count ?? 0) + 1 });
    }
    return { start, length, examples: [...merged.values()] };
  });
}

/** The examples to fit weights on, by query. Counts and statistics always use every trip. */
export function trainingSet(
  trips: Trip[],
  places: number,
  mostStopPlaces = MOST_STOP_PLACES,
): QueryExamples[] {
  const queries = allExamples(trips);
  const random = seededRandom(1);
  const mostQueries = Math.floor(MOST_QUERY_PLACES / places);
  const kept = queries.length > mostQueries ? shuffled(queries, random).slice(0, mostQueries) : queries;
  const stops = kept.reduce((total, { length, examples }) => total + length * examples.length, 0);
  const share = mostStopPlaces / (stops * places);
  if (share >= 1) return kept;
  return kept.map((query) => ({
    ...query,
    examples: shuffled(query.examples, random).slice(0, Math.ceil(share * query.examples.length)),
  }));
}

/** The examples that have a middle stop, by start, length and end. */
export function trainingSetWithEnds(trips: Trip[], places: number): QueryExamples[] {
  const longer = trips.filter(({ stops }) => stops.length > 2);
  // Each example may become a query of its own, and it has at least three stops.
  return trainingSet(longer, places, 3 * MOST_QUERY_PLACES).flatMap((query) =>
    groupBy(query.examples, ({ stops }) => `${stops.at(-1)}`).map((examples) => ({
      ...query,
      end: examples[0].stops.at(-1),
      examples,
    })),
  );
}
