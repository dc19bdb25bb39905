import type { Bag } from './bag.ts';
import { Heap, outranks } from './heap.ts';

/**
 * The best entries of a `TieredHeap`, which are the only ones kept in order. Most arrive together in a bag, and are
 * sorted once. The few that arrive after them go to a plain heap.
 */
export class Front {
  readonly late = new Heap();
  /** Pairs of score and key, best first. Those from `next` to `end` have not been popped. */
  private sorted = new Float64Array(0);
  private next = 0;
  private end = 0;
  /** For each range of scores, where its next entry goes in `sorted`. */
  private slots = new Int32Array(0);

  get isEmpty(): boolean {
    return this.next === this.end && this.late.size === 0;
  }

  get topScore(): number {
    return this.lateLeads() ? this.late.topScore : this.sorted[this.next];
  }

  /** Removes the best entry and returns its key. */
  pop(): number {
    return this.lateLeads() ? this.late.pop() : this.sorted[(this.next += 2) - 1];
  }

  /** Moves every entry to this bag. */
  emptyInto(bag: Bag): void {
    for (; this.next < this.end; this.next += 2) bag.add(this.sorted[this.next], this.sorted[this.next + 1]);
    while (this.late.size > 0) bag.add(this.late.topScore, this.late.pop());
  }

  /** Moves a bag's entries here. The front must be empty. */
  fillFrom(bag: Bag): void {
    this.next = 0;
    this.end = 2 * bag.size;
    if (this.sorted.length < this.end) {
      this.sorted = new Float64Array(2 * this.end);
      this.slots = new Int32Array(this.end + 1);
    }
    this.spread(bag);
    this.finishSorting();
    bag.clear();
  }

  private lateLeads(): boolean {
    const { late, sorted, next } = this;
    if (late.size === 0) return false;
    return next === this.end || outranks(late.topScore, late.topKey, sorted[next], sorted[next + 1]);
  }

  /** A counting sort over as many equal ranges of score as there are entries. It leaves each entry near its place. */
  private spread(bag: Bag): void {
    const { sorted, slots } = this;
    const { size, pages } = bag;
    const [low, high] = bag.extent(0);
    // If all scores are equal, the product below is not a number, and `| 0` puts every entry in the first range.
    const scale = (size - 1) / (high - low);
    slots.fill(0, 0, size + 1);
    for (let index = 0; index < pages.length; index++) {
      const page = pages[index];
      for (let at = 0, end = bag.endOf(index); at < end; at += 2)
        slots[(((high - page[at]) * scale) | 0) + 1] += 2;
    }
    for (let range = 1; range < size; range++) slots[range] += slots[range - 1];
    for (let index = 0; index < pages.length; index++) {
      const page = pages[index];
      for (let at = 0, end = bag.endOf(index); at < end; at += 2) {
        const to = (slots[((high - page[at]) * scale) | 0] += 2) - 2;
        sorted[to] = page[at];
        sorted[to + 1] = page[at + 1];
      }
    }
  }

  private finishSorting(): void {
    const { sorted, end } = this;
    for (let from = 2; from < end; from += 2) {
      const score = sorted[from];
      const key = sorted[from + 1];
      let to = from;
      for (; to > 0 && outranks(score, key, sorted[to - 2], sorted[to - 1]); to -= 2) {
        sorted[to] = sorted[to - 2];
        sorted[to + 1] = sorted[to - 1];
      }
      sorted[to] = score;
      sorted[to + 1] = key;
    }
  }
}
