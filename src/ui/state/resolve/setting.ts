// Which model and which places a link asks for. These are needed before the rest of the link can be read.
import type { City, Position, Query } from '../../../cities/city.ts';
import { withPin } from '../../../cities/pin.ts';
import { LEARNED_MODELS, MODELS, modelsFor, PLAN_MODEL, type ModelId } from '../../../models/catalogue.ts';
import type { Model } from '../../../models/registry.ts';
import { pageOf, type LinkState } from '../fields.ts';
import { partsOf } from './panels.ts';

export interface Trained {
  model: Model;
  /** The query to show where the link has none. */
  opening: Query;
  /** Where a plan may start instead if that query's start is closed, the best first. */
  starts?: number[];
}

type Chooser = Pick<LinkState, 'screen' | 'tour' | 'model' | 'methods'> &
  Partial<Pick<LinkState, 'grid' | 'scored'>>;

/** The models that a page offers. The first is the city's default. */
export function modelsOn(link: Pick<Chooser, 'screen' | 'tour' | 'grid'>, city: City | undefined): ModelId[] {
  const page = pageOf(link);
  if (page === 'plan') return [PLAN_MODEL];
  const all = city ? modelsFor(city) : LEARNED_MODELS;
  // These two pages are about predicting what visitors do. The grid in Results can show any model.
  return (page === 'results' && link.grid === undefined) || page === 'tour'
    ? all.filter((id, index) => index === 0 || MODELS[id].learns)
    : all;
}

/** The user's own model, or else the link's, if the page offers it. On Compare, it is always a model that one of the panels uses. */
export function modelIn(link: Chooser, city: City | undefined): ModelId {
  const offered = modelsOn(link, city);
  const wanted = link.scored !== undefined && offered.includes('given') ? 'given' : link.model;
  const chosen = offered.find((id) => id === wanted) ?? offered[0];
  if (link.screen !== 'compare') return chosen;
  const used = link.methods.flatMap(
    (panel) => offered.find((id) => id === partsOf(panel, chosen).model) ?? [],
  );
  return used.includes(chosen) ? chosen : (used.at(0) ?? chosen);
}

/** The city with the link's pin, if there is one and the model can score it. */
export function cityWith(pin: Position | undefined, city: City, model: ModelId): City {
  return pin && !city.schematic && MODELS[model].scoresAnyPlace ? withPin(city, pin) : city;
}
