import { expect, test } from 'vitest';
import { cellOrder } from './cell-order.ts';

const sorted = (cells, falling) => cells.toSorted((a, b) => cellOrder(a, b, falling));

test('empty cells come after the others, in both directions', () => {
  expect(sorted([NaN, -0.4, 0.2], true)).toEqual([0.2, -0.4, NaN]);
  expect(sorted([NaN, 0.2, -0.4], false)).toEqual([-0.4, 0.2, NaN]);
  expect(sorted(['–', '0.75 / 0.50', '0.25 / 0.00'], false)).toEqual(['0.25 / 0.00', '0.75 / 0.50', '–']);
});
