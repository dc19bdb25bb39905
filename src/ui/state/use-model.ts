import { useMemo } from 'react';
import type { City } from '../../cities/city.ts';
import type { Case } from '../../evaluation/experiment.ts';
import { LEARNED_MODELS, modelsFor, type ModelId } from '../../models/catalogue.ts';
import { useFields, useLink } from './store.ts';
import { alreadyTrained, train, type Trained } from './training.ts';
import { useJob, type Job, type JobState } from './use-job.ts';

/** A model, trained with the link's options. `heldOut` must keep its identity while it means the same case. */
export function useModel(city: City | undefined, id: ModelId, heldOut?: Case): JobState<Trained> {
  const { c, rivals } = useFields('c', 'rivals');
  const training = useMemo(() => city && { city, id, c, rivals, heldOut }, [city, id, c, rivals, heldOut]);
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
