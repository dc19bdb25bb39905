import { expect, test } from 'vitest';
import { contextsOf, wordsOf } from '../../../test/narration.ts';
import { cellFork } from './fork.ts';
import { formatterOf } from './formatter.ts';
import { narrate } from './narrate.ts';

const logs = (rows) => rows.map((row) => row.map(Math.log));

/** The steps of Viterbi on an HMM with the states H and L. The first row of `unary` includes the prior. */
async function stepsOf(unary, pairwise) {
  const file = { length: unary.length, unary: logs(unary), pairwise: logs(pairwise) };
  const contexts = await contextsOf(file, 'viterbi', {});
  const format = formatterOf(
    contexts[0].trellis,
    ['H', 'L'],
    unary.map(() => 'a'),
  );
  return contexts.map((context) => ({ ...context, format }));
}

const [C, A] = [
  [0.3, 0.2],
  [0.2, 0.3],
];
/** The observations G G C A C T G A A, with a prior of one half. */
const genome = () =>
  stepsOf(
    [[0.15, 0.1], C, C, A, C, A, C, A, A],
    [
      [0.5, 0.5],
      [0.4, 0.6],
    ],
  );

test('a state is said to lead only where no other state ties with it', async () => {
  const reasons = (await genome()).slice(3, 7).map((context) => narrate(context).reason.split(',')[0]);
  expect(reasons).toEqual(['L leads', 'H and L tie for the lead', 'L leads', 'H and L tie for the lead']);
});

test('a tie is also named in the first column, and wherever the backtrace meets one', async () => {
  const even = [
    [0.5, 0.5],
    [0.5, 0.5],
  ];
  const words = (await stepsOf(even, even)).slice(0, 4).map(wordsOf);
  expect(words).toEqual(Array(4).fill(expect.stringContaining('H and L tie')));
});

test('a step of an HMM is written as transition × emission, in both passes', async () => {
  const context = (await genome())[6];
  const written = (direction) => {
    const { headings, rivals } = cellFork(context, direction, { position: 6, place: 0 });
    const { terms } = rivals.find(({ place }) => place === 1);
    return Object.fromEntries(
      headings.map(({ label }, index) => [label, context.format.score(terms[index])]),
    );
  };
  expect(written('forward')).toMatchObject({ transition: '0.4', emission: '0.3' });
  expect(written('backward')).toMatchObject({ transition: '0.5', emission: '0.3' });
});

test('the ways to reach a state are not written on the map as if they were the values of the states', async () => {
  expect(narrate((await genome())[6]).scene.notes.size).toBe(0);
});
