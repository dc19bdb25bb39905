// The first view of Results, as plain data: the sentence that answers, and the chart that shows why.
import { count, listed, percent, plural, sentences } from '../../../common/format.ts';
import type { Method } from '../../../decoding/methods.ts';
import { formatEstimate, formatInterval, formatScore, type Interval } from '../../../evaluation/estimate.ts';
import { METRIC_NAMES } from '../../../evaluation/metrics.ts';
import { PROTOCOLS } from '../../../evaluation/protocols.ts';
import { publishedStandings, sourceOf, type Quoted } from '../../../evaluation/published-standings.ts';
import { standingsOf, type Measured, type Standing } from '../../../evaluation/standings.ts';
import { cellsOf, type TableData } from '../../views/export/tables.ts';
import type { Look } from '../../views/methods/method-style.ts';
import { METRIC_WORDS, modelNameOf, originsOf, type Board, type Entrant, type View } from './boards.ts';

export interface LeadRow extends Standing {
  /** A measured row has an id in links. */
  id?: string;
  method?: Method;
  look?: Look;
  /** Its place on the axis, with the ends of its bar. */
  interval?: Interval;
  verdict: string;
}

interface Lead {
  what: string;
  why: string;
  chart?: {
    rows: LeadRow[];
    axis: string;
    /** Where the axis has its line. */
    line: number;
    /** How to read the bars. */
    reading: string;
    table: TableData;
  };
}

const VERDICTS = {
  best: 'the best',
  level: 'the gap could be chance',
  behind: 'clearly behind',
  ahead: 'clearly ahead',
};

const namesOf = (some: Standing[]) => listed(some.map(({ name }) => name));
const verdictOf = ({ faults, rank }: Standing) => faults.at(0) ?? (rank ? VERDICTS[rank] : '');
const fullVerdict = ({ faults, rank }: Standing) => [...(rank ? [VERDICTS[rank]] : []), ...faults].join('; ');
const withRank = <S extends Standing>(all: S[], rank: Standing['rank']) =>
  all.filter((one) => one.rank === rank && one.faults.length === 0);

/** A higher mean in the chart must never go unexplained. */
function passedOver(all: Standing[], best: Standing): Standing | undefined {
  return all.find(({ score, faults }) => faults.length > 0 && score.mean > best.score.mean);
}

const higherBut = (one?: Standing) => one && `${one.name} has a higher mean, but it ${one.faults[0]}.`;

function publishedLead({ name }: Board, view: View, quoted: Quoted[]): Lead {
  const all = quoted.toSorted((a, b) => a.faults.length - b.faults.length || b.score.mean - a.score.mean);
  const best = withRank(all, 'best');
  const level = withRank(all, 'level');
  const hasBars = all[0].score.se > 0;
  const reading = sentences(`From ${sourceOf(view)}.`, hasBars && 'A bar is one standard error each way.');
  return {
    what: `In the published figures, ${namesOf(best)} ${best.length > 1 ? 'are' : 'is'} the most accurate on ${name}.`,
    why: sentences(
      level.length > 0 &&
        `${namesOf(level)} ${level.length > 1 ? 'are' : 'is'} within one standard error of that.`,
      higherBut(passedOver(all, best[0])),
      'These figures were not measured here.',
    ),
    chart: {
      rows: all.map((one) => {
        const { mean, se } = one.score;
        const verdict =
          one.rank === 'level' && one.faults.length === 0 ? 'within one standard error' : verdictOf(one);
        return { ...one, verdict, interval: { mean, low: mean - se, high: mean + se } };
      }),
      axis: `Published ${METRIC_WORDS[view.metric]}`,
      line: best[0].score.mean,
      reading,
      table: {
        caption: `Published accuracy on ${name}`,
        note: reading,
        header: ['Method', METRIC_NAMES[view.metric], 'Remark'],
        rows: all.map((one) => [one.name, formatScore(one.score), one.faults.join('; ')]),
        data: () =>
          cellsOf(
            all.map(({ name: method, score: { mean, se } }) => ({
              method,
              metric: view.metric,
              mean,
              standard_error: se || '',
            })),
          ),
      },
    },
  };
}

function meaningOf({ name, score }: Standing, { metric, protocol }: View): string {
  const trip = PROTOCOLS[protocol].givesEnd ? "the visitor's trip" : 'the trip that matches best';
  const shared =
    metric === 'pointF1'
      ? 'stops, counting the start, are also on'
      : 'pairs of stops come in the same order on';
  return `${name} has a ${METRIC_WORDS[metric]} of ${score.mean.toFixed(3)}: about ${percent(score.mean)} of its ${shared} ${trip}.`;
}

/** Where the user's leading method stands, unless the rest of the text says so already. */
function yoursAmong(all: Measured<Entrant>[], told?: Standing): string | undefined {
  const yours = all.find(({ contender }) => !contender.ours);
  if (!yours || yours.rank === 'best' || yours === told) return undefined;
  const subject = `Your method ${yours.name}`;
  if (yours.faults.length > 0) return `${subject} cannot be the best, because it ${yours.faults[0]}.`;
  return (
    yours.rank &&
    `${subject} is ${yours.rank === 'level' ? 'so close that the gap could be chance' : 'clearly behind'}.`
  );
}

function answerOf(board: Board, view: View, all: Measured<Entrant>[]): Pick<Lead, 'what' | 'why'> {
  const { name: city, partial } = board;
  if (partial === 'running')
    return {
      what: `Measuring each method on ${city}…`,
      why: 'The chart fills in as the answers come. You can use the other screens meanwhile.',
    };
  if (partial === 'stopped')
    return {
      what: `The run on ${city} stopped early, so it cannot say which method is best.`,
      why: 'The part that it measured is not a fair sample of the city. Press Run to start again.',
    };
  const [best] = all;
  if (best.rank !== 'best')
    return {
      what: `No method here can be called the best on ${city}.`,
      why: `The best must give a whole tour with no repeat for every ${PROTOCOLS[view.protocol].unit[0]}. ${best.name} ${best.faults[0]}. Run Greedy to get one that does.`,
    };
  const equals = withRank(all, 'best').map(({ name }) => name);
  const [name, is, its] = equals.length > 1 ? [listed(equals), 'are', 'their'] : [equals[0], 'is', 'its'];
  const [level, behind] = [withRank(all, 'level'), withRank(all, 'behind')];
  const others = level.length > 1 ? `${count(level.length)} other methods` : namesOf(level);
  const higher = passedOver(all, best);
  const record = withRank(publishedStandings(board.id, view), 'best').at(0);
  function headline(): string {
    if (level.length > 0)
      return `${name} ${is} the most accurate on ${city}, but ${its} lead over ${others} could be chance.`;
    if (behind.length > 0) return `${name} ${is} clearly the most accurate on ${city}.`;
    if (equals.length > 1) return `${name} are equally accurate on ${city}.`;
    if (all.length === 1) return `${name} has no other method beside it yet. Press Run to add ours.`;
    return `${name} is the only method here that gives every tour on ${city} as it was asked for.`;
  }
  return {
    what: headline(),
    why: sentences(
      meaningOf(best, view),
      higherBut(higher),
      yoursAmong(all, higher),
      record &&
        `The published figure for ${record.name} is ${record.score.mean.toFixed(3)}, in ${sourceOf(view)}.`,
    ),
  };
}

function measuredChart(board: Board, view: View, all: Measured<Entrant>[]): Lead['chart'] {
  const [first] = all;
  const { metric, protocol } = view;
  const { unit } = PROTOCOLS[protocol];
  const [, many] = unit;
  // A column that would say the same in every row goes into the note.
  const pairsDiffer = all.some(({ shared }) => shared !== first.shared);
  const reading = `A bar is the 95% interval of the gap, measured on the same ${many}. If it touches the line, the gap could be chance.`;
  return {
    rows: all.map((standing) => ({
      ...standing,
      id: standing.contender.id,
      look: standing.contender.look,
      interval: standing === first ? { mean: 0, low: 0, high: 0 } : standing.gap,
      // While a run is under way, all that could be said is that it is not finished.
      ...(board.partial === 'running'
        ? { verdict: '', faults: [], rank: undefined }
        : { verdict: verdictOf(standing) }),
    })),
    axis: `Gap to ${first.name}, in ${METRIC_WORDS[metric]}`,
    line: 0,
    reading,
    table: {
      caption: `Accuracy on ${board.title}`,
      note: sentences(
        `Given: ${PROTOCOLS[protocol].name.toLowerCase()}. Each gap has a paired 95% interval${pairsDiffer ? '' : ` over ${plural(first.shared, ...unit)}`}, which is not corrected for making several comparisons.`,
        originsOf(all.map(({ contender }) => contender)),
      ),
      header: [
        'Method',
        `${METRIC_NAMES[metric]} ± standard error`,
        `Gap to ${first.name}`,
        ...(pairsDiffer ? [`Paired ${many}`] : []),
        'Verdict',
      ],
      rows: all.map((row) => [
        row.name,
        formatEstimate(row.score),
        formatInterval(row.gap),
        ...(pairsDiffer ? [row.shared] : []),
        fullVerdict(row),
      ]),
      data: () =>
        cellsOf(
          all.map((row) => ({
            method: row.name,
            metric,
            mean: row.score.mean,
            standard_error: row.score.se,
            baseline: first.name,
            mean_difference: row.gap?.mean,
            low_95: row.gap?.low,
            high_95: row.gap?.high,
            paired: row.shared,
            verdict: fullVerdict(row),
          })),
        ),
    },
  };
}

/** `obstacle` says why the city cannot be measured, if it cannot. */
export function leadOf(board: Board, view: View, obstacle?: string): Lead {
  const all = standingsOf(board.entrants, board.test, view.metric);
  if (all.length > 0 || board.partial)
    return {
      ...answerOf(board, view, all),
      chart: all.length > 0 ? measuredChart(board, view, all) : undefined,
    };
  if (obstacle) return { what: `Accuracy cannot be measured on ${board.name}.`, why: obstacle };
  const quoted = publishedStandings(board.id, view);
  if (quoted.length > 0) return publishedLead(board, view, quoted);
  return {
    what: `${board.name} has not been measured with the ${modelNameOf(view)} model yet.`,
    why: `Press Run. For each of its ${plural(board.test.cases.size, ...PROTOCOLS[view.protocol].unit)}, a model learns from the other trips. Each method's route is then compared with what the visitors did.`,
  };
}
