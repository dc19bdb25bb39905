// Every model is described here, once. The code that trains it is named in registry.ts, so that a page can list the
// models without loading them.
import { hasRoutes, type TripData } from '../cities/city.ts';
import { InputError } from '../common/errors.ts';
import { METHOD_IDS, METHODS, type MethodId } from '../decoding/methods.ts';

export interface ModelDescription {
  /** The name that people see. */
  name: string;
  /**
   * - `trips`: it learns from trips, and so can be evaluated.
   * - `places`: it stands in for those where a city has neither trips nor scores.
   * - `scores`: it passes on the user's own scores, untouched.
   * - `anything`: it uses what a city has, and scores every place, even a pin that no trip has seen.
   */
  source: 'trips' | 'places' | 'scores' | 'anything';
  /** Its scores hold no offset for each stop, so routes of different lengths can be ranked together. */
  comparesLengths?: true;
  /** It is an SVM, which trades fit against simplicity by a constant C. */
  hasC?: true;
  /** It trains each trip against a rival route, and there are several ways to find that route. */
  hasRivals?: true;
  /** Its scores are log probabilities of the next stop. */
  givesProbabilities?: true;
}

const TABLE = {
  sr: { name: 'Structured SVM', source: 'trips', hasC: true, hasRivals: true },
  'next-stop': { name: 'Next stop', source: 'trips', givesProbabilities: true },
  rank: { name: 'RankSVM', source: 'trips', hasC: true },
  markov: { name: 'Markov chain', source: 'trips' },
  popularity: { name: 'Popularity', source: 'trips', comparesLengths: true },
  nearby: { name: 'Distance and rating', source: 'places' },
  given: { name: 'Your own scores', source: 'scores', comparesLengths: true },
  plan: { name: 'Day planner', source: 'anything', comparesLengths: true },
} as const satisfies Record<string, ModelDescription>;

export type ModelId = keyof typeof TABLE;

export const MODELS: Record<ModelId, ModelDescription> = TABLE;

export const MODEL_IDS = Object.keys(MODELS) as ModelId[];

const modelsFrom = (source: ModelDescription['source']) =>
  MODEL_IDS.filter((id) => MODELS[id].source === source);

/** The model that Plan uses. */
export const PLAN_MODEL = 'plan' satisfies ModelId;

export const LEARNED_MODELS = modelsFrom('trips');

/** The models that can serve a city. The first is its default. */
export function modelsFor(data: TripData): ModelId[] {
  const usual = [...(data.given ? modelsFrom('scores') : []), ...(hasRoutes(data) ? LEARNED_MODELS : [])];
  return [...(usual.length > 0 ? usual : modelsFrom('places')), ...modelsFrom('anything')];
}

export function methodsFor(model: ModelId): MethodId[] {
  return METHOD_IDS.filter(
    (method) => !METHODS[method].needsProbabilities || MODELS[model].givesProbabilities,
  );
}

function modelsOffering(method: MethodId): ModelId[] {
  return MODEL_IDS.filter((model) => methodsFor(model).includes(method));
}

/** "Expected F1 needs the Next stop model", for a method that the chosen model does not offer. */
export function describeNeed(method: MethodId): string {
  const names = modelsOffering(method).map((model) => MODELS[model].name);
  return `${METHODS[method].name} needs the ${names.join(' or ')} model`;
}

export function checkOffered(model: ModelId, methods: MethodId[]): void {
  const refused = methods.find((method) => !methodsFor(model).includes(method));
  if (!refused) return;
  const wanted = modelsOffering(refused).join('" or "');
  throw new InputError(
    `The method "${refused}" needs the model "${wanted}", whose scores are probabilities.`,
  );
}
