import type { Limits } from '../limits.ts';
import type { Trellis } from '../problem.ts';
import type { Origin } from '../steps.ts';

/** The places of a path through a trellis, in the narrowest numbers that hold them. */
export type Path = Uint8Array | Uint16Array | Int32Array;

function arrayFor({ size }: Trellis) {
  return size <= 2 ** 8 ? Uint8Array : size <= 2 ** 16 ? Uint16Array : Int32Array;
}

/** A route's row holds its stops, in whole words of four bytes. */
export function bytesPerRoute(trellis: Trellis): number {
  return 4 * Math.ceil((trellis.length * arrayFor(trellis).BYTES_PER_ELEMENT) / 4);
}

const blockOf = (rank: number) => 31 - Math.clz32(rank);

/**
 * The routes listed so far, by rank from 1, packed end to end: one byte a stop in a city of up to 256 places.
 * A search works on one route at a time, the route in hand. Rows move in and out of the hand a word at a time.
 */
export class FoundRoutes {
  /** The route in hand. */
  readonly stops: Path;
  count = 0;
  /** The most routes that the budget and the memory allow. */
  readonly most: number;
  private readonly hand: Int32Array;
  /** Block b holds the ranks from 2^b up to the next power of two, so that growing never copies a row. */
  private readonly blocks: Int32Array<ArrayBuffer>[] = [];
  private readonly stopBytes: number;
  private readonly trellis: Trellis;
  private readonly limits: Limits;

  constructor(trellis: Trellis, limits: Limits) {
    const buffer = new ArrayBuffer(bytesPerRoute(trellis));
    this.stops = new (arrayFor(trellis))(buffer, 0, trellis.length);
    this.stopBytes = this.stops.byteLength;
    this.most = Math.min(limits.budget, limits.roomFor(this.stopBytes));
    this.hand = new Int32Array(buffer);
    this.trellis = trellis;
    this.limits = limits;
  }

  /** Keeps the route in hand, under the next rank. */
  add(): void {
    const { hand, blocks } = this;
    const rank = ++this.count;
    const block = blockOf(rank);
    if (block === blocks.length) blocks.push(new Int32Array(rank * hand.length));
    const rows = blocks[block];
    const at = (rank - (1 << block)) * hand.length;
    for (let word = 0; word < hand.length; word++) rows[at + word] = hand[word];
    // The cap is on the stops alone. The heap keeps little more than one set for each route that still fits.
    this.limits.keep(this.stopBytes);
  }

  /** Takes a copy of this route in hand. */
  take(rank: number): void {
    const { hand } = this;
    const block = blockOf(rank);
    const rows = this.blocks[block];
    const at = (rank - (1 << block)) * hand.length;
    for (let word = 0; word < hand.length; word++) hand[word] = rows[at + word];
  }

  origin(rank: number, position: number): Origin {
    const block = blockOf(rank);
    const at = (rank - (1 << block)) * this.hand.byteLength;
    const row = new (arrayFor(this.trellis))(this.blocks[block].buffer, at, this.stops.length);
    return { rank, position, stops: [...row] };
  }
}
