// What a predictions file does not say, and its routes show: the protocol, and the city.
import type { TripData } from '../cities/city.ts';
import { indexerOf, meanOver } from './contenders.ts';
import type { ProtocolId } from './experiment.ts';
import type { PredictedRoute } from './predictions-file.ts';

/** A method that was told the end nearly always finishes there. One that was not often finishes elsewhere. */
export function protocolOf(rows: PredictedRoute[]): ProtocolId {
  const endsRight = meanOver(rows, ({ truth, prediction }) => Number(truth.at(-1) === prediction.at(-1)));
  return endsRight >= 0.9 ? 'start-end' : 'start-length';
}

/** The share of a file's different real routes that are trips of this city. */
export function shareOfTrips(rows: PredictedRoute[], { places, trips }: TripData): number {
  const indexOf = indexerOf(places);
  const known = new Set(trips.map(({ stops }) => stops.join()));
  const truths = new Set(rows.map(({ truth }) => truth.map(indexOf).join()));
  return meanOver([...truths], (truth) => Number(known.has(truth)));
}

/** Cities number their places alike, so a few short routes can match by chance. */
export function isOfCity(rows: PredictedRoute[], city: TripData): boolean {
  return shareOfTrips(rows, city) > 0.6;
}

/** The ids in a file's own routes that are not places of this city. */
export function unknownPlaces(rows: PredictedRoute[], { places }: TripData): string[] {
  const indexOf = indexerOf(places);
  return [...new Set(rows.flatMap(({ prediction }) => prediction))].filter(
    (id) => indexOf(id) >= places.length,
  );
}
