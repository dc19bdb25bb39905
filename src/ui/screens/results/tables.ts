import { METHOD_IDS, METHODS, PAPER_METHODS } from '../../../decoding/methods.ts';
import { formatEstimate, type Estimate } from '../../../evaluation/estimate.ts';
import { METRIC_NAMES, METRICS, type Metric } from '../../../evaluation/metrics.ts';
import {
  PUBLISHED,
  PUBLISHED_MODELS_SOURCE,
  PUBLISHED_SOURCE,
  publishedScore,
  type Scope,
} from '../../../evaluation/published.ts';
import type { Contender } from '../../../evaluation/contenders.ts';
import { scoresOf } from '../../../evaluation/summary.ts';
import { MODELS, type ModelId } from '../../../models/catalogue.ts';
import type { TableData } from '../../views/export/tables.ts';
import { percent } from '../../../common/format.ts';
import { coverageOf, modelNameOf, type Board, type View } from './boards.ts';

/** The mark is in the row's own text, so that every export keeps it. */
export const PUBLISHED_MARK = ', published';
const publishedLabel = ({ name }: Board) => name + PUBLISHED_MARK;

export function isPublished([label]: TableData['rows'][number]): boolean {
  return String(label).endsWith(PUBLISHED_MARK);
}

export function countsTable(cities: Board[], model: ModelId): TableData {
  const rows = cities.flatMap((city) => {
    const { counts, summary } = city;
    const paper = PUBLISHED.get(city.id);
    const ours = counts?.trips
      ? [
          [
            city.title,
            counts.trips,
            counts.pois,
            counts.queries,
            summary?.skipped ?? '–',
            summary ? percent(summary.loopShare, 1) : '–',
          ],
        ]
      : [];
    return paper
      ? [
          ...ours,
          [
            publishedLabel(city),
            paper.trips,
            paper.pois,
            paper.queries,
            '–',
            model === 'sr' ? percent(paper.loopShare, 1) : '–',
          ],
        ]
      : ours;
  });
  return {
    caption: 'Table 1. The data, and how often Viterbi loops',
    note: `${MODELS[model].name}.${rows.some(isPublished) ? ` Published rows: ${PUBLISHED_SOURCE}.` : ''}`,
    header: ['City', 'Trips', 'Places', 'Queries', 'Skipped', 'Viterbi loops'],
    rows,
  };
}

export const SCORE_TABLES = (['all', 'loopQueries'] as const).flatMap((scope) =>
  METRICS.map((metric) => ({ scope, metric })),
);

export const STOPPED_NOTE = ' († some searches stopped early)';

export function stoppedCount({ answers, ours }: Contender): number {
  return answers.filter(({ fold }) => ours && fold?.predictions[ours.method]?.standIn).length;
}

/** Our methods and the user's, on all queries or on those where our Viterbi route loops. */
export function inScope({ own, guests }: Board, scope: Scope): Contender[] {
  const looping = new Set(
    own.flatMap(({ answers }) => answers.filter(({ fold }) => fold?.loops).map(({ key }) => key)),
  );
  return [...own, ...guests]
    .map((one) =>
      scope === 'all' ? one : { ...one, answers: one.answers.filter(({ key }) => looping.has(key)) },
    )
    .filter(({ answers }) => answers.length > 0);
}

/** One of the paper's Tables 2 to 5: the scores, or their improvement over Viterbi. */
export function scoreTable(
  cities: Board[],
  view: View,
  scope: Scope,
  metric: Metric,
  improvement: boolean,
): TableData {
  const quotes = ({ id }: Board) => view.model === 'sr' && PUBLISHED.has(id);
  const lines = cities.flatMap((city) => {
    const measured = inScope(city, scope).map((one) => ({
      ...{ name: one.name, id: one.ours?.method ?? one.name, stopped: stoppedCount(one) },
      ...scoresOf(one.answers)[metric],
      coverage: scope === 'all' ? coverageOf(one, city) : '',
    }));
    const published = PAPER_METHODS.flatMap((id) => {
      const score = quotes(city) && publishedScore(city.id, scope, metric, id);
      return score ? [{ name: METHODS[id].name, id, stopped: 0, coverage: '', ...score }] : [];
    });
    return [
      { label: city.title, cells: measured },
      { label: publishedLabel(city), cells: published },
    ].filter(({ cells }) => cells.length > 0);
  });
  const used = new Set(lines.flatMap(({ cells }) => cells.map(({ name }) => name)));
  const inOrder = new Set([...METHOD_IDS.map((method) => METHODS[method].name), ...used]);
  const names = [...inOrder].filter(
    (name) => used.has(name) && !(improvement && name === METHODS.viterbi.name),
  );
  const rows = lines.map(({ label, cells }) => {
    const cellOf = (name: string) => cells.find((cell) => cell.name === name);
    const base = cellOf(METHODS.viterbi.name)?.mean;
    const write = (score: Estimate) =>
      !improvement ? formatEstimate(score) : base ? percent(score.mean / base - 1, 1) : '–';
    return [
      label,
      ...names
        .map(cellOf)
        .map((cell) => (cell ? write(cell) + (cell.stopped > 0 ? ' †' : cell.coverage) : '–')),
    ];
  });
  const data = () => ({
    header: ['city', 'method', 'mean', 'standard_error', 'searches_stopped_early'],
    rows: lines.flatMap(({ label, cells }) =>
      cells.map(({ id, mean, se, stopped }) => [label, id, mean, se, stopped]),
    ),
  });
  const number = 2 + SCORE_TABLES.findIndex((table) => table.scope === scope && table.metric === metric);
  const over = scope === 'all' ? 'all queries' : 'the queries where Viterbi loops';
  const stopped = rows.some((row) => row.join().includes('†')) ? STOPPED_NOTE : '';
  return {
    caption: `Table ${number}. ${METRIC_NAMES[metric]} over ${over}${improvement ? ': improvement over Viterbi' : ''}${stopped}`,
    note: `${modelNameOf(view)}, each query held out in turn${improvement ? '' : '; mean ± standard error'}.${cities.some(quotes) ? ` Published rows: ${PUBLISHED_SOURCE}.` : ''}`,
    header: ['City', ...names],
    rows,
    data,
  };
}

/** The published top-1 accuracy of a simpler model, which has no figures by method. */
export function publishedModelTable(cities: Board[], model: ModelId): TableData {
  const rows = cities.flatMap((city) => {
    const scores = PUBLISHED.get(city.id)?.models[model];
    return scores ? [[publishedLabel(city), ...METRICS.map((metric) => scores[metric].toFixed(3))]] : [];
  });
  return {
    caption: 'Published accuracy of this model',
    note: `${MODELS[model].name}, from ${PUBLISHED_MODELS_SOURCE}.`,
    header: ['City', ...METRICS.map((metric) => METRIC_NAMES[metric])],
    rows,
  };
}
