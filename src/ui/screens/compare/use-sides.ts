import { useMemo } from 'react';
import type { City } from '../../../cities/city.ts';
import { checkStart, checkVisit } from '../../../cities/query.ts';
import { messageOf } from '../../../common/errors.ts';
import type { MethodId } from '../../../decoding/methods.ts';
import type { Case } from '../../../evaluation/experiment.ts';
import { MODEL_IDS, MODELS, type ModelId } from '../../../models/catalogue.ts';
import type { Model } from '../../../models/registry.ts';
import { doubtAbout, type Request } from '../../../planning/request.ts';
import type { Pairing } from '../../../teaching/survey.ts';
import type { Trained } from '../../state/training.ts';
import type { JobState } from '../../state/use-job.ts';
import { useModel } from '../../state/use-model.ts';
import { cityProblemOf, type CityProblem } from '../../state/use-problem.ts';
import { useReplays, type Running } from '../../state/use-replays.ts';

/** One model's part in a comparison. Scores mean something only within one side. */
export interface Side {
  id: ModelId;
  training: JobState<Trained>;
  model?: Model;
  cityProblem?: CityProblem;
  /** Why this model cannot take the request. */
  refusal?: string;
  replays: Record<MethodId, Running>;
}

interface Asked {
  city: City;
  /** The link's model. The request is already checked against it, and its work goes first. */
  main: ModelId;
  request: Request;
  pairings: Pairing[];
  heldOut?: Case;
  /** Find each model's best route too, to judge the others by. */
  needsBest?: boolean;
}

function refusalBy({ id, candidates }: Model, { places }: City, request: Request): string | undefined {
  try {
    checkStart(places, candidates, request.start);
    for (const place of [request.end ?? [], request.must ?? []].flat()) checkVisit(places, candidates, place);
    return doubtAbout(id, request);
  } catch (error) {
    return messageOf(error);
  }
}

function useSide(id: ModelId, { city, main, request, pairings, heldOut, needsBest = false }: Asked): Side {
  const methods = pairings.filter(({ model }) => model === id).map(({ method }) => method);
  const training = useModel(
    methods.length > 0 ? city : undefined,
    id,
    MODELS[id].source === 'trips' ? heldOut : undefined,
  );
  const model = training.value?.model;
  const refusal = model && id !== main ? refusalBy(model, city, request) : undefined;
  const cityProblem = useMemo(
    () => (model && !refusal ? cityProblemOf(city, model, request) : undefined),
    [city, model, request, refusal],
  );
  const replays = useReplays(cityProblem, methods, undefined, needsBest);
  return { id, training, model, cityProblem, refusal, replays };
}

/** Trains the models of these pairings, and runs their methods on one request. */
export function useSides(asked: Asked): Record<ModelId, Side> {
  const ids = [asked.main, ...MODEL_IDS.filter((id) => id !== asked.main)];
  // eslint-disable-next-line react-hooks/rules-of-hooks -- The number of models is constant, so the hooks keep their order.
  return Object.fromEntries(ids.map((id) => [id, useSide(id, asked)])) as Record<ModelId, Side>;
}
