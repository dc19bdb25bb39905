// The table of every query or held-out trip, as plain data.
import type { City } from '../../../cities/city.ts';
import { groupBy } from '../../../common/group-by.ts';
import { byAccuracy } from '../../../evaluation/advice.ts';
import type { Answer, Contender } from '../../../evaluation/contenders.ts';
import type { Fold } from '../../../evaluation/experiment.ts';
import { PROTOCOLS } from '../../../evaluation/protocols.ts';
import { disagreement } from '../../../evaluation/summary.ts';
import { DEFAULT_C, DEFAULT_RIVALS } from '../../../models/model.ts';
import { COMPARED, NO_GUESTS, NO_RULES, type LinkState, type PanelId } from '../../state/fields.ts';
import { otherModelsOn, type Board, type View } from './boards.ts';

export interface CaseRow {
  /** The real trips, as place ids. */
  truths: string[][];
  fold?: Fold;
  /** One for each column of methods. */
  answers: (Answer | undefined)[];
  disagreement: number;
  /** The point F1 of the user's best method, minus that of our Greedy. */
  lead?: number;
}

export function columnsOf({ own, guests }: Board): Contender[] {
  return [...byAccuracy(guests), ...own];
}

/** The cases that any of the methods answered, and those that our run skipped. */
export function caseRows(city: City, board: Board, { protocol }: View): CaseRow[] {
  const columns = columnsOf(board);
  const idsOf = (stops: number[]) => stops.map((place) => city.places[place].id);
  const greedy = columns.findIndex(({ ours }) => ours?.method === 'greedy');
  const cells = columns.flatMap(({ answers }, column) => answers.map((answer) => ({ answer, column })));
  const answered = groupBy(cells, ({ answer }) => answer.key).map((group) => {
    const { truths, row } = group[0].answer;
    const fold = group.find(({ answer }) => answer.fold)?.answer.fold;
    const known = truths.every((truth) => truth.every((place) => place < city.places.length));
    const answers = columns.map((_, column) => group.find((cell) => cell.column === column)?.answer);
    const [theirs, ours] = [answers[0], answers[greedy]];
    return {
      fold,
      answers,
      lead: theirs && ours && theirs.pointF1 - ours.pointF1,
      truths: known || !row ? truths.map(idsOf) : [row.truth],
      disagreement: disagreement(group.map(({ answer }) => answer.routes[0])),
    };
  });
  const skipped = (board.run?.folds ?? [])
    .filter((fold) => fold.skipped !== undefined)
    .map((fold) => ({
      fold,
      truths: PROTOCOLS[protocol].truthsOf(city, fold).map(idsOf),
      answers: [],
      disagreement: 0,
    }));
  return [...answered, ...skipped];
}

/** A file's route, or one of ours, as place ids. */
export function routeIn({ places }: City, { routes: [route], row }: Answer): string[] {
  return route.map((place, t) => places.at(place)?.id ?? row?.prediction[t] ?? '');
}

/** Greedy, and beside it the most accurate of the other models that were run, or else the model's best route. */
function panelsBesideGuest(board: Board, { model: main }: View): PanelId[] {
  const rival = byAccuracy(otherModelsOn(board)).find(({ ours }) => ours?.experiment.model !== main)?.ours;
  return ['greedy', rival ? `${rival.experiment.model}:${rival.method}` : 'branch-bound'];
}

/** The link to Compare for a case, with the same held-out model as the run. `guest` adds a route from a file, beside our best. */
export function linkOf(
  city: City,
  board: Board,
  view: View,
  { truths, fold }: CaseRow,
  guest?: { name: string; answer: Answer },
): Partial<LinkState> {
  const { run } = board;
  const { model, protocol, rivals = DEFAULT_RIVALS } = view;
  const [truth] = truths;
  const { givesEnd } = PROTOCOLS[protocol];
  const { methods = [], width, diversity } = run?.experiment ?? {};
  return {
    ...{
      screen: 'compare',
      start: truth[0],
      stops: truth.length,
      closed: [],
      pin: undefined,
      ...NO_RULES,
      ...NO_GUESTS,
    },
    ...{ holdout: true, model, protocol, rivals },
    ...(run && { c: fold?.c ?? DEFAULT_C, width, diversity }),
    ...(methods.length >= COMPARED.least && { methods: methods.slice(0, COMPARED.most) }),
    ...(givesEnd && { end: truth.at(-1), truth, trip: fold?.trip }),
    ...(guest && {
      truth: closestTruth(truths, routeIn(city, guest.answer)),
      route: routeIn(city, guest.answer),
      by: guest.name,
      methods: panelsBesideGuest(board, view),
    }),
  };
}

function closestTruth(truths: string[][], route: string[]): string[] {
  const shared = (truth: string[]) => truth.filter((id) => route.includes(id)).length;
  return truths.reduce((best, truth) => (shared(truth) > shared(best) ? truth : best));
}
