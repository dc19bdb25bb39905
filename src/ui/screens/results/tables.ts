// The papers' tables, as plain data. One table of scores stands for Tables 2 to 5, and for those of 2016.
import { count, percent, sentences } from '../../../common/format.ts';
import { keyedGroups } from '../../../common/group-by.ts';
import { METHODS } from '../../../decoding/methods.ts';
import { formatScore } from '../../../evaluation/estimate.ts';
import { inflationReport } from '../../../evaluation/inflation-report.ts';
import { METRIC_NAMES, METRICS } from '../../../evaluation/metrics.ts';
import { PROTOCOLS } from '../../../evaluation/protocols.ts';
import { publishedStandings, sourceOf } from '../../../evaluation/published-standings.ts';
import { PUBLISHED, PUBLISHED_SOURCE } from '../../../evaluation/published.ts';
import { standingsOf, type Standing } from '../../../evaluation/standings.ts';
import { summarise } from '../../../evaluation/summary.ts';
import { cellsOf, type Emphasis, type TableData } from '../../views/export/tables.ts';
import {
  isMain,
  modelNameOf,
  originsOf,
  withModelNames,
  type Board,
  type Entrant,
  type View,
} from './boards.ts';

export const PAIR_RULE_NAMES = { distinct: 'once', cikm16: 'each time, as in 2016' };

/** The mark is in the row's own text, so that every export keeps it. */
const PUBLISHED_MARK = ', published';

interface Switches {
  /** Only the cases where Viterbi's route loops. */
  looping: boolean;
  published: boolean;
  /** Each score as a change from Viterbi's. */
  gain: boolean;
}

interface Cell extends Standing {
  board: Board;
  quoted: boolean;
  /** These three are known only of a measured cell. */
  entrant?: Entrant;
  answered?: number;
  /** The number of cases in the test. */
  asked?: number;
}

const stoppedCount = ({ answers }: Entrant) => answers.filter(({ prediction }) => prediction.standIn).length;

/** Whether Viterbi loops is known from the chosen model's run. Every method is then scored on those same cases. */
function whereViterbiLoops({ entrants, test }: Board): Pick<Board, 'entrants' | 'test'> {
  const loops = entrants.filter(isMain).flatMap(({ answers }) => answers.filter(({ fold }) => fold?.loops));
  const cases = new Set(loops.map(({ key }) => key));
  return {
    test: { ...test, cases },
    entrants: entrants.map((one) => ({ ...one, answers: one.answers.filter(({ key }) => cases.has(key)) })),
  };
}

/** A row has one name for all the cities, so `among` holds the rows of them all. */
function measuredCells(board: Board, { metric }: View, looping: boolean, among: Entrant[]): Cell[] {
  const { entrants, test } = looping ? whereViterbiLoops(board) : board;
  const standings = standingsOf(withModelNames(entrants, among), test, metric);
  return entrants.flatMap(({ id }) =>
    standings
      .filter(({ contender }) => contender.id === id)
      .map((one) => ({ ...one, board, quoted: false, entrant: one.contender, asked: test.cases.size })),
  );
}

const EMPHASIS: Partial<Record<string, Emphasis>> = { best: 'bold', level: 'underline' };

function notesOn(cells: Cell[], view: View, gain: boolean): string {
  const entrants = cells.flatMap(({ entrant }) => entrant ?? []);
  const quoted = cells.filter((cell) => cell.quoted);
  const level = [
    entrants.length > 0 && 'its paired 95% interval from the best includes zero',
    quoted.some(({ score }) => score.se > 0) && 'it is published, and within one standard error of the best',
  ].filter(Boolean);
  return sentences(
    !gain && cells.some(({ score }) => score.se > 0) && 'Mean ± standard error.',
    'Bold: the best of the methods that give every tour as asked.',
    level.length > 0 && `Underlined: ${level.join(', or ')}.`,
    cells.some(({ faults }) => faults.length > 0) &&
      '‡ Some routes are missing, repeat a place, or are not as asked.',
    entrants.some(stoppedCount) && '† Some searches stopped early.',
    PROTOCOLS[view.protocol].givesEnd &&
      view.metric === 'pairF1' &&
      `A repeated pair counts ${PAIR_RULE_NAMES[view.pairs]}${quoted.length > 0 && view.pairs === 'distinct' ? ', but each time in published rows' : ''}.`,
    originsOf(entrants, quoted.length > 0),
    quoted.length > 0 && `Published rows are ranked apart, and come from ${sourceOf(view)}.`,
  );
}

/** A row for each method, and a column for each city. */
export function scoreTable(boards: Board[], view: View, { looping, published, gain }: Switches): TableData {
  const quotedCells = (board: Board) =>
    publishedStandings(board.id, view, looping ? 'loopQueries' : 'all').map((one): Cell => ({
      ...one,
      board,
      quoted: true,
    }));
  const among = boards.flatMap(({ entrants }) => entrants);
  const cells = [
    ...boards.flatMap((board) => measuredCells(board, view, looping, among)),
    ...(published ? boards.flatMap(quotedCells) : []),
  ];
  const labelOf = ({ name, quoted }: Cell) => name + (quoted ? PUBLISHED_MARK : '');
  const columns = boards.filter((board) => cells.some((cell) => cell.board === board));
  const isViterbi = ({ name, entrant }: Cell) =>
    (entrant && isMain(entrant) ? entrant.method.name : name) === METHODS.viterbi.name;
  const lines = keyedGroups(
    cells.filter((cell) => !(gain && isViterbi(cell))),
    labelOf,
  ).map(([label, own]) => ({
    label,
    quoted: own[0].quoted,
    cells: columns.map((board) => own.find((cell) => cell.board === board)),
  }));

  /** Means over different cases cannot be divided. */
  function gainOf({ board, quoted, score, answered }: Cell): number | undefined {
    const base = cells.find((cell) => isViterbi(cell) && cell.board === board && cell.quoted === quoted);
    return base?.score.mean && base.answered === answered ? score.mean / base.score.mean - 1 : undefined;
  }
  function write(cell?: Cell): string {
    if (!cell) return '';
    const { score, faults, entrant, answered = 0, asked = 0 } = cell;
    const change = gainOf(cell);
    // Marks go first, so that the digits of a column stay in line.
    return sentences(
      faults.length > 0 && '‡',
      entrant && stoppedCount(entrant) > 0 && '†',
      !gain
        ? formatScore(score, !cell.quoted || score.se > 0)
        : change === undefined
          ? '–'
          : percent(change, 1),
      answered < asked && `(on ${count(answered)} of ${count(asked)})`,
    );
  }

  const { givesEnd, unit } = PROTOCOLS[view.protocol];
  const number = givesEnd ? '' : `Table ${2 + METRICS.indexOf(view.metric) + (looping ? 2 : 0)}. `;
  const over = looping ? `the ${unit[1]} where Viterbi loops` : `all ${unit[1]}`;
  return {
    caption: `${number}${METRIC_NAMES[view.metric]} over ${over}${givesEnd ? ', given the start, the end and the length' : ''}${gain ? ': improvement over Viterbi' : ''}`,
    note: notesOn(cells, view, gain),
    header: ['Method', ...columns.map(({ title }) => title)],
    rows: lines.map((line) => [line.label, ...line.cells.map(write)]),
    emphasis: lines.map((line) => [undefined, ...line.cells.map((cell) => EMPHASIS[cell?.rank ?? ''])]),
    quoted: lines.map(({ quoted }) => quoted),
    data: () =>
      cellsOf(
        cells.map((cell) => {
          const { board, entrant, score, rank, faults } = cell;
          return {
            city: board.title,
            method: entrant?.ours?.method ?? labelOf(cell),
            mean: score.mean,
            standard_error: entrant ? score.se : score.se || '',
            searches_stopped_early: entrant && stoppedCount(entrant),
            model: entrant?.ours?.experiment.model,
            cases: entrant?.answers.length,
            improvement_over_viterbi: gainOf(cell),
            rank,
            faults: faults.join('; '),
          };
        }),
      ),
  };
}

export function countsTable(boards: Board[], view: View, published: boolean): TableData {
  const { givesEnd, unit } = PROTOCOLS[view.protocol];
  const rows = boards.flatMap(({ id, name, title, counts, run }) => {
    const summary = run && summarise(run.folds, []);
    const measured = summary ? [summary.queries, percent(summary.loopShare, 1)] : ['–', '–'];
    const own = counts?.trips ? [[title, counts.trips, counts.pois, counts.queries, ...measured]] : [];
    const paper = published && PUBLISHED.get(id);
    if (!paper) return own;
    const loops = sourceOf(view) === PUBLISHED_SOURCE ? percent(paper.loopShare, 1) : '–';
    return [...own, [name + PUBLISHED_MARK, paper.trips, paper.pois, paper.queries, '–', loops]];
  });
  const quoted = rows.map(([label]) => String(label).endsWith(PUBLISHED_MARK));
  return {
    caption: `${givesEnd ? '' : 'Table 1. '}The data, and how often Viterbi loops`,
    note: `Model: ${modelNameOf(view)}.${quoted.includes(true) ? ` Published rows come from ${PUBLISHED_SOURCE}.` : ''}`,
    header: ['City', 'Trips', 'Places visited', 'Queries', `Measured ${unit[1]}`, 'Viterbi loops'],
    rows,
    quoted,
  };
}

/** What a method earns without being any good. It needs routes, so it has no published rows. */
export function inflationTable(
  { id, title, entrants }: Pick<Board, 'id' | 'title' | 'entrants'>,
  { protocol, pairs }: View,
): TableData {
  const caption = `What inflates the scores on ${title}`;
  if (entrants.length === 0) return { caption, header: [], rows: [] };
  const { header, rows, values, baselines, note, sentence } = inflationReport(entrants, protocol, pairs, id);
  return {
    caption,
    header,
    rows,
    note: sentences(note, sentence, originsOf(entrants)),
    quoted: rows.map((_, row) => row < baselines),
    data: () => ({ header, rows: values }),
  };
}
