import { expect, test } from 'vitest';
import { scaleFor } from './scales.ts';

test('a logarithmic axis that skips some powers keeps its tick at 1', () => {
  const { ticks } = scaleFor({ label: 'Share', format: String, log: true }, [0.002, 1], 2);
  expect(ticks).toEqual([0.01, 1]);
});
