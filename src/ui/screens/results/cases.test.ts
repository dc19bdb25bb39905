import { expect, test } from 'vitest';
import { range } from '../../../common/numbers.ts';
import { emptyBoard } from './boards.ts';
import { linkOf } from './cases.ts';

const city = { places: [{ id: 'a' }, { id: 'b' }, { id: 'c' }] };
const guest = { name: 'Mine', answer: { routes: [[0, 2, 1]] } };
const runOf = (model, f1) => [
  {
    ours: { method: 'greedy', experiment: { model } },
    answers: range(4).map((key) => ({ key, pointF1: f1, pairF1: f1 })),
  },
];
const panelsWith = (others) =>
  linkOf(
    city,
    { ...emptyBoard('town', 'Town'), others },
    { model: 'sr', protocol: 'start-end' },
    { truths: [['a', 'b', 'c']] },
    guest,
  ).methods;

test("a file's route opens beside the most accurate of the other models that were run", () => {
  expect(panelsWith([])).toEqual(['greedy', 'branch-bound']);
  expect(panelsWith([runOf('markov', 0.5), runOf('sr', 0.9), runOf('next-stop', 0.7)])).toEqual([
    'greedy',
    'next-stop:greedy',
  ]);
});
