import { useMemo } from 'react';
import type { City } from '../../cities/city.ts';
import type { Case } from '../../evaluation/experiment.ts';
import { LEARNED_MODELS, modelsFor, PLAN_MODEL, type ModelId } from '../../models/catalogue.ts';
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

/** The models to offer for a city. Plan's model stays in the link after a plan, so screens with no use for it leave it out. */
export function useModelIds(city: City | undefined, withoutPlan = false): ModelId[] {
  return useMemo(
    () => (city ? modelsFor(city) : LEARNED_MODELS).filter((id) => !withoutPlan || id !== PLAN_MODEL),
    [city, withoutPlan],
  );
}

/** The link's model, or the first on offer where that one is not. */
export function useModelId(city: City | undefined, withoutPlan?: boolean): ModelId {
  const wanted = useLink((state) => state.model);
  const possible = useModelIds(city, withoutPlan);
  return wanted && possible.includes(wanted) ? wanted : possible[0];
}
