import type { Counts } from '../../cities/city.ts';
import { METHOD_IDS, METHOD_NAMES, PAPER_METHODS, type MethodId } from '../../decoding/methods.ts';
import { formatEstimate, type Estimate } from '../../evaluation/estimate.ts';
import { METRIC_NAMES, METRICS, type Metric } from '../../evaluation/metrics.ts';
import { PUBLISHED, publishedScore, type Scope } from '../../evaluation/published.ts';
import type { Summary } from '../../evaluation/summary.ts';
import type { ModelId } from '../../models/catalogue.ts';
import type { TableData } from '../export/tables.ts';
import { percent } from '../format.ts';

/** One city's lines in the tables. */
export interface CityRow {
  id: string;
  name: string;
  /** The name, with anything that must be said of its figures. */
  title: string;
  counts?: Counts;
  summary?: Summary;
}

/** The mark is in the row's own text, so that every export keeps it. */
const PUBLISHED_MARK = ', published';
const publishedLabel = ({ name }: CityRow) => name + PUBLISHED_MARK;

export function isPublished([label]: TableData['rows'][number]): boolean {
  return String(label).endsWith(PUBLISHED_MARK);
}

export function countsTable(cities: CityRow[], model: ModelId): TableData {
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
    header: ['City', 'Trips', 'Places', 'Queries', 'Skipped', 'Viterbi loops'],
    rows,
  };
}

export const SCORE_TABLES = (['all', 'loopQueries'] as const).flatMap((scope) =>
  METRICS.map((metric) => ({ scope, metric })),
);

/** One of the paper's Tables 2 to 5: the scores, or their improvement over Viterbi. */
export function scoreTable(
  cities: CityRow[],
  model: ModelId,
  scope: Scope,
  metric: Metric,
  improvement: boolean,
): TableData {
  const used = (method: MethodId) =>
    cities.some(({ summary }) => summary?.methods[method]) ||
    (model === 'sr' && PAPER_METHODS.includes(method));
  const methods = METHOD_IDS.filter((method) => used(method) && !(improvement && method === 'viterbi'));
  function cells(
    scoreOf: (method: MethodId) => Estimate | undefined,
    mark?: (method: MethodId) => string,
  ): string[] {
    const base = scoreOf('viterbi')?.mean;
    return methods.map((method) => {
      const score = scoreOf(method);
      if (!score || (improvement && !base)) return '–';
      return (
        (improvement ? percent(score.mean / (base ?? 1) - 1, 1) : formatEstimate(score)) +
        (mark?.(method) ?? '')
      );
    });
  }
  const rows = cities.flatMap((city) => {
    const own = city.summary?.methods;
    const ours = (method: MethodId) =>
      (scope === 'all' ? own?.[method] : own?.[method]?.loopQueries)?.[metric];
    return [
      ...(own ? [[city.title, ...cells(ours, (method) => (own[method]?.stopped ? ' †' : ''))]] : []),
      ...(model === 'sr' && PUBLISHED.has(city.id)
        ? [[publishedLabel(city), ...cells((method) => publishedScore(city.id, scope, metric, method))]]
        : []),
    ];
  });
  const number = 2 + SCORE_TABLES.findIndex((table) => table.scope === scope && table.metric === metric);
  const over = scope === 'all' ? 'all queries' : 'the queries where Viterbi loops';
  const stopped = rows.some((row) => row.join().includes('†')) ? ' († some searches stopped early)' : '';
  return {
    caption: `Table ${number}. ${METRIC_NAMES[metric]} over ${over}${improvement ? ': improvement over Viterbi' : ''}${stopped}`,
    header: ['City', ...methods.map((method) => METHOD_NAMES[method])],
    rows,
  };
}

/** The published top-1 accuracy of a simpler model, which has no figures by method. */
export function publishedModelTable(cities: CityRow[], model: ModelId): TableData {
  const rows = cities.flatMap((city) => {
    const scores = PUBLISHED.get(city.id)?.models[model];
    return scores ? [[publishedLabel(city), ...METRICS.map((metric) => scores[metric].toFixed(3))]] : [];
  });
  return {
    caption: 'Published accuracy of this model',
    header: ['City', ...METRICS.map((metric) => METRIC_NAMES[metric])],
    rows,
  };
}
