import { expect, test } from 'vitest';
import { range } from '../../../common/numbers.ts';
import { baselineOn, withFullNames } from './baseline.ts';
import { emptyBoard, withModelName } from './boards.ts';
import { caseRows, linkOf } from './cases.ts';

const city = { places: [{ id: 'a' }, { id: 'b' }, { id: 'c' }] };
const view = { model: 'sr', protocol: 'start-end' };
const answersOf = (f1, more) =>
  range(4).map((key) => ({
    key,
    truths: [[0, 1, 2]],
    routes: [[0, 2, 1]],
    pointF1: f1,
    pairF1: f1,
    ...more,
  }));
const greedyOn = (model, f1, c) => ({
  name: 'Greedy',
  ours: { method: 'greedy', experiment: { model } },
  answers: answersOf(f1, { fold: { c } }),
});
const mine = { name: 'Mine', answers: answersOf(0.625) };
const boardWith = (guests) =>
  withFullNames({
    ...emptyBoard('town', 'Town'),
    guests,
    own: [greedyOn('sr', 0.5, 7)],
    others: [[withModelName(greedyOn('markov', 0.25))], [withModelName(greedyOn('rank', 0.75, 3))]],
  });

test("the baseline is the one chosen, else our best model for a user's method, else the chosen model's Greedy", () => {
  const modelOf = (...given) => baselineOn(...given).ours.experiment.model;
  expect(modelOf(boardWith([]))).toBe('sr');
  expect(modelOf(boardWith([mine]))).toBe('rank');
  expect(modelOf(boardWith([mine]), 'A method that has gone')).toBe('rank');
  expect(modelOf(boardWith([mine]), 'Greedy with Structured SVM')).toBe('sr');
});

test("a user's route is measured against the baseline, and opens beside it with the model of its run", () => {
  const board = boardWith([mine]);
  const baseline = baselineOn(board);
  const [row] = caseRows(city, board, view, baseline);
  expect(row.lead).toBe(-0.125);
  expect(linkOf(city, board, view, row, { name: 'Mine', answer: row.answers[0], baseline })).toMatchObject({
    ...{ model: 'rank', c: 3, methods: ['greedy'] },
    ...{ truth: ['a', 'b', 'c'], route: ['a', 'c', 'b'], by: 'Mine' },
  });
  expect(linkOf(city, board, view, row)).toMatchObject({ model: 'sr', route: [] });
  expect(caseRows(city, board, view, mine)[0].lead).toBeUndefined();
});
