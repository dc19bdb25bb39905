import { formatEstimate, type Estimate } from '../../../evaluation/estimate.ts';
import { METRIC_NAMES, METRICS, type Metric } from '../../../evaluation/metrics.ts';
import { PUBLISHED_START_END, START_END_SOURCE } from '../../../evaluation/published-start-end.ts';
import { scoresOf } from '../../../evaluation/summary.ts';
import type { TableData } from '../../views/export/tables.ts';
import { coverageOf, withModelName, type Board, type View } from './boards.ts';
import { PUBLISHED_MARK, STOPPED_NOTE, stoppedCount } from './tables.ts';

export const PAIR_RULE_NAMES = { distinct: 'once', cikm16: 'each time, as in 2016' };

interface Cell extends Estimate {
  trips?: number;
  stopped?: number;
  coverage?: string;
}

/** The table of Chen, Ong and Xie (2016), with our methods and the user's above theirs. Cities run across. */
export function startEndTable(boards: Board[], { pairs }: View, metric: Metric): TableData {
  const lines = new Map<string, Map<Board, Cell>>();
  const put = (name: string, board: Board, cell: Cell) =>
    lines.set(name, (lines.get(name) ?? new Map<Board, Cell>()).set(board, cell));
  const groups = [
    (board: Board) => board.own.map(withModelName),
    (board: Board) => board.others.flat(),
    (board: Board) => board.guests,
  ];
  for (const group of groups) {
    for (const board of boards) {
      for (const one of group(board))
        put(one.name, board, {
          ...scoresOf(one.answers)[metric],
          trips: one.answers.length,
          stopped: stoppedCount(one),
          coverage: coverageOf(one, board),
        });
    }
  }
  for (const [name, cities] of Object.entries(PUBLISHED_START_END)) {
    for (const board of boards) {
      const mean = cities[board.id]?.[METRICS.indexOf(metric)];
      if (mean !== undefined) put(name + PUBLISHED_MARK, board, { mean, se: 0 });
    }
  }
  const columns = boards.filter((board) => [...lines.values()].some((cells) => cells.has(board)));
  const write = (cell?: Cell) =>
    cell && cell.trips === undefined
      ? cell.mean.toFixed(3)
      : formatEstimate(cell) + (cell?.stopped ? ' †' : (cell?.coverage ?? ''));
  const rows = [...lines].map(([name, cells]) => [name, ...columns.map((board) => write(cells.get(board)))]);
  const quotes = [...lines.keys()].some((name) => name.endsWith(PUBLISHED_MARK));
  return {
    caption: `${METRIC_NAMES[metric]}, given the start, the end and the length${rows.join().includes(' †') ? STOPPED_NOTE : ''}`,
    note: [
      'Each trip of three or more stops held out in turn; mean ± standard error.',
      metric === 'pairF1' && `A repeated pair counts ${PAIR_RULE_NAMES[pairs]}.`,
      quotes && `Published rows: ${START_END_SOURCE}.`,
    ]
      .filter(Boolean)
      .join(' '),
    header: ['Method', ...columns.map(({ title }) => title)],
    rows,
    data: () => ({
      header: ['city', 'method', 'mean', 'standard_error', 'trips', 'searches_stopped_early'],
      rows: [...lines].flatMap(([name, cells]) =>
        [...cells].map(([{ title }, { mean, se, trips, stopped = 0 }]) =>
          trips === undefined ? [title, name, mean, '', '', ''] : [title, name, mean, se, trips, stopped],
        ),
      ),
    }),
  };
}
