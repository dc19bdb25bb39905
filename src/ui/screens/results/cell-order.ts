import { alphabetical } from '../../../common/format.ts';

type Cell = string | number;

const isEmpty = (cell: Cell) => cell === '–' || Number.isNaN(cell);

/** Compares two cells of one column. Empty cells come last, whichever way the column is sorted. */
export function cellOrder(a: Cell = '–', b: Cell = '–', falling: boolean): number {
  if (isEmpty(a) || isEmpty(b)) return Number(isEmpty(a)) - Number(isEmpty(b));
  return (falling ? -1 : 1) * (typeof a === 'number' ? a - Number(b) : alphabetical(a, String(b)));
}
