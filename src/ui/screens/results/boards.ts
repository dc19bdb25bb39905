import { countsOf, type City, type Counts } from '../../../cities/city.ts';
import { adviceOn } from '../../../evaluation/advice.ts';
import {
  contendersOfFile,
  contendersOfRun,
  indexerOf,
  type Contender,
} from '../../../evaluation/contenders.ts';
import {
  DEFAULT_PROTOCOL,
  type Experiment,
  type PairRule,
  type ProtocolId,
} from '../../../evaluation/experiment.ts';
import { PROTOCOLS } from '../../../evaluation/protocols.ts';
import { summarise, type Summary } from '../../../evaluation/summary.ts';
import { MODELS } from '../../../models/catalogue.ts';
import { DEFAULT_RIVALS, RIVALS } from '../../../models/model.ts';
import type { EvaluationRun } from '../../../storage/run-key.ts';
import type { KeptPredictions } from '../../../storage/saved-predictions.ts';

/** Everything that is known of one city under one protocol: its lines in the tables. */
export interface Board {
  id: string;
  name: string;
  /** The name, with anything that must be said of its figures. */
  title: string;
  counts?: Counts;
  /** How many cases the protocol makes of the city's trips. */
  cases?: number;
  /** The run of the chosen model, and its methods. */
  run?: EvaluationRun;
  summary?: Summary;
  own: Contender[];
  /** The methods of each run of another model. Their names say which model. */
  others: Contender[][];
  /** The methods in the user's predictions files. */
  guests: Contender[];
}

/** What the tables show, besides the cities. */
export interface View extends Pick<Experiment, 'model' | 'rivals'> {
  protocol: ProtocolId;
  pairs: PairRule;
}

export function emptyBoard(id: string, name: string, counts?: Counts): Board {
  return { id, name, title: name, counts, own: [], others: [], guests: [] };
}

export function protocolOfRun({ experiment }: EvaluationRun): ProtocolId {
  return experiment.protocol ?? DEFAULT_PROTOCOL;
}

export function modelNameOf({
  model,
  rivals = DEFAULT_RIVALS,
}: Pick<Experiment, 'model' | 'rivals'>): string {
  return MODELS[model].name + (rivals === DEFAULT_RIVALS ? '' : ` (rivals: ${RIVALS[rivals]})`);
}

export function withModelName(one: Contender): Contender {
  return one.ours ? { ...one, name: `${one.name} with ${modelNameOf(one.ours.experiment)}` } : one;
}

/** Each other model that has been run, by the method that would be advised for it. */
export function otherModelsOn({ others }: Board): Contender[] {
  return others.flatMap((run) => adviceOn(run)?.choice ?? []);
}

export function everyoneOn({ own, others, guests }: Board): Contender[] {
  return [...own, ...others.flat(), ...guests];
}

/** What to add to a file's score if it is not over the same number of cases as ours, and so cannot be set beside ours as it is. */
export function coverageOf({ ours, answers }: Contender, { cases = answers.length }: Board): string {
  if (ours || answers.length === cases) return '';
  return answers.length < cases
    ? ` (on ${answers.length} of ${cases})`
    : ` (on ${answers.length}, not ${cases})`;
}

/** A method whose name is taken already gets its file's name too. */
export function guestsOf(
  files: KeptPredictions[],
  places: { id: string }[],
  pairs: PairRule,
  taken: string[] = [],
): Contender[] {
  const indexOf = indexerOf(places);
  const names = new Set(taken);
  return files.flatMap((file) =>
    contendersOfFile(file.routes, indexOf, file.protocol, pairs).map((one) => {
      let { name } = one;
      while (names.has(name)) name += ` (${file.name})`;
      names.add(name);
      return { ...one, name };
    }),
  );
}

export function boardOf(
  city: City,
  title: string,
  runs: { own?: EvaluationRun; others: EvaluationRun[] },
  guests: Contender[],
  { protocol, pairs }: View,
): Board {
  const run = runs.own?.folds.length ? runs.own : undefined;
  return {
    ...{ id: city.id, name: city.name, title, counts: countsOf(city), run, guests },
    cases: PROTOCOLS[protocol].casesOf(city).length,
    summary: run && summarise(run.folds, run.experiment.methods),
    own: run ? contendersOfRun(city, run, pairs) : [],
    others: runs.others.map((other) => contendersOfRun(city, other, pairs).map(withModelName)),
  };
}
