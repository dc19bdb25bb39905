import { group, quantile } from 'd3';
import { METHOD_IDS } from '../../../decoding/methods.ts';
import { range } from '../../../common/numbers.ts';
import type { Answer } from '../../../evaluation/contenders.ts';
import { estimate, type Estimate } from '../../../evaluation/estimate.ts';
import { METRIC_NAMES } from '../../../evaluation/metrics.ts';
import { PROTOCOLS } from '../../../evaluation/protocols.ts';
import { bestOfOver, describeStops, scoresOf, summarise } from '../../../evaluation/summary.ts';
import { withTimeCaveat } from '../../narration/run-time.ts';
import { Chart, type Point } from '../../views/charts/Chart.tsx';
import type { Axis } from '../../views/charts/scales.ts';
import { count, listed, plural, sentences } from '../../../common/format.ts';
import { Panel } from '../../widgets/Panel.tsx';
import { isMain, METRIC_WORDS, originsOf, type Board, type Entrant, type View } from './boards.ts';
import { rankedOn } from './cases.ts';
import { Headline } from './Headline.tsx';

const STOPS: Axis = { label: 'Stops', whole: true, format: String };
/** Browsers blur their clocks to about this, so a shorter time is drawn here. */
const CLOCK_MS = 0.1;

interface Plot {
  title: string;
  x: Axis;
  y: Axis;
  join?: 'bars';
  note: string;
  /** A method with no points is left out of the figure. */
  pointsOf: (one: Entrant) => Point[];
  labelOf?: (one: Entrant) => string;
}

const BARS = 'An error bar is one standard error each way.';
const QUARTILES = 'An error bar covers the middle half of the queries.';
const ARROWS =
  'An arrow marks a length at which a search stopped early, so that the true value may be higher.';

type Value = Pick<Point, 'y' | 'interval'>;

function meanWithError({ mean, se }: Estimate): Value {
  return { y: mean, interval: se > 0 ? { low: mean - se, high: mean + se } : undefined };
}

function medianWithQuartiles(values: number[]): Value {
  const [low, y, high] = [0.25, 0.5, 0.75].map((share) => quantile(values, share) ?? 0);
  return { y, interval: low < high ? { low, high } : undefined };
}

const meanF1 = ({ metric }: View): Axis => ({
  label: `Mean ${METRIC_WORDS[metric]}`,
  format: (value) => value.toFixed(2),
});

function byLength({ answers }: Entrant, valueOf: (same: Answer[]) => Omit<Point, 'x'>) {
  return [...group(answers, ({ truths }) => truths[0].length)]
    .sort(([a], [b]) => a - b)
    .map(([x, same]) => ({ x, cases: same.length, ...valueOf(same) }));
}

const accuracyByLength = (one: Entrant, { metric }: View) =>
  byLength(one, (same) => meanWithError(scoresOf(same)[metric]));

/** The work of a method, which counts as `least` where it is less. */
function workByLength(one: Entrant, work: 'ms' | 'examined', least: number): Point[] {
  const answers = one.answers.filter(({ prediction }) => prediction[work] !== undefined);
  return byLength({ ...one, answers }, (same) => ({
    ...medianWithQuartiles(same.map(({ prediction }) => Math.max(least, prediction[work] ?? 0))),
    atLeast: same.some(({ prediction }) => prediction.status === 'stopped'),
  }));
}

/** The run that comes with the app has no times, because those would be another computer's. A file may have none. */
const isTimed = ({ answers }: Entrant) => answers.some(({ prediction }) => prediction.ms);

const missesOf = ({ answers }: Entrant) =>
  answers.map(({ truths, routes }) => Math.abs(truths[0].length - routes[0].length));

function plotsOf(drawn: Entrant[], { run }: Board, view: View): Plot[] {
  const worst = Math.max(0, ...drawn.flatMap(missesOf));
  const summary = run && summarise(run.folds, run.experiment.methods);
  const stops = METHOD_IDS.flatMap((method) =>
    summary?.methods[method] ? describeStops(method, { ...summary.methods[method], standIns: {} }) : [],
  );
  return [
    {
      title: `Figure 3. ${METRIC_NAMES[view.metric]} by length`,
      x: STOPS,
      y: meanF1(view),
      pointsOf: (one) => accuracyByLength(one, view),
      note: BARS,
    },
    {
      title: 'Figure 2. How far the cut routes miss the length',
      x: { label: 'Stops too few or too many', whole: true, format: String },
      y: { label: 'Queries', whole: true, format: (queries) => count(Math.round(queries)), include: [0] },
      pointsOf(one) {
        const misses = missesOf(one);
        if (one.method.finds !== 'shortened' && !misses.some(Boolean)) return [];
        return range(worst + 1).map((x) => {
          const { mean, se } = estimate(misses.map((miss) => Number(miss === x)));
          return { x, ...meanWithError({ mean: Math.round(mean * misses.length), se: se * misses.length }) };
        });
      },
      join: 'bars',
      note: BARS,
    },
    {
      title: 'Figure 4. Time by length',
      x: STOPS,
      y: {
        label: `Median ms, at least ${CLOCK_MS} (log scale)`,
        log: true,
        format: (ms) => count(Number(ms.toPrecision(2))),
      },
      pointsOf: (one) => (isTimed(one) ? workByLength(one, 'ms', CLOCK_MS) : []),
      labelOf: ({ name, method }) => withTimeCaveat(name, method),
      note: `${QUARTILES} Times under the browser's clock tick are drawn at ${CLOCK_MS} ms. ${ARROWS}`,
    },
    {
      title: 'K by length',
      x: STOPS,
      y: { label: 'Median routes examined (log scale)', log: true, format: count },
      pointsOf: (one) => (one.method.listing ? workByLength(one, 'examined', 1) : []),
      note: `${QUARTILES} The serial algorithms prune, as the authors' did. ${ARROWS}`,
    },
    {
      title: `Best of k routes: ${METRIC_NAMES[view.metric]}`,
      x: { label: 'Routes offered, k', whole: true, format: String },
      y: meanF1(view),
      pointsOf: ({ answers }) =>
        bestOfOver(answers.map(({ prediction }) => prediction)).map((row) => ({
          x: row.k,
          ...meanWithError(row[view.metric]),
        })),
      note: sentences(BARS, ...stops),
    },
  ];
}

function Card({ plot, drawn }: { plot: Plot; drawn: Entrant[] }) {
  const { pointsOf, labelOf, ...chart } = plot;
  const series = drawn
    .map((one) => ({
      one,
      label: labelOf?.(one) ?? one.name,
      look: one.look,
      points: pointsOf(one),
    }))
    .filter(({ points }) => points.length > 0);
  if (series.length === 0) return null;
  const note = sentences(plot.note, originsOf(series.map(({ one }) => one)));
  return (
    <Panel title={plot.title}>
      <Chart {...{ ...chart, series, note }} />
      <p className="note">{note}</p>
    </Panel>
  );
}

/** The paper's figures: accuracy, wrong lengths, time and work, as the routes grow. */
export function Figures({ board, view }: { board: Board; view: View }) {
  const ranked = rankedOn(board, view);
  if (ranked.length === 0)
    return (
      <Headline what="There are no routes to show yet.">Press Run, or add your own predictions.</Headline>
    );
  const [first] = ranked;
  const points = accuracyByLength(first, view);
  const [shortest, longest] = [points[0], points[points.length - 1]];
  const at = ({ x, y }: Point) => `${y.toFixed(2)} at ${x} stops`;
  const drawn = ranked.filter(
    (one) => !one.otherModel || one === ranked.find(({ model }) => model === one.model),
  );
  return (
    <>
      <Headline
        what={`${first.name} has a ${METRIC_WORDS[view.metric]} of ${listed([...new Set([shortest, longest])].map(at))}.`}
        busy={board.partial === 'running'}
      >
        The longest length rests on {plural(longest.cases, ...PROTOCOLS[view.protocol].unit)}.{' '}
        {drawn.length < ranked.length &&
          'Of each model but the chosen one, only the leading method is drawn. '}
        {!drawn.filter(isMain).some(isTimed) && 'Press Run to time our methods on this computer.'}
      </Headline>
      <div className="cards">
        {plotsOf(drawn, board, view).map((plot) => (
          <Card key={plot.title} {...{ plot, drawn }} />
        ))}
      </div>
    </>
  );
}
