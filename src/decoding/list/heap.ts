export function outranks(score: number, key: number, otherScore: number, otherKey: number): boolean {
  return score > otherScore || (score === otherScore && key < otherKey);
}

/** A binary max-heap of (score, key) pairs in one typed array. The smaller key wins a tie. */
export class Heap {
  size = 0;
  /** Entry i is `[2i]` = score and `[2i + 1]` = key. */
  private entries = new Float64Array(8);

  get topScore(): number {
    return this.entries[0];
  }

  push(score: number, key: number): void {
    if (2 * this.size === this.entries.length) {
      const grown = new Float64Array(2 * this.entries.length);
      grown.set(this.entries);
      this.entries = grown;
    }
    const { entries } = this;
    let hole = this.size++;
    while (hole > 0) {
      const parent = (hole - 1) >> 1;
      if (!outranks(score, key, entries[2 * parent], entries[2 * parent + 1])) break;
      this.put(hole, entries[2 * parent], entries[2 * parent + 1]);
      hole = parent;
    }
    this.put(hole, score, key);
  }

  /** Removes the best entry and returns its key. */
  pop(): number {
    const { entries } = this;
    const key = entries[1];
    const last = --this.size;
    this.sink(0, entries[2 * last], entries[2 * last + 1]);
    return key;
  }

  /** Hands over every entry, in no particular order, and leaves the heap empty. */
  drain(receive: (score: number, key: number) => void): void {
    for (; this.size > 0; this.size--)
      receive(this.entries[2 * this.size - 2], this.entries[2 * this.size - 1]);
  }

  private put(index: number, score: number, key: number): void {
    this.entries[2 * index] = score;
    this.entries[2 * index + 1] = key;
  }

  private sink(hole: number, score: number, key: number): void {
    const { entries, size } = this;
    for (let child = 2 * hole + 1; child < size; child = 2 * hole + 1) {
      const at = 2 * child;
      if (child + 1 < size && outranks(entries[at + 2], entries[at + 3], entries[at], entries[at + 1]))
        child++;
      if (!outranks(entries[2 * child], entries[2 * child + 1], score, key)) break;
      this.put(hole, entries[2 * child], entries[2 * child + 1]);
      hole = child;
    }
    this.put(hole, score, key);
  }
}
