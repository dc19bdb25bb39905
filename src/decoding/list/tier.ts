import { Bag } from './bag.ts';

const MOST_PARTS = 64;
const ENTRIES_PER_PART = 16;

/**
 * The entries of a `TieredHeap` within one range of scores. At first they lie in one bag. Dividing the tier spreads
 * them over equal ranges, each a tier of its own, so that arithmetic finds an entry's part with no search.
 */
export class Tier {
  readonly bag: Bag;
  /** Best first. Only those from `first` to `last` are in use, and those two also take what lies beyond them. */
  private parts?: Tier[];
  private first = 0;
  private last = 0;
  private count = 0;
  private topScore = NaN;
  /** The width of the range of scores. If all scores were equal, it is 0, and the parts are ranges of keys. */
  private scoreSpan = NaN;
  private topKey = NaN;
  private keySpan = NaN;

  constructor(spare: Float64Array[]) {
    this.bag = new Bag(spare);
  }

  /** The undivided tier in which this entry belongs. */
  static holding(tier: Tier, score: number, key: number): Tier {
    while (tier.parts) tier = tier.parts[tier.partFor(score, key)];
    return tier;
  }

  /** The best or worst of the undivided tiers. */
  outermost(end: 'first' | 'last'): Tier {
    return this.parts ? this.parts[this[end]].outermost(end) : this;
  }

  /** Removes the outermost tier from a divided one. A single part that is left takes the place of the whole. */
  without(end: 'first' | 'last'): Tier {
    const { parts } = this;
    if (!parts) return this;
    if (parts[this[end]].parts) parts[this[end]] = parts[this[end]].without(end);
    else if (end === 'first') this.first++;
    else this.last--;
    return this.first === this.last ? parts[this.first] : this;
  }

  divide(): void {
    const { bag } = this;
    const [low, high] = bag.extent(0);
    this.topScore = high;
    this.scoreSpan = high - low;
    if (low === high) {
      const [least, most] = bag.extent(1);
      this.topKey = least;
      this.keySpan = most - least;
    }
    this.count = Math.min(MOST_PARTS, 1 + Math.ceil(bag.size / ENTRIES_PER_PART));
    this.last = this.count - 1;
    const parts: Tier[] = (this.parts = []);
    while (parts.length < this.count) parts.push(new Tier(bag.spare));
    for (let index = 0; index < bag.pages.length; index++) {
      const page = bag.pages[index];
      for (let at = 0, end = bag.endOf(index); at < end; at += 2)
        parts[this.partFor(page[at], page[at + 1])].bag.add(page[at], page[at + 1]);
    }
    bag.clear();
  }

  /** A better entry never gets a later part, because rounding keeps the order of numbers. */
  private partFor(score: number, key: number): number {
    const { topScore, scoreSpan, first, last } = this;
    const tied = scoreSpan === 0 && score === topScore;
    const part = this.count * (tied ? (key - this.topKey) / this.keySpan : (topScore - score) / scoreSpan);
    return part >= last ? last : part <= first ? first : part | 0;
  }
}
