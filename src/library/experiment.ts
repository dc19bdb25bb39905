// The set-up of an evaluation, shared by the library and the command line.
import { countsOf, type TripData } from '../cities/city.ts';
import { InputError } from '../common/errors.ts';
import { DEFAULTS } from '../decoding/result.ts';
import { DEFAULT_LIMITS, DEFAULT_PROTOCOL, type Experiment, type Fold } from '../evaluation/experiment.ts';
import { PROTOCOLS } from '../evaluation/protocols.ts';
import { describeRefusals, describeSkips, describeTraining, type Summary } from '../evaluation/summary.ts';
import { checkOffered } from '../models/catalogue.ts';
import { DEFAULT_C } from '../models/model.ts';

export const ALL_SKIPPED =
  'Every query was skipped. Evaluation needs trips of different queries that share places.';

/** Fills in the defaults, and refuses a method that the model does not offer. */
export function experimentOf({
  model,
  methods,
  rivals,
  protocol = DEFAULT_PROTOCOL,
  c = DEFAULT_C,
  bestOfK = false,
  budget = DEFAULT_LIMITS.budget,
  seconds = DEFAULT_LIMITS.seconds,
  width = DEFAULTS.width,
  diversity = DEFAULTS.diversity,
}: Partial<Experiment> & Pick<Experiment, 'model' | 'methods'>): Experiment {
  checkOffered(model, methods);
  return {
    protocol,
    model,
    methods: [...new Set(methods)],
    c,
    rivals,
    bestOfK,
    budget,
    seconds,
    width,
    diversity,
  };
}

export function checkEnoughTrips(data: TripData, { protocol = DEFAULT_PROTOCOL }: Experiment): void {
  if (protocol === 'start-end' && PROTOCOLS[protocol].casesOf(data).length === 0)
    throw new InputError('This protocol needs a trip of three or more stops.');
  if (protocol === 'start-length' && countsOf(data).queries < 2)
    throw new InputError('Evaluation needs trips for at least two different queries.');
}

/** What a reader of the figures must know: what was skipped or refused, and how often training stopped early. */
export function warningsOn(folds: Fold[], summary: Summary): string[] {
  return [...describeSkips(summary), ...describeRefusals(summary), ...describeTraining(folds)];
}
