import { InputError } from '../common/errors.ts';
import type { PlainProblemFile } from '../decoding/problem-file.ts';
import { FORBIDDEN } from '../decoding/problem.ts';
import type { Recipe } from './model.ts';

/** The user's own scores, from a problem file. */
export const train: Recipe<PlainProblemFile>['train'] = (data) => {
  if (!data.given) throw new InputError('This city has no problem file of its own scores.');
  return data.given;
};

export const scorer: Recipe<PlainProblemFile>['scorer'] = ({ unary, pairwise }) => {
  const stop = (place: number) => unary[place] ?? FORBIDDEN;
  const step = (from: number, to: number) => pairwise[from][to] ?? FORBIDDEN;
  return {
    stop,
    step,
    terms: (from, to) => [
      { name: 'Your stop score', value: stop(to) },
      { name: 'Your step score', value: step(from, to) },
    ],
  };
};
