import { expect, test } from 'vitest';
import { frankWolfe } from './frank-wolfe.ts';

/** `count` trips whose one rival has a loss of 1 and this margin. */
const blockOf = (count, margin) => ({
  count,
  oracle(_, written) {
    written.set(margin);
    return 1;
  },
});

test('a block weighs as much as the trips that it stands for', () => {
  // ½‖w‖² + (2/4)·(3·max(0, 1 − w₀) + max(0, 1 − w₁)) is least at w = (1, ½).
  const { weights } = frankWolfe([blockOf(3, [1, 0]), blockOf(1, [0, 1])], 2, 2);
  expect([...weights]).toEqual([expect.closeTo(1, 1), expect.closeTo(0.5, 1)]);
});

test('when trips conflict, the reported gap bounds the distance from the optimum', () => {
  // Three trips want w ≥ 1, and two want w ≤ −1. Between those, the objective is ½w² + 2 − 0.4w, least at w = 0.4.
  const { weights, gap } = frankWolfe([blockOf(3, [1]), blockOf(2, [-1])], 1, 2);
  const reached = weights[0] ** 2 / 2 + 2 - 0.4 * weights[0];
  expect(gap).toBeLessThanOrEqual(0.01);
  expect(gap).toBeGreaterThanOrEqual((reached - 1.92) / reached - 1e-12);
});

test('a known doubt widens the gap, which is then still a certificate', () => {
  // The objective is ½w² + max(0, 1 − 2w), which is ⅛ at its least. A slack of 1 more may have been missed.
  const { gap, certified } = frankWolfe([{ ...blockOf(1, [2]), doubt: 1 }], 1, 1);
  expect([gap, certified]).toEqual([expect.closeTo(1 / 1.125, 6), true]);
});

test('an oracle that forgets its earlier rival cannot make the gap negative', () => {
  let calls = 0;
  const forgetful = {
    count: 1,
    doubt: Infinity,
    oracle: (_, margin) => (margin.fill(calls++ === 0 ? 1 : 100), 1),
  };
  const { gap, certified } = frankWolfe([forgetful], 1, 0.5);
  expect([gap, certified]).toEqual([expect.closeTo(0, 9), false]);
});
