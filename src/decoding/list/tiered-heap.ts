import { Front } from './front.ts';
import { Tier } from './tier.ts';

/** A tier with more entries than this is divided before it is put in order. */
const SMALL = 1024;
/** The entries beyond need that are too few to be worth dropping. */
const SLACK = 1 << 15;

/**
 * A heap for millions of entries that pops in exactly a plain heap's order. One big heap misses the processor's cache
 * at every level, so only the best entries are kept in order. The rest lie in unsorted tiers, and a tier is divided
 * only when its turn comes. Most entries are never popped, so most are never sorted.
 */
export class TieredHeap {
  size = 0;
  private readonly front = new Front();
  private all = new Tier([]);
  /** The best tier. Its bag is empty, because its entries are in `front`. */
  private open = this.all;
  /** An entry with this score was dropped, so a lower one can never be reached either. */
  private floor = -Infinity;

  get topScore(): number {
    if (this.front.isEmpty) this.refill();
    return this.front.topScore;
  }

  push(score: number, key: number): void {
    if (score < this.floor) return;
    this.size++;
    const tier = Tier.holding(this.all, score, key);
    if (tier !== this.open) tier.bag.add(score, key);
    else {
      this.front.late.push(score, key);
      if (this.front.late.size > SMALL) this.spill();
    }
  }

  /** Removes the best entry and returns its key. */
  pop(): number {
    if (this.front.isEmpty) this.refill();
    this.size--;
    return this.front.pop();
  }

  /**
   * Promises that at most `pops` more entries will be popped. Once there are far more than that, those that cannot be
   * reached are dropped, so a search's memory follows its budget and not its number of pushes.
   */
  limitTo(pops: number): void {
    while (this.size > 1.25 * pops + SLACK) this.trim(pops);
  }

  /** Drops the worst tier, or divides it if some of its entries may be needed. */
  private trim(pops: number): void {
    const worst = this.all.outermost('last');
    const { bag } = worst;
    if (this.size - bag.size <= pops) {
      worst.divide();
      return;
    }
    this.size -= bag.size;
    this.floor = Math.max(this.floor, bag.extent(0)[1]);
    bag.clear();
    this.all = this.all.without('last');
  }

  private spill(): void {
    this.front.emptyInto(this.open.bag);
    this.refill();
  }

  private refill(): void {
    let tier = this.all.outermost('first');
    while (tier.bag.size === 0 || tier.bag.size > SMALL) {
      if (tier.bag.size > 0) tier.divide();
      else this.all = this.all.without('first');
      tier = this.all.outermost('first');
    }
    this.open = tier;
    this.front.fillFrom(tier.bag);
  }
}
