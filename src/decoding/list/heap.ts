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

  get topKey(): number {
    return this.entries[1];
  }

  push(score: number, key: number): void {
    if (2 * this.size === this.entries.length) {
      const grown = new Float64Array(2 * this.entries.length);
      grown.set(this.entries);
      this.entries = grown;
    }
    this.rise(this.size++, score, key);
  }

  /** Removes the best entry and returns its key. */
  pop(): number {
    const { entries } = this;
    const key = entries[1];
    const last = --this.size;
    this.rise(this.sinkHole(), entries[2 * last], entries[2 * last + 1]);
    return key;
  }

  private put(index: number, score: number, key: number): void {
    this.entries[2 * index] = score;
    this.entries[2 * index + 1] = key;
  }

  /** Moves the hole at the top down to a leaf. Most entries belong near the leaves, so this takes the fewest comparisons. */
  private sinkHole(): number {
    const { entries, size } = this;
    let hole = 0;
    for (let child = 1; child < size; child = 2 * hole + 1) {
      const at = 2 * child;
      // Sums of comparisons, in place of branches that the processor could not predict.
      if (child + 1 < size)
        child +=
          Number(entries[at + 2] > entries[at]) |
          (Number(entries[at + 2] === entries[at]) & Number(entries[at + 3] < entries[at + 1]));
      this.put(hole, entries[2 * child], entries[2 * child + 1]);
      hole = child;
    }
    return hole;
  }

  private rise(hole: number, score: number, key: number): void {
    const { entries } = this;
    while (hole > 0) {
      const parent = (hole - 1) >> 1;
      if (!outranks(score, key, entries[2 * parent], entries[2 * parent + 1])) break;
      this.put(hole, entries[2 * parent], entries[2 * parent + 1]);
      hole = parent;
    }
    this.put(hole, score, key);
  }
}
