// "Which method should I use?", answered from a run.
import { median } from '../common/numbers.ts';
import { DEFAULT_METHOD, isExact, METHODS, type MethodId } from '../decoding/methods.ts';
import { differenceOf, meanOver, type Contender } from './contenders.ts';
import { METRICS } from './metrics.ts';

export interface Advice {
  choice: Contender;
  /** The methods that could have been chosen and are not clearly less accurate than the most accurate, the choice among them. */
  level: Contender[];
  /** How many could have been chosen. */
  eligible: number;
  /** A method that proves its route best, if one was run. Branch and bound comes first, since it stays fast on long routes. */
  exact?: Contender;
}

/** Whether a is ahead on one metric, and behind on neither, by a paired 95% interval. */
export function isClearlyBetter(a: Contender, b: Contender): boolean {
  const difference = differenceOf(a, b);
  const intervals = METRICS.flatMap((metric) => difference[metric] ?? []);
  return intervals.some(({ low }) => low > 0) && !intervals.some(({ high }) => high < 0);
}

/** Only such a method gives what was asked for: the right number of stops, and no place twice. */
function givesWholeTours(method: MethodId): boolean {
  return METHODS[method].finds === 'guess' || isExact(method);
}

const accuracy = ({ answers }: Contender) => meanOver(answers, ({ pointF1, pairF1 }) => pointF1 + pairF1);

export function byAccuracy(contenders: Contender[]): Contender[] {
  return contenders.toSorted((a, b) => accuracy(b) - accuracy(a));
}

/** The median time in whole milliseconds. A finer clock would let noise choose between two quick methods. */
function roughMs({ answers, ours }: Contender): number {
  return Math.floor(median(answers.map(({ fold }) => (ours && fold?.predictions[ours.method]?.ms) ?? 0)));
}

/** Among equals, a method that only guesses comes first: its time stays short on longer routes. */
function fastest(contenders: Contender[]): Contender | undefined {
  const searches = ({ ours }: Contender) => Number(ours && isExact(ours.method));
  return contenders.toSorted((a, b) => roughMs(a) - roughMs(b) || searches(a) - searches(b)).at(0);
}

/** Of one run's methods that give whole tours: the fastest that none of the others clearly beats. */
export function adviceOn(contenders: Contender[]): Advice | undefined {
  const eligible = contenders.filter(({ ours }) => ours && givesWholeTours(ours.method));
  const leader = byAccuracy(eligible).at(0);
  if (!leader) return undefined;
  const level = eligible.filter(
    (one) => one === leader || !eligible.some((other) => isClearlyBetter(other, one)),
  );
  return {
    choice: fastest(level) ?? leader,
    level,
    eligible: eligible.length,
    exact:
      eligible.find(({ ours }) => ours?.method === DEFAULT_METHOD) ??
      fastest(eligible.filter(({ ours }) => ours && isExact(ours.method))),
  };
}
