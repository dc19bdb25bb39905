import { useMemo } from 'react';
import type { City } from '../../../../cities/city.ts';
import type { Model } from '../../../../models/registry.ts';
import type { Pairing, Question } from '../../../../teaching/survey.ts';
import type { Colouring } from '../../../state/fields.ts';
import { useFields } from '../../../state/store.ts';
import { tripDataOf } from '../../../state/training.ts';

/** The grid runs hundreds of searches, so each gets only a share of the link's limits. */
const SHARE = { ofRoutes: 0.1, ofSeconds: 1 / 60 };

export const isAccuracy = (colouring: Colouring) => colouring === 'point-f1' || colouring === 'pair-f1';

/** What the grid asks of each query. It keeps its identity for as long as it means the same. */
export function useQuestion(
  city: City,
  model: Model,
  colouring: Colouring,
  pair: [Pairing, Pairing],
): Question {
  const link = useFields('budget', 'seconds', 'pruned', 'c', 'rivals', 'width', 'diversity');
  const measure = isAccuracy(colouring) ? 'f1' : colouring;
  const [{ model: plusModel, method: plus }, { model: minusModel, method: minus }] = pair;
  const { budget, seconds, pruned, c, rivals, width, diversity } = link;
  const ofAccuracy = useMemo(
    (): Question => ({
      measure: 'f1',
      data: tripDataOf(city),
      pair: [
        { model: plusModel, method: plus },
        { model: minusModel, method: minus },
      ],
      // Training takes most of the time here, so a search keeps the link's whole limits.
      experiment: { c, rivals, width, diversity, budget, seconds, bestOfK: false },
    }),
    [city, plusModel, plus, minusModel, minus, c, rivals, width, diversity, budget, seconds],
  );
  const ofModel = useMemo(
    (): Question | undefined =>
      measure === 'f1'
        ? undefined
        : {
            measure,
            model,
            pruned,
            budget: Math.ceil(SHARE.ofRoutes * budget),
            seconds: SHARE.ofSeconds * seconds,
          },
    [measure, model, pruned, budget, seconds],
  );
  return ofModel ?? ofAccuracy;
}
