import { METHODS, type MethodId } from '../../../decoding/methods.ts';
import { MODELS, type ModelId } from '../../../models/catalogue.ts';
import type { Pairing } from '../../../teaching/survey.ts';
import type { PanelId } from '../../state/fields.ts';
import { lookOf, type Look } from '../../views/methods/method-style.ts';

/** `main` is the link's own model. */
export function pairingOf(id: PanelId, main: ModelId): Pairing {
  const [method, model = main] = id.split(':').reverse() as [MethodId, ModelId?];
  return { model, method };
}

export function panelIdOf({ model, method }: Pairing, main: ModelId): PanelId {
  return model === main ? method : `${model}:${method}`;
}

/** The lines of a method that comes again. The solid one goes first: it is the easiest to tell from any dashes. */
const SPARE_DASHES = ['', '14 6 1 6 1 6', '1 12', '26 12', '8 14', '3 9'];

export interface NamedPairing extends Pairing {
  label: string;
  look: Look;
}

/** Models are named once there is more than one. A method keeps its colour, and takes another line each time it comes again. */
export function named(pairings: Pairing[], main: ModelId): NamedPairing[] {
  const mixed = pairings.some(({ model }) => model !== main);
  return pairings.map(({ model, method }, index) => {
    const earlier = pairings.slice(0, index).filter((other) => other.method === method).length;
    const look = lookOf(method);
    const spare = SPARE_DASHES.filter((dash) => dash !== look.dash);
    return {
      model,
      method,
      label: mixed ? `${METHODS[method].name} (${MODELS[model].name})` : METHODS[method].name,
      look: earlier === 0 ? look : { ...look, hollow: !look.hollow, dash: spare[earlier - 1] },
    };
  });
}
