import { DEFAULT_PROTOCOL, type Experiment, type Fold } from '../evaluation/experiment.ts';
import { DEFAULT_RIVALS } from '../models/model.ts';

/** An evaluation of one model on one city. */
export interface EvaluationRun {
  city: string;
  experiment: Experiment;
  folds: Fold[];
  seconds: number;
}

/** The browser keeps the latest finished run for each key. The first release knew only the keys of two parts. */
export function runKey({
  city,
  experiment: { model, protocol = DEFAULT_PROTOCOL, rivals = DEFAULT_RIVALS },
}: {
  city: string;
  experiment: Pick<Experiment, 'model' | 'protocol' | 'rivals'>;
}): [city: string, model: string, ...variant: string[]] {
  return protocol === DEFAULT_PROTOCOL && rivals === DEFAULT_RIVALS
    ? [city, model]
    : [city, model, protocol, rivals];
}
