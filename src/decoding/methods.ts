/** Every decoding method, with the name that people see. */
export const METHOD_NAMES = {
  viterbi: 'Viterbi',
  'loop-elim': 'LoopElim',
  'loop-elim-plus': 'LoopElim++',
  reorder: 'Reorder',
  greedy: 'Greedy',
  beam: 'Beam',
  ilp: 'ILP',
  'list-viterbi': 'List Viterbi',
  'list-viterbi-suffix': 'Suffix list Viterbi',
  'list-viterbi-parallel': 'Parallel list Viterbi',
  'branch-bound': 'Branch and bound',
  diverse: 'Diverse top-k',
  'expected-f1': 'Expected F1',
} as const;

export type MethodId = keyof typeof METHOD_NAMES;

export const METHOD_IDS = Object.keys(METHOD_NAMES) as MethodId[];

export const DEFAULT_METHOD: MethodId = 'branch-bound';

export const PAPER_METHODS: MethodId[] = [
  'viterbi',
  'loop-elim',
  'loop-elim-plus',
  'greedy',
  'ilp',
  'list-viterbi',
];

export function isMethod(id: string): id is MethodId {
  return Object.hasOwn(METHOD_NAMES, id);
}

interface Traits {
  /** It proves its loop-free route the best, given time. */
  exact: boolean;
  /** It can return more than one route. */
  lists: boolean;
  /** The search that it runs, if it runs one that a budget or a time limit can stop. */
  search: 'none' | 'serial list' | 'parallel list' | 'ilp' | 'branch and bound';
}

const TRAITS: Record<MethodId, Traits> = {
  viterbi: { exact: false, lists: false, search: 'none' },
  'loop-elim': { exact: false, lists: false, search: 'none' },
  'loop-elim-plus': { exact: false, lists: false, search: 'none' },
  reorder: { exact: false, lists: false, search: 'branch and bound' },
  greedy: { exact: false, lists: false, search: 'none' },
  beam: { exact: false, lists: true, search: 'none' },
  ilp: { exact: true, lists: true, search: 'ilp' },
  'list-viterbi': { exact: true, lists: true, search: 'serial list' },
  'list-viterbi-suffix': { exact: true, lists: true, search: 'serial list' },
  'list-viterbi-parallel': { exact: true, lists: true, search: 'parallel list' },
  'branch-bound': { exact: true, lists: true, search: 'branch and bound' },
  diverse: { exact: false, lists: true, search: 'branch and bound' },
  'expected-f1': { exact: false, lists: true, search: 'none' },
};

export function isListViterbi(method: MethodId): boolean {
  return isSerial(method) || TRAITS[method].search === 'parallel list';
}

/** Methods that prove their loop-free route the best, given time. */
export function isExact(method: MethodId): boolean {
  return TRAITS[method].exact;
}

/** Methods that can return more than one route. */
export function listsRoutes(method: MethodId): boolean {
  return TRAITS[method].lists;
}

/** The list Viterbi algorithms that keep a heap. */
export function isSerial(method: MethodId): boolean {
  return TRAITS[method].search === 'serial list';
}

/** Branch and bound, and the methods built on it. */
export function usesBranchBound(method: MethodId): boolean {
  return TRAITS[method].search === 'branch and bound';
}
