import { expect, test } from 'vitest';
import { quickGenerator } from './quick-generator.ts';

function* ordinary() {
  yield* [1, 2, 3];
}

function quick() {
  const items = [1, 2, 3];
  return quickGenerator(() => items.shift());
}

test.each([ordinary, quick])('it is read once, and leaving a loop or throwing ends it: %o', (make) => {
  const [read, left, thrown] = [make(), make(), make()];
  expect([[...read], [...read]]).toEqual([[1, 2, 3], []]);
  const [first] = left;
  expect([first, left.next()]).toEqual([1, { value: undefined, done: true }]);
  expect(() => thrown.throw(new RangeError())).toThrow(RangeError);
  expect([...thrown]).toEqual([]);
  const ofAllIterators = Object.getPrototypeOf(Object.getPrototypeOf(new Set().values()));
  expect(Object.prototype.isPrototypeOf.call(ofAllIterators, read)).toBe(true);
});
