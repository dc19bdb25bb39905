import { clipped } from '../../common/format.ts';
import { isSerial } from '../../decoding/methods.ts';
import { FIELDS, SCREENS, type Field, type LinkState } from './fields.ts';

const LINK_VERSION = '1';

const ENTRIES = Object.entries(FIELDS) as [keyof typeof FIELDS, Field<unknown>][];

/** Written even at their fallbacks, so that a link says plainly what it shows. */
const ALWAYS: Partial<Record<LinkState['screen'], string[]>> = {
  explore: ['city', 'method'],
  plan: ['city'],
  compare: ['city'],
  results: ['city'],
};

/** Reads `#/screen?v=1&…`. A part that is not valid falls back to its default, and is reported. */
export function readLink(hash: string): { state: LinkState; faults: string[] } {
  const [path, ...rest] = hash.replace(/^#\/?/, '').split('?');
  const parameters = new URLSearchParams(rest.join('?'));
  const faults: string[] = [];
  const screen = SCREENS.find((name) => name === path);
  if (!screen && path !== '')
    faults.push(`The link names a screen "${clipped(path, 30)}" that does not exist, so this is Explore.`);
  const version = parameters.get('v') ?? LINK_VERSION;
  if (version !== LINK_VERSION) {
    faults.push(
      `The link has format version "${clipped(version, 30)}", which this Loopless does not know. It may not open as meant.`,
    );
  }
  const values = ENTRIES.map(([name, field]) => {
    const texts = parameters.getAll(name);
    const value = texts.length === 0 ? field.fallback : field.read(texts);
    if (texts.length > 0 && value === undefined) {
      faults.push(
        `The link gives ${name} as "${clipped(texts[0], 30)}", but it must be ${field.expects}. The default is used.`,
      );
    }
    return [name, value ?? field.fallback];
  });
  const state = { ...Object.fromEntries(values), screen: screen ?? 'explore' } as LinkState;
  // Full pruning makes fewer steps, so an old link to a step of a pruned search keeps the pruning that it was made with.
  const keepsStep = state.step !== undefined && (isSerial(state.method) || state.screen === 'learn');
  return { state: { ...state, pruned: keepsStep ? state.pruned : state.pruned !== false }, faults };
}

export function writeLink(state: LinkState): string {
  const parameters = new URLSearchParams({ v: LINK_VERSION });
  for (const [name, field] of ENTRIES) {
    const texts = field.write(state[name]);
    if (texts.join() === field.write(field.fallback).join() && !ALWAYS[state.screen]?.includes(name))
      continue;
    for (const text of texts) parameters.append(name, text);
  }
  return `#/${state.screen}?${parameters.toString().replaceAll('%2C', ',')}`;
}
