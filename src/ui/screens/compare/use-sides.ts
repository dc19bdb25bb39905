import type { City } from '../../../cities/city.ts';
import type { Passes } from '../../../decoding/recording.ts';
import type { Case } from '../../../evaluation/experiment.ts';
import type { ModelId } from '../../../models/catalogue.ts';
import type { Model } from '../../../models/registry.ts';
import type { Request } from '../../../planning/request.ts';
import type { Replay } from '../../narration/frame.ts';
import { problemJob, type CityProblem } from '../../state/problem.ts';
import type { Panel } from '../../state/resolve/panels.ts';
import { refusalBy } from '../../state/resolve/request.ts';
import type { Trained } from '../../state/resolve/setting.ts';
import { passesJob, useRuns } from '../../state/runs.ts';
import { useFields } from '../../state/store.ts';
import { trainingJob } from '../../state/training.ts';
import { useJobs, type JobState } from '../../state/use-job.ts';
import { MOST_ROWS } from '../../views/trellis/layout.ts';
import { modelNameOf } from './panels.ts';

/** One model's part in a comparison. Scores mean something only within one side. */
export interface Side {
  id: ModelId;
  name: string;
  training: JobState<Trained>;
  model?: Model;
  cityProblem?: CityProblem;
  /** The values in its trellis, unless that is very large. */
  passes?: Passes;
  /** Why this model cannot take the request. */
  refusal?: string;
  /** The run of each of its panels, by the method's id. */
  runs: Record<string, JobState<Replay>>;
}

/**
 * Trains the models of these panels, without the trips of `heldOut`, and runs their methods on one request.
 * The result has a side for each of those models.
 */
export function useSides(
  city: City,
  request: Request,
  panels: Panel[],
  heldOut?: Case,
): Record<string, Side> {
  const { scored, ...options } = useFields('c', 'rivals', 'end', 'scored');
  const ids = [...new Set(panels.map(({ model }) => model))];
  const trainings = useJobs(ids.map((id) => trainingJob(city, id, options, heldOut)));
  const models = trainings.map(({ value }) => value?.model);
  const refusals = models.map((model) => model && refusalBy(model, city, request));
  const problems = useJobs(
    models.map((model, side) => (model && !refusals[side] ? problemJob(city, model, request) : undefined)),
  );
  const passes = useJobs(
    problems.map(({ value }) =>
      value && value.problem.size <= MOST_ROWS ? passesJob(value.problem) : undefined,
    ),
  );
  const runs = useRuns(
    panels.map(({ model, method }) => ({ method, on: problems[ids.indexOf(model)].value })),
  );
  const sides = ids.map((id, side): Side => ({
    id,
    name: modelNameOf(id, scored),
    training: trainings[side],
    model: models[side],
    refusal: refusals[side],
    cityProblem: problems[side].value,
    passes: passes[side].value,
    runs: Object.fromEntries(
      panels.flatMap(({ model, method }, index) => (model === id ? [[method.id, runs[index]]] : [])),
    ),
  }));
  return Object.fromEntries(sides.map((side) => [side.id, side]));
}
