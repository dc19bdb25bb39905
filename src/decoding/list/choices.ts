import { FORBIDDEN, NONE } from '../problem.ts';

/** How good `place` is in `position`, given the fixed stop beside it. */
type Merit = (position: number, neighbour: number, place: number) => number;

/**
 * For each trellis node, the places that can stand next to it, best first. A list is extended only when a search
 * asks for more of it, and is then shared by every route through that node.
 */
export class Choices {
  /** Each list holds a place and its merit, then the next place and its merit, and so on. */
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
    return this.listUpTo(position, neighbour, choice)[2 * choice] | 0;
  }

  /** The merit of the place that ranks `choice`, or FORBIDDEN when the allowed places have run out. */
  meritAt(position: number, neighbour: number, choice: number): number {
    return this.listUpTo(position, neighbour, choice)[2 * choice + 1];
  }

  /** The places that rank above `choice`. */
  above(position: number, neighbour: number, choice: number): number[] {
    return Array.from({ length: choice }, (_, better) => this.at(position, neighbour, better));
  }

  private listUpTo(position: number, neighbour: number, choice: number): number[] {
    const list = this.lists[position * this.size + neighbour];
    return list !== undefined && list.length > 2 * choice ? list : this.extend(position, neighbour, choice);
  }

  private extend(position: number, neighbour: number, choice: number): number[] {
    const list = (this.lists[position * this.size + neighbour] ??= []);
    while (list.length <= 2 * choice) {
      const place =
        list.length === 0 ? this.first(position, neighbour) : this.following(position, neighbour, list);
      list.push(place, place === NONE ? FORBIDDEN : this.merit(position, neighbour, place));
    }
    return list;
  }

  private following(position: number, neighbour: number, list: number[]): number {
    const last = list[list.length - 2];
    if (last === NONE) return NONE;
    const ceiling = list.length === 2 ? Infinity : list[list.length - 1];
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

/** Of the places that rank above a set's best, those that it excludes and those that pruning passed over. A route took the first. */
export function setAside([first, ...rest]: number[], isPassedOver: (place: number) => boolean) {
  return {
    excluded: [first, ...rest.filter((place) => !isPassedOver(place))],
    passedOver: rest.filter(isPassedOver),
  };
}
