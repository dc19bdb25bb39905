import { countsOf, titleOf, type City, type Counts } from '../../../cities/city.ts';
import { count, listed, plural, sentences } from '../../../common/format.ts';
import { groupBy, keyedGroups } from '../../../common/group-by.ts';
import { METHOD_IDS, METHODS, type Method, type MethodId } from '../../../decoding/methods.ts';
import { contenderOfAnswers, contendersOfRun, type Contender } from '../../../evaluation/contenders.ts';
import {
  DEFAULT_PROTOCOL,
  type Experiment,
  type PairRule,
  type ProtocolId,
} from '../../../evaluation/experiment.ts';
import type { Metric } from '../../../evaluation/metrics.ts';
import { PROTOCOLS } from '../../../evaluation/protocols.ts';
import type { TestSet } from '../../../evaluation/standings.ts';
import { evaluated } from '../../../evaluation/summary.ts';
import { MODELS, type ModelId } from '../../../models/catalogue.ts';
import { DEFAULT_RIVALS, RIVALS } from '../../../models/model.ts';
import type { EvaluationRun } from '../../../storage/run-key.ts';
import type { Pairing } from '../../../teaching/survey.ts';
import type { Brought } from '../../state/brought.ts';
import { lookOf, type Look } from '../../views/methods/method-style.ts';
import { SHAPES } from '../../views/methods/shapes.ts';

/** One row of Results: a method on one model, or the routes of a user's file. */
export interface Entrant extends Contender {
  /** Its name in links. For ours, that is the id of its panel in Compare. */
  id: string;
  method: Method;
  /** The id of each place in its routes. The city's places come first. */
  placeIds: string[];
  /** The name of the model that it ran on. A file's routes have none. */
  model?: string;
  /** It did not run on the chosen model. */
  otherModel?: boolean;
  /** The name of its model, if that is the user's own. */
  scored?: string;
  /** How Compare can run it, if the method is ours. */
  source?: Pairing;
  look: Look;
  /** Where the user's method or model comes from, such as "the file mine.csv". */
  origin?: string;
}

export type Named = Pick<Entrant, 'name' | 'method' | 'model' | 'otherModel'>;

/** Everything that is known of one city under one protocol. */
export interface Board {
  id: string;
  name: string;
  /** The name, with anything that must be said of its figures. */
  title: string;
  counts?: Counts;
  test: TestSet;
  /** The run of the chosen model, and whether it is under way or was cut short. */
  run?: EvaluationRun;
  partial?: 'running' | 'stopped';
  /** The methods of that run, then those of other models, then those of the user's files. */
  entrants: Entrant[];
}

/** What every view of Results shows, besides the city. */
export interface View extends Pick<Experiment, 'model' | 'rivals'> {
  protocol: ProtocolId;
  pairs: PairRule;
  metric: Metric;
}

/** For use inside a sentence. */
export const METRIC_WORDS: Record<Metric, string> = { pointF1: 'point F1', pairF1: 'pair F1' };

export function emptyBoard(id: string, name: string, protocol: ProtocolId, counts?: Counts): Board {
  const test = { protocol, places: 0, cases: new Set<string>(), leftOut: new Set<string>() };
  return { id, name, title: name, counts, test, entrants: [] };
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

/** Whether it is a method of ours on the chosen model. */
export const isMain = ({ ours, otherModel }: Entrant) => ours !== undefined && !otherModel;

/** Where the rows in `among` are of several models, each of these rows is named with its own. */
export function withModelNames<Row extends Named>(rows: Row[], among: Named[] = rows): Row[] {
  if (!among.some(({ otherModel }) => otherModel)) return rows;
  return rows.map((row) => (row.model ? { ...row, name: `${row.method.name} with ${row.model}` } : row));
}

const DASHES = ['6 3', '2 3', '10 3 2 3', ''];

/** A method keeps its colour on every model. Each model but the chosen one gives it another mark and line. */
function withModelLooks(rows: Entrant[]): Entrant[] {
  const others = [...new Set(rows.filter(({ otherModel }) => otherModel).map(({ model }) => model))];
  return rows.map((row) => {
    const shapes = Object.values(SHAPES).filter((shape) => shape !== SHAPES[row.method.look.shape]);
    const index = others.indexOf(row.model);
    if (index < 0) return row;
    const [{ hollow: shape }, dash] = [shapes[index % shapes.length], DASHES[index % DASHES.length]];
    return { ...row, look: { ...row.look, hollow: true, shape, dash } };
  });
}

const originOf = ({ file }: Brought) => (file ? `the file ${file.name}` : 'code written in Learn');

const oursOn = (model: ModelId, id: MethodId) => ({ method: METHODS[id], source: { model, method: id } });

/** Our methods and the user's code on the run's model, and our methods on each of the user's models. */
function entrantsOfRun(city: City, run: EvaluationRun, { main, brought }: Runs, pairs: PairRule): Entrant[] {
  const { model, rivals = DEFAULT_RIVALS, methods } = run.experiment;
  const rows = new Map<string, Omit<Entrant, keyof Contender | 'placeIds' | 'look'>>();
  const on = { model: modelNameOf(run.experiment), otherModel: run !== main };
  const prefix = run === main ? '' : rivals === DEFAULT_RIVALS ? `${model}:` : `${model}-${rivals}:`;
  for (const id of methods) rows.set(id, { id: prefix + id, ...oursOn(model, id), ...on });
  for (const one of brought) {
    const { name, key, method, file } = one;
    const origin = originOf(one);
    if (method && !file) rows.set(key, { id: prefix + method.id, method, origin, ...on });
    const onOwn = { model: name, scored: name, otherModel: true, origin };
    for (const id of one.model ? METHOD_IDS : [])
      rows.set(`${key}:${id}`, { id: `file:${name}:${id}`, ...oursOn('given', id), ...onOwn });
  }
  const placeIds = city.places.map(({ id }) => id);
  const yours = [...rows.keys()].slice(methods.length);
  return contendersOfRun(city, run, pairs, yours).flatMap((contender) => {
    const row = rows.get(contender.ours?.method ?? contender.name);
    return row ? { ...contender, ...row, name: row.method.name, look: lookOf(row.method), placeIds } : [];
  });
}

/** A file holds its routes itself, so they need no run. */
export function entrantsOfFiles(brought: Brought[], pairs: PairRule): Entrant[] {
  return brought.flatMap((one) => {
    const { name, method, given } = one;
    if (!method || !given) return [];
    const { set, placeIds } = given;
    return {
      ...contenderOfAnswers(set, pairs),
      name,
      id: `file:${name}`,
      method,
      look: lookOf(method),
      placeIds,
      origin: originOf(one),
    };
  });
}

export interface Runs extends Pick<Board, 'partial'> {
  /** The run of the chosen model. */
  main?: EvaluationRun;
  others: EvaluationRun[];
  /** The user's methods and models, which may have taken part in these runs. */
  brought: Brought[];
}

export function boardOf(city: City, test: TestSet, runs: Runs, ofFiles: Entrant[], pairs: PairRule): Board {
  const { main, others, partial } = runs;
  const done = evaluated(main?.folds ?? []).length;
  const extent = `${count(done)} of ${plural(test.cases.size, ...PROTOCOLS[test.protocol].unit)}`;
  const ofRuns = [main ?? [], others].flat().flatMap((run) => entrantsOfRun(city, run, runs, pairs));
  return {
    id: city.id,
    name: city.name,
    counts: countsOf(city),
    test,
    run: main,
    partial,
    title: titleOf(city) + (partial ? ` (partial: ${extent})` : ''),
    // A user's model can take part in the runs of several of our models, and is listed once.
    entrants: withModelLooks(
      withModelNames([...groupBy(ofRuns, ({ id }) => id).map(([first]) => first), ...ofFiles]),
    ),
  };
}

export const SEVERAL_ROUTES =
  'Where a method gives several routes for one query, its score is their mean, so that no route is chosen by its score.';

/** Says whose each method is, for a figure or table that leaves the app. Our model is named only for those of its methods whose names do not say it. */
export function originsOf(entrants: Entrant[], hasPublished = false): string {
  // The methods that run on a user's model are ours.
  const nameOf = ({ name, scored }: Entrant) => (scored ? `the model ${scored}` : name);
  const all = (some: Entrant[]) => listed([...new Set(some.map(nameOf))], Infinity);
  const main = entrants.filter((one) => isMain(one) && one.name === one.method.name);
  const experiment = main.at(0)?.ours?.experiment;
  const yours = keyedGroups(
    entrants.filter(({ origin }) => origin),
    ({ origin = '' }) => origin,
  );
  return sentences(
    experiment &&
      `${main.length === entrants.length && !hasPublished ? 'Model' : `Model for ${all(main)}`}: ${modelNameOf(experiment)}.`,
    ...yours.map(([origin, methods]) => `From ${origin}: ${all(methods)}.`),
    entrants.some(({ answers }) => answers.some(({ routes }) => routes.length > 1)) && SEVERAL_ROUTES,
  );
}
