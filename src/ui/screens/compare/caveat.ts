import { plural } from '../../../common/format.ts';
import { MODELS, type ModelId } from '../../../models/catalogue.ts';
import type { Comparison } from './use-comparison.ts';

/** What a reader must know to read the numbers on the maps fairly. It is empty in the usual case. */
export function caveatOf({ models, heldOut, truths, sawTruth, guests }: Comparison): string {
  const trips =
    heldOut?.trip === undefined ? `this query's ${plural(truths.length, 'trip')}` : 'this one trip';
  return [
    guests.truth &&
      'F1 is measured against the trip that is shown. “Best” means the highest score, not the highest F1.',
    heldOut && `Trained without ${trips}.`,
    sawTruth && 'Training included that trip, so F1 flatters our methods.',
    models.length > 1 && 'Each model has its own scale, so compare scores only within one model.',
  ]
    .filter(Boolean)
    .join(' ');
}

/** An exported figure has no menu beside it to name its model. */
export function modelNote(model: ModelId): string {
  return `Scores are from the ${MODELS[model].name} model.`;
}
