import type { LinkState } from '../../state/fields.ts';

type View = LinkState['view'];

/** Practise has these views. The others belong to Lesson: its chapters, one of them on any example, and its appendix. */
export const PRACTICE: [view: View, label: string][] = [
  ['workbench', 'Workbench'],
  ['exercise', 'Worksheet'],
  ['homework', 'Write code'],
  ['marking', 'Mark a class'],
];

export const isPractice = (view: View) => PRACTICE.some(([own]) => own === view);

/** The link to a view. The workbench opens on list Viterbi, unless another method was picked. */
export function linkToView(view: View, method: LinkState['method']): Partial<LinkState> {
  return {
    view,
    answers: false,
    failure: undefined,
    code: undefined,
    method: view === 'workbench' && method === 'viterbi' ? 'list-viterbi' : method,
  };
}

export function offersPredict({ view, edit }: Pick<LinkState, 'view' | 'edit'>): boolean {
  return view === 'lesson' || view === 'mirror' || (view === 'workbench' && !edit);
}
