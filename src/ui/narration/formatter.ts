import { median, sum } from '../../common/numbers.ts';
import { gain, openPlaces, type Trellis } from '../../decoding/problem.ts';
import { fixed, significant } from '../../common/format.ts';

/** Writes one problem's names and numbers as text. The numbers are scores or probabilities, each rounded on its own. */
export interface Formatter {
  name: (place: number) => string;
  /** "A → B → C" */
  route: (stops: number[]) => string;
  score: (value: number) => string;
  /** How far one score is above another. It gets more digits where it would otherwise read as zero. */
  gap: (high: number, low: number) => string;
  /** Scores have so many decimals that a difference is easier to read than two scores side by side. */
  fine: boolean;
  /** A score beside the best one. Where scores are `fine`, it is the difference: "best", or "−0.00007". */
  against: (value: number, best: number) => string;
  /** "2 + 3 = 5" */
  equation: (values: number[]) => string;
  /** A tag for text about routes, stops and places, which an HMM has its own words for. What is filled in stays as it is. */
  say: (text: TemplateStringsArray, ...values: (string | number)[]) => string;
  /** The heading of a trellis column. */
  column: (position: number) => string;
  /** Scores are log probabilities, shown as probabilities. Repeats are then no fault. */
  probabilities: boolean;
}

/** Given a range of lengths, a trellis has one more place, for a route that has finished. */
const FINISHED = '(stop here)';

const FINE_DIGITS = 3;

const HMM_WORDS: Record<string, string> = {
  route: 'sequence',
  Route: 'Sequence',
  stop: 'position',
  Stop: 'Position',
  place: 'state',
  Place: 'State',
  score: 'probability',
  Score: 'Probability',
  // Only the verb is used.
  scores: 'has probability',
};

function inHmmWords(text: string): string {
  return text.replace(
    /\b(scores\b|([Rr]oute|[Ss]top|[Pp]lace|[Ss]core)(?=s?\b))/g,
    (word) => HMM_WORDS[word],
  );
}

/** Enough decimals to tell near routes apart: three significant digits of a typical difference between steps. */
function digitsFor(trellis: Trellis): number {
  const places = openPlaces(trellis).slice(0, 40);
  const gains = places
    .flatMap((from) => places.map((to) => gain(trellis, 1, from, to)))
    .filter(Number.isFinite);
  if (
    gains.every(Number.isInteger) &&
    trellis.node.every((score) => score === -Infinity || Number.isInteger(score))
  )
    return 0;
  const middle = median(gains);
  const spread = median(gains.map((value) => Math.abs(value - middle))) || Math.abs(middle) || 1;
  return Math.min(12, Math.max(1, 2 - Math.floor(Math.log10(spread))));
}

export function formatterOf(trellis: Trellis, names: string[], observations?: string[]): Formatter {
  const digits = digitsFor(trellis);
  const score = (value: number) => (observations ? significant(Math.exp(value)) : fixed(value, digits));
  function gap(high: number, low: number): string {
    const size = Math.max(0, high - low);
    const hidden = size > 0 && Number(size.toFixed(digits)) === 0;
    return fixed(size, hidden ? Math.min(14, -Math.floor(Math.log10(size))) : digits);
  }
  const fine = !observations && digits >= FINE_DIGITS;
  return {
    name: (place) => (place < names.length ? names[place] : FINISHED),
    route: (stops) => stops.map((place) => names[place]).join(' → '),
    ...{ score, gap, fine },
    against(value, best) {
      if (!fine) return score(value);
      if (tied(value, best)) return 'best';
      return value < best ? `−${gap(best, value)}` : `+${gap(value, best)}`;
    },
    equation: (values) =>
      `${values
        .map(score)
        .join(observations ? ' × ' : ' + ')
        .replaceAll('+ −', '− ')} = ${score(sum(values))}`,
    say: (text, ...values) => String.raw({ raw: observations ? text.map(inHmmWords) : text }, ...values),
    column: (position) => observations?.[position] ?? String(position + 1),
    probabilities: observations !== undefined,
  };
}

/** Scores closer than this share of their size differ only by rounding. */
export function tied(a: number, b: number): boolean {
  return a === b || Math.abs(a - b) <= 1e-13 * Math.min(Math.abs(a), Math.abs(b));
}

/** β into each stop (0 for the first) and α at it. */
export function scoreParts({ size, node, edge }: Trellis, stops: number[]): { step: number; stop: number }[] {
  const lastColumn = node.length / size - 1;
  return stops.map((place, t) => ({
    step: t === 0 ? 0 : edge[stops[t - 1] * size + place],
    // LoopElim++ can return more stops than the trellis has columns. A city's columns are all alike.
    stop: node[Math.min(t, lastColumn) * size + place],
  }));
}
