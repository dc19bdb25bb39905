import { expect, test } from 'vitest';
import { asFile } from '../../test/cities.ts';
import { readPredictions } from './predictions-file.ts';

const read = (...rows) => readPredictions(asFile('x.csv', ['method,truth,prediction', ...rows].join('\n')));
const withPrediction = (cell) => read('m,1 2,1 2', `m,1 2,"${cell.replaceAll('"', '""')}"`);

test.each([
  ['(1, 2)', ['1', '2']],
  ['[ 1  2]', ['1', '2']],
  ['[np.int64(1), np.int64(2)]', ['1', '2']],
  [`['Big Ben', "St Paul's"]`, ['Big%20Ben', "St%20Paul's"]],
  ["['Big Ben' 'Eye']", ['Big%20Ben', 'Eye']],
  ['1\u200b\u00a02', ['1', '2']],
])('the route %s is read', async (cell, stops) => {
  expect(await withPrediction(cell)).toMatchObject({ routes: [{}, { prediction: stops }], warnings: [] });
});

test.each([
  ['nan', /missing/],
  ['#N/A', /missing/],
  ['\x1b[31m1 2\x1b[0m', /control character/],
  ['[1 2 ... 9]', /cut short/],
  ['[[1, 2], [1, 3]]', /one whole list/],
  ['[1 2', /one whole list/],
  ['1, 2', /only spaces/],
])('the route %j is left out, and is not scored as a wrong one', async (cell, reason) => {
  expect(await withPrediction(cell)).toMatchObject({
    routes: [{}],
    leftOut: [{ row: 3, reason: expect.stringMatching(reason) }],
  });
});

test('in JSON, a route may be a list or a string', async () => {
  const file = asFile('mine.json', JSON.stringify([{ truth: [1, 2, 3], prediction: '1 3 2' }]));
  expect((await readPredictions(file)).routes).toEqual([
    { method: 'mine', truth: ['1', '2', '3'], prediction: ['1', '3', '2'] },
  ]);
});

test.each([
  [['Greedy,1 2,1 2', 'GREEDY.,1 2,1 2'], /"Greedy" and "GREEDY." were taken as two methods/],
  [['Greedy,1 2,1 2', 'Ｇｒｅｅｄｙ,1 2,1 2'], /two methods/],
  [['m,1 7,1 7.0'], /"7" and "7.0" were taken as two places/],
  [['m,1 07,1 7'], /two places/],
  [['m,1-2-3,1-2-3'], /only one stop/],
  [['m,1 2,a b'], /no predicted place/],
])('%j gets a warning', async (rows, warning) => {
  expect((await read(...rows)).warnings).toEqual([expect.stringMatching(warning)]);
});

test('numbers that differ get no warning', async () => {
  expect((await read('k1,0 1 10 100 1.1,0 1.10', 'k10,0 1,0 1')).warnings).toEqual([]);
});
