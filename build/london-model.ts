import type { Plugin } from 'vite';
import { london } from '../src/cities/london/london.ts';
import { modelsFor } from '../src/models/catalogue.ts';
import { trainWithOpening } from '../src/teaching/train-without.ts';

const MODULE = 'virtual:london-model';

/** A JavaScript expression for plain data. Unlike JSON, it keeps typed arrays, infinities and −0. */
function sourceOf(value: unknown): string {
  if (typeof value === 'number') return Object.is(value, -0) ? '-0' : String(value);
  if (Array.isArray(value)) return `[${value.map(sourceOf).join()}]`;
  if (ArrayBuffer.isView(value))
    return `new ${value.constructor.name}(${sourceOf([...(value as Float64Array)])})`;
  if (value === undefined) return 'undefined';
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  return `{${Object.entries(value)
    .map(([key, part]) => `${JSON.stringify(key)}:${sourceOf(part)}`)
    .join()}}`;
}

/** London's default model and its opening query, as an expression. Its time is 0, so that equal sources give equal builds. */
export function londonModelSource(): string {
  const city = london();
  const { model, opening } = trainWithOpening(city, undefined, modelsFor(city)[0], {});
  return sourceOf({ model: { ...model, ms: 0 }, opening });
}

/** Trains the first screen's model while the app is built, so that no visitor waits for it. */
export function londonModelPlugin(): Plugin {
  return {
    name: 'london-model',
    resolveId: (id) => (id === MODULE ? `\0${MODULE}` : undefined),
    load: (id) => (id === `\0${MODULE}` ? `export default ${londonModelSource()}` : undefined),
  };
}
