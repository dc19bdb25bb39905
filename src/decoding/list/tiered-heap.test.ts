import { expect, test } from 'vitest';
import { range } from '../../common/numbers.ts';
import { seededRandom } from '../../common/random.ts';
import { Heap } from './heap.ts';
import { TieredHeap } from './tiered-heap.ts';

test.each([1, 7, 1e9])(
  'it trims, and still pops by score and then key, with %d distinct scores',
  (distinct) => {
    const random = seededRandom(5);
    const entries = range(200_000).map((key) => ({ key, score: Math.floor(random() * distinct) }));
    const heap = new TieredHeap();
    for (const { score, key } of entries.toReversed()) {
      heap.push(score, key);
      heap.limitTo(40_000);
    }
    expect(heap.size).toBeLessThan(100_000);
    const expected = entries.sort((a, b) => b.score - a.score).map(({ key }) => key);
    expect(range(40_001).map(() => heap.pop())).toEqual(expected.slice(0, 40_001));
  },
);

test.each([3, 1e9])(
  'pushes among the pops keep the order of a plain heap, with %d distinct scores',
  (distinct) => {
    const random = seededRandom(6);
    const [plain, tiered] = [new Heap(), new TieredHeap()];
    const popped = [[], []];
    for (let key = 0; key < 150_000 || plain.size > 0; key++) {
      const score = Math.floor(random() * distinct);
      if (key < 150_000) for (const heap of [plain, tiered]) heap.push(score, key);
      if (key % 3 === 0 || key >= 150_000)
        [plain, tiered].forEach((heap, side) => popped[side].push(heap.topScore, heap.pop()));
    }
    expect(tiered.size).toBe(0);
    expect(popped[1].join()).toBe(popped[0].join());
  },
);

test('a search that pushes just below its last pop keeps the order of a plain heap', () => {
  const popped = [new Heap(), new TieredHeap()].map((heap) => {
    const random = seededRandom(8);
    heap.push(0, 0);
    return range(60_000).map((rank) => {
      const score = heap.topScore;
      const key = heap.pop();
      // A sum taken in another order can make a child a little better than its parent.
      const losses = [random() < 0.1 ? -1e-9 : 1, Math.floor(random() * 4), random() * 50];
      losses.forEach((loss, child) => heap.push(score - loss, 3 * rank + 3 - child));
      return key;
    });
  });
  expect(popped[1].join()).toBe(popped[0].join());
});

test.each([1e-320, 1e100])('scores of very different sizes keep their order, from %d', (unit) => {
  const random = seededRandom(7);
  const scores = range(20_000).map(() => unit * Math.round(-(3 ** (random() * 30))));
  const heap = new TieredHeap();
  scores.forEach((score, key) => heap.push(score, key));
  expect(scores.map(() => heap.pop())).toEqual(range(scores.length).sort((a, b) => scores[b] - scores[a]));
});
