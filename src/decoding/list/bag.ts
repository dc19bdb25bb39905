/** The numbers in one page: 256 entries. */
const PAGE = 512;
const NO_PAGE = new Float64Array(0);

/** Unsorted (score, key) pairs. They lie in pages, because growing by the page avoids holding two copies. */
export class Bag {
  size = 0;
  pages: Float64Array[] = [];
  private page: Float64Array = NO_PAGE;
  /** Pages that the bags of one heap have finished with. */
  readonly spare: Float64Array[];

  constructor(spare: Float64Array[]) {
    this.spare = spare;
  }

  add(score: number, key: number): void {
    const at = (2 * this.size++) & (PAGE - 1);
    if (at === 0) this.pages.push((this.page = this.spare.pop() ?? new Float64Array(PAGE)));
    this.page[at] = score;
    this.page[at + 1] = key;
  }

  /** How many numbers this page holds. */
  endOf(index: number): number {
    return Math.min(PAGE, 2 * this.size - index * PAGE);
  }

  /** The lowest and highest of the scores (field 0) or of the keys (field 1). */
  extent(field: 0 | 1): [low: number, high: number] {
    let low = Infinity;
    let high = -Infinity;
    for (let index = 0; index < this.pages.length; index++) {
      const page = this.pages[index];
      for (let at = field, end = this.endOf(index); at < end; at += 2) {
        if (page[at] < low) low = page[at];
        if (page[at] > high) high = page[at];
      }
    }
    return [low, high];
  }

  clear(): void {
    for (const page of this.pages) this.spare.push(page);
    this.pages = [];
    this.size = 0;
  }
}
