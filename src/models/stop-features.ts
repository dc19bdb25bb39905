import { distanceKm } from '../cities/geo.ts';
import { portable, weightedTerms, type ScoredQuery, type Scorer } from './model.ts';
import { groupBy } from '../common/group-by.ts';
import { dot } from '../common/vectors.ts';
import { NEIGHBOURHOODS } from './neighbourhoods.ts';
import { fitScaling, type Scaling } from './scaling.ts';
import { MEASURES, type PlaceStatistics } from './statistics.ts';

/** All that is needed to compute the features φ(query, place). The scaling is fitted on the training set. */
export interface StopFeatures {
  statistics: PlaceStatistics;
  /** Each column has a name. The columns of a one-hot group share a name. */
  names: string[];
  scaling: Scaling;
  /** Whether there are columns about the query's end. */
  withEnd: boolean;
}

const sign = (holds: boolean) => (holds ? 1 : -1);

function writeRaw(
  statistics: PlaceStatistics,
  { start, length, end }: ScoredQuery,
  withEnd: boolean,
  place: number,
  row: Float64Array,
): Float64Array {
  const { category, categories, neighbourhood, positions } = statistics;
  let column = categories + NEIGHBOURHOODS;
  row.fill(-1, 0, column);
  row[category[place]] = 1;
  row[categories + neighbourhood[place]] = 1;
  for (const measure of MEASURES) {
    const values = statistics[measure];
    row[column++] = values[place] < 1 ? -10 : portable(Math.log10(values[place]));
    row[column++] = values[place] - values[start];
  }
  row[column++] = length;
  for (const given of withEnd && end !== undefined ? [start, end] : [start]) {
    row[column++] = sign(category[place] === category[given]);
    row[column++] = sign(neighbourhood[place] === neighbourhood[given]);
    row[column++] = portable(distanceKm(positions[given], positions[place]));
  }
  return row;
}

/** If the training queries have ends, the features describe the end too. */
export function fitStopFeatures(statistics: PlaceStatistics, queries: ScoredQuery[]): StopFeatures {
  const withEnd = queries.some(({ end }) => end !== undefined);
  const names = [
    ...new Array<string>(statistics.categories).fill('Kind of place'),
    ...new Array<string>(NEIGHBOURHOODS).fill('Neighbourhood'),
    'Number of visitors',
    'Visitors, compared with the start',
    'Number of visits',
    'Visits, compared with the start',
    'Length of stay',
    'Stay, compared with the start',
    'Number of stops',
    'Same kind as the start',
    'Same area as the start',
    'Distance from the start',
    ...(withEnd ? ['Same kind as the end', 'Same area as the end', 'Distance to the end'] : []),
  ];
  // The length has one column to itself, so one query for each pair of ends and one for each length give every extreme.
  const oneOfEach = (keyOf: (query: ScoredQuery) => string) =>
    groupBy(queries, keyOf).map(([first]) => first);
  const extremes = new Set([
    ...oneOfEach(({ start, end }) => [start, end].join()),
    ...oneOfEach(({ length }) => `${length}`),
  ]);
  function* rows() {
    const row = new Float64Array(names.length);
    for (const query of extremes)
      for (const place of statistics.candidates) yield writeRaw(statistics, query, withEnd, place, row);
  }
  return { statistics, names, withEnd, scaling: fitScaling(names.length, rows()) };
}

/** φ for one query, one row for each of the city's places. */
export function stopMatrix(
  { statistics, names, scaling, withEnd }: StopFeatures,
  query: ScoredQuery,
): Float64Array {
  const width = names.length;
  const matrix = new Float64Array(statistics.positions.length * width);
  const row = new Float64Array(width);
  for (const place of statistics.candidates) {
    writeRaw(statistics, query, withEnd, place, row);
    for (let i = 0; i < width; i++) matrix[place * width + i] = row[i] * scaling.factor[i] + scaling.shift[i];
  }
  return matrix;
}

/** Scores a stop by α = w·φ. Every step scores 0. */
export function stopScorer(features: StopFeatures, weights: Float64Array, query: ScoredQuery): Scorer {
  const matrix = stopMatrix(features, query);
  return {
    stop: (place) => dot(weights, matrix, place * weights.length),
    step: () => 0,
    terms: (_, to) => weightedTerms(features.names, weights, matrix, to * weights.length),
  };
}
