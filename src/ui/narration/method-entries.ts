import { METHOD_IDS, type MethodId } from '../../decoding/methods.ts';
import type { Direction } from './frame.ts';

export type Shape = 'circle' | 'triangle' | 'wye' | 'square' | 'cross' | 'diamond' | 'star';

/** How the app shows one method. */
interface MethodEntry {
  /**
   * Its colour in each theme: hues after Okabe and Ito, darkened or lightened to carry white or dark numerals.
   * Colour is never the only cue: it also has a shape, and a dash pattern for where lines share a picture.
   */
  look: { light: string; dark: string; shape: Shape; hollow?: true; dash: string };
  /** The short lists that hold it: Explore's first methods, Results' first choice, and Compare's ten alternatives. */
  shownIn: ('explore' | 'results' | 'alternatives')[];
  /** The pass whose values it reads from the trellis. */
  pass?: Direction;
  /** The title of its ten alternatives, if they are not the ten best routes. */
  listTitle?: string;
  /** It has nothing to show with fewer routes than this. */
  fewestListed?: number;
  /** What its bound holds for, if not for every route. */
  boundsWhat?: string;
}

export const METHOD_ENTRIES: Record<MethodId, MethodEntry> = {
  viterbi: {
    look: { light: '#414b5c', dark: '#bfc8d8', shape: 'circle', dash: '' },
    pass: 'forward',
    shownIn: ['explore', 'results'],
  },
  'loop-elim': {
    look: { light: '#a66600', dark: '#f0ad3d', shape: 'triangle', dash: '7 4' },
    shownIn: ['explore', 'results'],
  },
  'loop-elim-plus': {
    look: { light: '#755032', dark: '#d6ab85', shape: 'triangle', hollow: true, dash: '12 4' },
    shownIn: ['explore', 'results'],
  },
  reorder: {
    look: { light: '#716f00', dark: '#d3cf52', shape: 'wye', dash: '2 4 7 4' },
    shownIn: [],
    boundsWhat: 'order of these places',
  },
  greedy: {
    look: { light: '#007d5a', dark: '#3ecb9e', shape: 'square', dash: '2 5' },
    shownIn: ['explore', 'results'],
  },
  beam: {
    look: { light: '#00616b', dark: '#6fd0d9', shape: 'square', hollow: true, dash: '2 3 2 8' },
    shownIn: ['results', 'alternatives'],
    listTitle: "The beam's best routes",
  },
  ilp: {
    look: { light: '#7847b8', dark: '#bf9df5', shape: 'cross', dash: '10 4 2 4' },
    shownIn: ['explore', 'alternatives'],
  },
  'list-viterbi': {
    look: { light: '#0b68b8', dark: '#62b1f6', shape: 'diamond', dash: '16 5' },
    pass: 'backward',
    shownIn: ['explore', 'results', 'alternatives'],
  },
  'list-viterbi-suffix': {
    look: { light: '#0f7c9c', dark: '#9adcf5', shape: 'diamond', hollow: true, dash: '5 5' },
    pass: 'forward',
    shownIn: [],
  },
  'list-viterbi-parallel': {
    look: { light: '#3340a0', dark: '#98a4ff', shape: 'circle', hollow: true, dash: '5 4 12 4' },
    pass: 'forward',
    shownIn: [],
  },
  'branch-bound': {
    look: { light: '#a3408c', dark: '#ea97d3', shape: 'star', dash: '22 4' },
    shownIn: ['explore', 'results', 'alternatives'],
  },
  diverse: {
    look: { light: '#66285f', dark: '#f3c6ea', shape: 'star', hollow: true, dash: '3 8' },
    shownIn: ['results', 'alternatives'],
    listTitle: 'Ten routes that differ',
    fewestListed: 5,
  },
  'expected-f1': {
    look: { light: '#43701c', dark: '#a5d878', shape: 'cross', hollow: true, dash: '8 8' },
    shownIn: [],
  },
};

export function methodsShownIn(list: MethodEntry['shownIn'][number]): MethodId[] {
  return METHOD_IDS.filter((method) => METHOD_ENTRIES[method].shownIn.includes(list));
}
