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

export function isListViterbi(method: MethodId): boolean {
  return method.startsWith('list-viterbi');
}

/** Methods that prove their loop-free route the best, given time. */
export function isExact(method: MethodId): boolean {
  return isListViterbi(method) || method === 'ilp' || method === 'branch-bound';
}

/** Methods that can return more than one route. */
export function listsRoutes(method: MethodId): boolean {
  return isExact(method) || method === 'beam' || method === 'diverse' || method === 'expected-f1';
}

/** The list Viterbi algorithms that keep a heap. */
export function isSerial(method: MethodId): boolean {
  return method === 'list-viterbi' || method === 'list-viterbi-suffix';
}
