import { expect, test } from 'vitest';
import { grouped } from '../../../../test/problems.ts';
import { readProblem } from '../../../decoding/problem-file.ts';
import { record } from '../../../decoding/record.ts';
import { trellisOf } from '../../../decoding/trellis.ts';
import { standInFor } from './stand-in.ts';

function asked(file) {
  const problem = readProblem(file);
  return { problem, trellis: trellisOf(problem) };
}

test("the first frame shows the very run that the worker's Viterbi gives", async () => {
  const question = asked({ ...grouped(12, 5), end: 3 });
  const { recording } = standInFor(question);
  expect({ ...recording, ms: 0 }).toEqual({ ...(await record('viterbi', question.problem)), ms: 0 });
});

test('a large problem is left to the worker', () => {
  expect(standInFor(asked(grouped(88, 20)))).toBeUndefined();
});
