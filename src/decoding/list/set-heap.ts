import type { Trellis } from '../problem.ts';
import { TieredHeap } from './tiered-heap.ts';

/**
 * A set of routes, in three numbers: it keeps one side of route `parent` and, in `position`, rules out the
 * `choice` best places. Its best member therefore takes the next-best place there.
 */
export interface SetKey {
  parent: number;
  position: number;
  choice: number;
}

const powerOfTwoAbove = (count: number) => 1 << (32 - Math.clz32(count));

/** The heap of a serial list Viterbi. Of equal sets, the one with the earlier parent, then position, leaves first. */
export class SetHeap extends TieredHeap {
  /** The three numbers share one key. Each has a power of two for its room, so that unpacking needs no slow division. */
  private readonly places: number;
  private readonly positions: number;
  private readonly perPlace: number;
  private readonly perPosition: number;

  constructor({ size, length }: Trellis) {
    super();
    this.places = powerOfTwoAbove(size);
    this.positions = powerOfTwoAbove(length);
    this.perPlace = 1 / this.places;
    this.perPosition = 1 / this.positions;
  }

  pushSet(score: number, parent: number, position: number, choice: number): void {
    this.push(score, (parent * this.positions + position) * this.places + choice);
  }

  popSet(): SetKey {
    const key = this.pop();
    const cell = Math.floor(key * this.perPlace);
    const parent = Math.floor(cell * this.perPosition);
    return { parent, position: (cell - parent * this.positions) | 0, choice: (key - cell * this.places) | 0 };
  }
}
