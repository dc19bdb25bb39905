import type { LinkState } from '../../state/fields.ts';

const VIEWS: [view: LinkState['view'], label: string][] = [
  ['lesson', 'Lesson'],
  ['workbench', 'Workbench'],
  ['mirror', 'Two algorithms'],
  ['exercise', 'Worksheet'],
  ['code', 'Error correction'],
];

/** A link to each of Learn's views. The workbench opens on list Viterbi, unless another method was picked. */
export function viewLinks(method: LinkState['method']) {
  return VIEWS.map(([view, label]) => ({
    label,
    to: { view, method: view === 'workbench' && method === 'viterbi' ? 'list-viterbi' : method } as const,
  }));
}

export function offersPredict({ view, edit }: Pick<LinkState, 'view' | 'edit'>): boolean {
  return view === 'lesson' || (view === 'workbench' && !edit);
}
