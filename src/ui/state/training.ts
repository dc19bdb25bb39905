import built from 'virtual:london-model';
import type { City, Query, TripData } from '../../cities/city.ts';
import type { Case } from '../../evaluation/experiment.ts';
import { MODELS, type ModelId } from '../../models/catalogue.ts';
import { DEFAULT_C, DEFAULT_RIVALS, type RivalsId } from '../../models/model.ts';
import type { Model } from '../../models/registry.ts';
import { lanes } from './lanes.ts';
import { LONDON } from './london.ts';

export interface Trained {
  model: Model;
  /** A query that shows the city off. */
  opening: Query;
}

export interface Training {
  city: City;
  id: ModelId;
  c: number;
  rivals: RivalsId;
  /** The case whose trips the model must not see: one trip if it names one, and otherwise all of its query's. */
  heldOut?: Case;
}

type Report = (share: number) => void;

const KEPT = 16;
const kept = new WeakMap<object, Map<string, Trained>>();

const keyOf = ({ id, c, rivals, heldOut }: Training) =>
  [id, c, MODELS[id].hasRivals && rivals, heldOut?.start, heldOut?.length, heldOut?.trip].join();

/** Only a model that uses anything reads measured walks, so the others need no new training when those arrive. */
const ownerOf = ({ city, id }: Training) => (MODELS[id].source === 'anything' ? city : city.places);

/** A city without its outline, which workers have no use for. */
export function tripDataOf({ places, trips, given, walks }: TripData): TripData {
  return { places, trips, given, walks };
}

export function alreadyTrained(training: Training): Trained | undefined {
  return kept.get(ownerOf(training))?.get(keyOf(training));
}

function keep(training: Training, trained: Trained): void {
  const owner = ownerOf(training);
  kept.set(owner, new Map([...(kept.get(owner) ?? []), [keyOf(training), trained] as const].slice(-KEPT)));
}

keep({ city: LONDON, id: built.model.id, c: DEFAULT_C, rivals: DEFAULT_RIVALS }, built);

/** Trains a model in a worker, on all trips or on all but one case's. The latest few are kept. */
export async function train(training: Training, report: Report, signal: AbortSignal): Promise<Trained> {
  const { city, id, c, rivals, heldOut } = training;
  const trained =
    alreadyTrained(training) ??
    (await lanes.quick.run((api) => api.train(tripDataOf(city), id, { c, rivals }, heldOut, report), signal));
  keep(training, trained);
  return trained;
}
