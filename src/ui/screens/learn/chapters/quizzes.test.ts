import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bruteForce, seeded } from '../../../../../test/problems.ts';
import { anyTown, NAMES, workedTown } from '../../../../../test/towns.ts';
import { record } from '../../../../decoding/record.ts';
import { plainSearch } from '../../../../teaching/plain-search.ts';
import { pruningClaim } from './growth-claim.ts';
import {
  boundQuiz,
  growthQuiz,
  longerQuiz,
  loopsQuiz,
  mirrorQuiz,
  rulesQuiz,
  scoresQuiz,
  secondQuiz,
  viterbiQuiz,
} from './quizzes.ts';

const rightOf = (quiz) => quiz.options.filter(({ correct }) => correct).map(({ label }) => label);

test("in any town, a chapter's question has a wrong answer, and its right answer is the decoder's", async () => {
  const asked = new Set();
  const check = (name, quiz, answerOf) => {
    if (!quiz) return;
    asked.add(name);
    expect(rightOf(quiz), name).toContainEqual(answerOf(quiz));
    expect(rightOf(quiz).length).toBeLessThan(quiz.options.length);
    expect(JSON.stringify([quiz.prompt, quiz.options])).not.toMatch(/undefined|NaN|∞/);
  };
  await fc.assert(
    fc.asyncProperty(anyTown, async (file) => {
      const town = workedTown(file);
      const { trellis, passes, second, format } = town;
      const [answer] = bruteForce(file);
      const [best] = bruteForce(file, { loops: true });
      check('scores', scoresQuiz(town, answer.stops), () => format.score(answer.score));
      check('viterbi', viterbiQuiz(town), ({ at, scene }) => {
        const cell = at * trellis.size + scene.flag.place;
        return NAMES[passes.forward.link[cell]];
      });
      check('loops', loopsQuiz(town, best.stops), () => NAMES[best.stops.at(-1)]);
      check(
        'second',
        secondQuiz(town, second, (t) => t),
        ({ at }) => NAMES[second.positions[at].diverging.stops[at]],
      );
      check('mirror', mirrorQuiz(town, second), ({ scene }) => {
        const drawn = scene.stops.filter(({ position }) => position !== undefined);
        return `Stop ${drawn.findLastIndex(({ place }, t) => place !== best.stops[t]) + 1}`;
      });
      const longer = (await record('loop-elim-plus', trellis)).steps;
      check('longer', longerQuiz(town, longer), ({ at }) => String(longer[at].kept));
      const problem = { ...trellis, rules: { mustVisit: [trellis.size - 1] } };
      const ruled = (await record('list-viterbi', problem, { pruned: false })).steps;
      check('rules', rulesQuiz(town, problem, ruled, 'a rule'), ({ at }) =>
        expect.stringMatching(ruled[at].accepted ? /accepts/ : /for the rule/),
      );
      const { visits } = plainSearch(trellis, passes.backward, 0, bruteForce(file).at(-1));
      check('bound', boundQuiz(town, visits), ({ at }) =>
        expect.stringMatching(visits[at - 1].verdict === 'drop' ? /drops/ : /tries/),
      );
    }),
    seeded(150),
  );
  expect(asked.size).toBe(8);
});

/** Searches from 2 stops up to `reach`, and one more that was stopped. */
const searches = (pruned, reach, stopped = true) =>
  Array.from({ length: reach - (stopped ? 0 : 1) }, (_, index) => ({
    pruned,
    length: index + 2,
    k: 7 ** index,
    stopped: index + 2 > reach,
  }));

test.each([
  [searches(false, 8), searches(true, 9), 'Here pruning gains 1 stop: it reaches 9 stops instead of 8.'],
  [searches(false, 8), searches(true, 8), 'Here pruning gains no stop: both searches reach 8 stops.'],
  [
    searches(false, 8),
    searches(true, 11, false),
    'Here pruning gains at least 3 stops: it reaches 11 stops instead of 8.',
  ],
  [searches(false, 5, false), searches(true, 5, false), 'Here every search finishes, even without pruning.'],
])('the claim about pruning follows the plot (%#)', (plain, pruned, claim) => {
  expect(pruningClaim([...plain, ...pruned])).toBe(claim);
});

test('the question about K has the range that holds it', () => {
  expect(rightOf(growthQuiz(searches(false, 6, false)))).toEqual(['1,000 to 9,999']);
  expect(growthQuiz(searches(false, 3, false))).toBeUndefined();
});
