import { useMemo } from 'react';
import type { City, Query } from '../../cities/city.ts';
import { LEARNED_MODELS, modelsFor, type ModelId } from '../../models/catalogue.ts';
import { useLink } from './store.ts';
import { alreadyTrained, train, type Trained } from './training.ts';
import { useJob, type Job, type JobState } from './use-job.ts';

/** A trained model. `heldOut` must keep its identity while it means the same query. */
export function useModel(city: City | undefined, id: ModelId, c: number, heldOut?: Query): JobState<Trained> {
  const training = useMemo(() => city && { city, id, c, heldOut }, [city, id, c, heldOut]);
  const known = training && alreadyTrained(training);
  const work = useMemo(
    (): Job<Trained> | undefined => training && ((signal, report) => train(training, report, signal)),
    [training],
  );
  const job = useJob(known ? undefined : work);
  return known ? { ...job, value: known } : job;
}

/** The link's model, or the city's default where that one cannot serve it. */
export function useModelId(city: City | undefined): ModelId {
  const wanted = useLink((state) => state.model);
  const possible = useMemo(() => (city ? modelsFor(city) : LEARNED_MODELS), [city]);
  return wanted && possible.includes(wanted) ? wanted : possible[0];
}
