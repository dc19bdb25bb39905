import type { City } from '../../../cities/city.ts';
import { clipped } from '../../../common/format.ts';
import type { Method } from '../../../decoding/methods.ts';
import {
  describeNeed,
  MODEL_IDS,
  MODELS,
  modelsFor,
  offers,
  type ModelId,
} from '../../../models/catalogue.ts';
import { FIELDS, type LinkState } from '../fields.ts';
import type { Reading } from './reading.ts';

/** One of Compare's maps: a method on a model. */
export interface Panel {
  model: ModelId;
  method: Method;
}

/** Splits `next-stop:greedy`. A panel that names no model uses `main`. Neither part is checked. */
export function partsOf(panel: string, main: ModelId): { model: string; method: string } {
  const colon = panel.indexOf(':');
  return { model: colon < 0 ? main : panel.slice(0, colon), method: panel.slice(colon + 1) };
}

export function panelIdOf({ model, method }: Panel, main: ModelId): string {
  return model === main ? method.id : `${model}:${method.id}`;
}

/** The method with this id, or why the model cannot run it. */
export function findMethod(id: string, model: ModelId, methods: readonly Method[]): Method | string {
  const method = methods.find((one) => one.id === id);
  if (!method) return `There is no method "${clipped(id, 30)}"`;
  return offers(model, method) ? method : describeNeed(method);
}

/** The link's panels. One that cannot be shown is named, and a usual one takes its place if too few are left. */
export function panelsIn(
  link: LinkState,
  city: City,
  main: ModelId,
  methods: readonly Method[],
): Reading & { panels: Panel[] } {
  function read(id: string): Panel | string {
    const parts = partsOf(id, main);
    const model = MODEL_IDS.find((one) => one === parts.model);
    if (!model) return `There is no model "${clipped(parts.model, 30)}"`;
    if (!modelsFor(city).includes(model)) return `The ${MODELS[model].name} model cannot serve this city`;
    const method = findMethod(parts.method, model, methods);
    return typeof method === 'string' ? method : { model, method };
  }
  const asked = link.methods.map(read);
  const faults = new Set(asked.filter((one) => typeof one === 'string'));
  const usable = asked.filter((one) => typeof one !== 'string');
  const spare = faults.size > 0 ? FIELDS.methods.fallback.toReversed().map(read) : [];
  const all = [...usable, ...spare.filter((one) => typeof one !== 'string')];
  const panels = [...new Map(all.map((panel) => [panelIdOf(panel, main), panel])).values()].slice(
    0,
    Math.max(Math.min(2, asked.length), usable.length),
  );
  // Panels that named the main model lose its name, so the link must name it instead.
  const wanted = link.scored === undefined ? (link.model ?? modelsFor(city)[0]) : 'given';
  const model = wanted !== main && { model: main, scored: undefined };
  return {
    panels,
    mends:
      link.screen === 'compare' ? { ...model, methods: panels.map((panel) => panelIdOf(panel, main)) } : {},
    notices: [...faults].map((fault) => `${fault}, so it has left the comparison.`),
  };
}
