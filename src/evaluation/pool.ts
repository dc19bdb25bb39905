import { tripsByQuery, type Query, type TripData } from '../cities/city.ts';
import type { Fold } from './experiment.ts';

/** Runs every fold of a city. Each lane, usually a worker, takes the next query as soon as it is free. */
export async function runFolds(
  data: TripData,
  lanes: ((query: Query) => Promise<Fold>)[],
  onFold?: (fold: Fold) => void,
): Promise<Fold[]> {
  const queries = tripsByQuery(data.trips);
  const folds = new Array<Fold>(queries.length);
  let next = 0;
  await Promise.all(
    lanes.map(async (evaluate) => {
      while (next < queries.length) {
        const index = next++;
        folds[index] = await evaluate({ start: queries[index].start, length: queries[index].length });
        onFold?.(folds[index]);
      }
    }),
  );
  return folds;
}
