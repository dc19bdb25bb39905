import { InputError } from './errors.ts';
import { isMethod, METHOD_IDS, type MethodId } from './methods.ts';
import { wholeNumber } from './problem-file.ts';
import type { Settings } from './result.ts';

/** Past these, a search would run out of memory before it ran out of budget. */
export const MOST = { top: 5_000_000, budget: 50_000_000, width: 10_000 } as const;

export function checkMethod(id: string): MethodId {
  if (isMethod(id)) return id;
  throw new InputError(`There is no method "${id}". The methods are ${METHOD_IDS.join(', ')}.`);
}

/** Checks settings that came from outside, and drops any field that is not one. */
export function checkSettings({ top, loops, pruned, budget, seconds, width, diversity }: Settings): Settings {
  for (const [name, value] of [
    ['top', top],
    ['budget', budget],
    ['width', width],
  ] as const) {
    if (value !== undefined) wholeNumber(value, name, 1, MOST[name]);
  }
  if (seconds !== undefined && !(seconds > 0))
    throw new InputError(`"seconds" must be above 0, but it is ${seconds}.`);
  if (diversity !== undefined && !(diversity >= 0 && diversity <= 1)) {
    throw new InputError(`"diversity" must be from 0 to 1, but it is ${diversity}.`);
  }
  return { top, loops, pruned, budget, seconds, width, diversity };
}
