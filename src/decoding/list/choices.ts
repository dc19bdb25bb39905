import { FORBIDDEN, NONE } from '../problem.ts';

/** How good `place` is in `position`, given the fixed stop beside it. */
type Merit = (position: number, neighbour: number, place: number) => number;

/**
 * For each trellis node, the places that can stand next to it, best first. A list is extended only when a search
 * asks for more of it, and is then shared by every route through that node.
 */
export class Choices {
  private readonly lists: (number[] | undefined)[];
  private readonly size: number;
  private readonly merit: Merit;
  private readonly first: (position: number, neighbour: number) => number;

  /** `first` is the pass's own link, so that choice 0 agrees with the pass on ties. */
  constructor(
    size: number,
    length: number,
    merit: Merit,
    first: (position: number, neighbour: number) => number,
  ) {
    this.lists = new Array<number[] | undefined>(size * length);
    this.size = size;
    this.merit = merit;
    this.first = first;
  }

  /** The place that ranks `choice` (from 0), or NONE when the allowed places have run out. */
  at(position: number, neighbour: number, choice: number): number {
    const list = (this.lists[position * this.size + neighbour] ??= [this.first(position, neighbour)]);
    while (list.length <= choice) list.push(this.following(position, neighbour, list));
    return list[choice];
  }

  /** The places that rank above `choice`. */
  above(position: number, neighbour: number, choice: number): number[] {
    return Array.from({ length: choice }, (_, better) => this.at(position, neighbour, better));
  }

  private following(position: number, neighbour: number, list: number[]): number {
    const last = list[list.length - 1];
    if (last === NONE) return NONE;
    const ceiling = list.length === 1 ? Infinity : this.merit(position, neighbour, last);
    let best = FORBIDDEN;
    let bestPlace = NONE;
    for (let place = 0; place < this.size; place++) {
      const merit = this.merit(position, neighbour, place);
      const listed = place === list[0] || merit > ceiling || (merit === ceiling && place <= last);
      if (!listed && merit > best) {
        best = merit;
        bestPlace = place;
      }
    }
    return bestPlace;
  }
}
