import { useMemo } from 'react';
import type { City, Query, TripData } from '../../cities/city.ts';
import { LEARNED_MODELS, modelsFor, type ModelId } from '../../models/catalogue.ts';
import type { Model } from '../../models/registry.ts';
import { lanes } from './lanes.ts';
import { useLink } from './store.ts';
import { useJob, type Job, type JobState } from './use-job.ts';

export interface Trained {
  model: Model;
  /** A query that shows the city off. */
  opening: Query;
}

const KEPT = 8;
const trained = new WeakMap<City, Map<string, Trained>>();

/** A city without its outline, which workers have no use for. */
export function tripDataOf({ places, trips, given }: TripData): TripData {
  return { places, trips, given };
}

/** Trains a model in a worker, on all trips or on all but one query's. The latest few are kept. */
export function useModel(city: City | undefined, id: ModelId, c: number, heldOut?: Query): JobState<Trained> {
  const [start, length] = [heldOut?.start, heldOut?.length];
  const key = [id, c, start, length].join();
  const known = city && trained.get(city)?.get(key);
  const train = useMemo(
    (): Job<Trained> | undefined =>
      city &&
      (async (signal, report) => {
        const data = tripDataOf(city);
        const held = start === undefined || length === undefined ? [] : [{ start, length }];
        const model = await lanes.training.run((api) => api.train(data, id, c, held, report), signal);
        const opening =
          held.at(0) ?? (await lanes.training.run((api) => api.openingQuery(data, model), signal));
        const result = { model, opening };
        trained.set(city, new Map([...(trained.get(city) ?? []), [key, result] as const].slice(-KEPT)));
        return result;
      }),
    [city, id, c, start, length, key],
  );
  const job = useJob(known ? undefined : train);
  return known ? { ...job, value: known } : job;
}

/** The link's model, or the city's default where that one cannot serve it. */
export function useModelId(city: City | undefined): ModelId {
  const wanted = useLink((state) => state.model);
  const possible = useMemo(() => (city ? modelsFor(city) : LEARNED_MODELS), [city]);
  return wanted && possible.includes(wanted) ? wanted : possible[0];
}
