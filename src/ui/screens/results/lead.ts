// The answer at the top of Results: one sentence, and the rows of the chart that backs it.
import { DEFAULT_METHOD, METHODS, PAPER_METHODS, type MethodId } from '../../../decoding/methods.ts';
import { adviceOn, byAccuracy, isClearlyBetter, type Advice } from '../../../evaluation/advice.ts';
import { differenceOf, type Contender } from '../../../evaluation/contenders.ts';
import type { Estimate } from '../../../evaluation/estimate.ts';
import { METRICS } from '../../../evaluation/metrics.ts';
import { PROTOCOLS } from '../../../evaluation/protocols.ts';
import { PUBLISHED_START_END, START_END_SOURCE } from '../../../evaluation/published-start-end.ts';
import { PUBLISHED, PUBLISHED_SOURCE, publishedScore } from '../../../evaluation/published.ts';
import { scoresOf } from '../../../evaluation/summary.ts';
import { coverageOf, modelNameOf, otherModelsOn, type Board, type View } from './boards.ts';

export interface LeadRow {
  label: string;
  values: Estimate[];
  method?: MethodId;
  published?: boolean;
  leads?: boolean;
}

export interface Lead {
  sentence: string;
  /** What to add to it. */
  more: string;
  title: string;
  note: string;
  rows: LeadRow[];
}

/** The paper's largest city stands in for a city that has no published figures. */
const STAND_IN = { id: 'toronto', name: 'Toronto' };
const BARS = 'A bar is one standard error each way.';

const PERSTOUR = 'PersTour was given a time budget in place of a length.';

const ALL_TRIPS = 'For a fair test, give a route for every real trip that “Save our routes” lists.';

const whenToUse = (exact: string) =>
  `When a tour must keep rules, such as a time limit, or have the model's highest score, use ${exact}.`;

const mostAccurate = (rows: LeadRow[]) => rows.toSorted((a, b) => b.values[0].mean - a.values[0].mean).at(0);

function rowsOf2016(city: string): LeadRow[] {
  return Object.entries(PUBLISHED_START_END).flatMap(([label, { [city]: cells }]) =>
    cells ? [{ label, published: true, values: cells.map((mean) => ({ mean, se: 0 })) }] : [],
  );
}

function publishedLead(board: Board, { protocol }: View): Lead {
  const sourceOf = (city: string) =>
    `These figures were published for ${city}, and were not measured here. Press Run to measure ${board.name}.`;
  if (PROTOCOLS[protocol].givesEnd) {
    const { id, name } = rowsOf2016(board.id).length > 0 ? board : STAND_IN;
    const rows = rowsOf2016(id);
    const best = mostAccurate(rows);
    return {
      sentence: `The method to beat is ${best?.label ?? ''}: it has the highest published point F1 on ${name}.`,
      more: sourceOf(name),
      title: `Published accuracy on ${name}`,
      note: `From ${START_END_SOURCE}. ${PERSTOUR}`,
      rows: rows.map((row) => ({ ...row, leads: row === best })),
    };
  }
  const { id, name } = PUBLISHED.has(board.id) ? board : STAND_IN;
  return {
    sentence:
      'Use Greedy to predict what visitors do: in the paper it is as accurate as the exact methods, and much faster.',
    more: `Greedy picks one stop at a time, and the exact methods differ from it by less than one standard error. ${whenToUse(METHODS[DEFAULT_METHOD].name)} ${sourceOf(name)} Tick “Other models too” to find the most accurate model.`,
    title: `Published accuracy on ${name}`,
    note: `From ${PUBLISHED_SOURCE}. ${BARS}`,
    rows: PAPER_METHODS.map((method) => ({
      label: METHODS[method].name,
      method,
      leads: method === 'greedy',
      values: METRICS.flatMap((metric) => publishedScore(id, 'all', metric, method) ?? []),
    })),
  };
}

function reasonFor({ level, eligible }: Advice, city: string): string {
  if (eligible === 1) return 'it is the only method of this run that gives a whole tour with no repeat';
  if (level.length === 1)
    return `on ${city} it is the most accurate method that gives a whole tour with no repeat`;
  return `on ${city} no loop-free method is clearly more accurate, and it is the fastest of the best ones`;
}

/** The advice for the chosen model comes second if another model, or a method from a file, clearly beats it. */
function adviceIn(advice: Advice, rivals: Contender[], city: string, model: string) {
  const { choice, exact } = advice;
  const forChoice = rivals.some(({ ours }) => ours)
    ? `Use ${choice.name} with ${model}: on ${city} no other model or loop-free method is clearly more accurate.`
    : `Use ${choice.name}: ${reasonFor(advice, city)}.`;
  const ahead = byAccuracy(rivals.filter((rival) => isClearlyBetter(rival, choice)));
  const better = ahead.at(0);
  const level = better && ahead.slice(1).find((rival) => !isClearlyBetter(better, rival));
  const more = [
    ...(level ? [`${better.name} is not clearly better than ${level.name}.`] : []),
    ...(better ? [`If you stay with ${model}, use ${choice.name}.`] : []),
    ...(exact && exact !== choice ? [whenToUse(exact.name)] : []),
    '“Clearly” means that a paired 95% interval does not include zero.',
  ];
  return {
    advised: better ?? choice,
    sentence: better
      ? `Use ${better.name}: on ${city} it is clearly more accurate than ${choice.name} with ${model}.`
      : forChoice,
    more: more.join(' '),
  };
}

/** Where there is no run to advise from. */
function leaderAmong(shown: Contender[], city: string, model: string, published?: LeadRow) {
  const [advised] = byAccuracy(shown);
  const pointF1 = scoresOf(advised.answers).pointF1.mean.toFixed(3);
  const record = published ? ` The best published is ${published.values[0].mean.toFixed(3)}.` : '';
  return {
    advised,
    sentence: `${advised.name}${shown.length > 1 ? ', the best of these,' : ''} has a point F1 of ${pointF1} on ${city}.${record}`,
    more: `To compare on the same trips, run ${model} below, with a method that gives a whole tour, such as Greedy.`,
  };
}

/** How the best method in the user's files stands against the advised one. */
function verdictOnGuests(guests: Contender[], advised: Contender): string {
  const best = byAccuracy(guests).at(0);
  if (!best || guests.includes(advised)) return '';
  const subject = guests.length > 1 ? `The best of your methods, ${best.name},` : `Your method ${best.name}`;
  const { shared } = differenceOf(best, advised);
  if (shared < 2)
    return `${subject} was not scored on the same trips, so it cannot be compared. ${ALL_TRIPS} `;
  const verdict = isClearlyBetter(advised, best)
    ? 'clearly less accurate than'
    : isClearlyBetter(best, advised)
      ? 'clearly more accurate than'
      : 'not clearly different from';
  const limit =
    shared < Math.max(best.answers.length, advised.answers.length)
      ? `, but only ${shared} of its answers could be compared on the same real trips. ${ALL_TRIPS}`
      : '.';
  return `${subject} is ${verdict} ${advised.name}${limit} `;
}

export function leadOf(board: Board, view: View): Lead {
  const { own, guests, name } = board;
  const others = otherModelsOn(board);
  const shown = [...own, ...others, ...guests];
  if (shown.length === 0) return publishedLead(board, view);

  const advice = adviceOn(own);
  const model = modelNameOf(view);
  const published = PROTOCOLS[view.protocol].givesEnd ? mostAccurate(rowsOf2016(board.id)) : undefined;
  const { advised, sentence, more } = advice
    ? adviceIn(advice, [...others, ...guests], name, model)
    : leaderAmong(shown, name, model, published);
  const rows = shown.map((one): LeadRow => {
    const scores = scoresOf(one.answers);
    return {
      label: one.name + coverageOf(one, board),
      method: one.ours?.method,
      values: METRICS.map((metric) => scores[metric]),
      leads: one === advised,
    };
  });
  return {
    sentence,
    more: verdictOnGuests(guests, advised) + more,
    title: `Accuracy on ${board.title}`,
    note: `${own.length > 0 ? `${model}. ` : ''}${BARS}${published?.label === 'PersTour' ? ` ${PERSTOUR}` : ''}`,
    rows: [...rows, ...(published ? [{ ...published, label: `${published.label}, published` }] : [])],
  };
}
