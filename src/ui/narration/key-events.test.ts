import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { seeded, wholeProblem } from '../../../test/problems.ts';
import { range, sum } from '../../common/numbers.ts';
import { METHOD_IDS } from '../../decoding/methods.ts';
import { readProblem } from '../../decoding/problem-file.ts';
import { record } from '../../decoding/record.ts';
import { keyEventsOf, moveFrom } from './key-events.ts';

/** Every good route goes to and fro between places 1 and 2. */
function loopingTown(places, length) {
  return readProblem({
    start: 0,
    length,
    unary: range(places).map((place) => (place === 1 || place === 2 ? 9 : 1 / (1 + place))),
    pairwise: range(places).map((from) => range(places).map((to) => (to === from ? null : 0))),
  });
}

async function eventsIn(method, problem, settings = {}) {
  const { steps } = await record(method, problem, settings);
  return { steps, events: keyEventsOf(steps).map((at) => steps[at]) };
}

/** The steps that Play shows, each with its time. */
function played(events) {
  const shown = [];
  for (let cursor = 0; cursor < events.at(-1); cursor = moveFrom(cursor, events).to)
    shown.push({ cursor, beats: moveFrom(cursor, events).beats });
  return shown;
}

describe('key events', () => {
  test.each([
    ['viterbi', 'forward forward backtrace result'],
    ['loop-elim', 'viterbi-route cut result'],
    ['greedy', 'candidates pick pick pick pick result'],
  ])('of %s are: %s', async (method, kinds) => {
    const { events } = await eventsIn(method, loopingTown(8, 5));
    expect(events.map(({ kind }) => kind).join(' ')).toBe(kinds);
  });

  test('leave out the attempts that come no closer, except the last', async () => {
    const { steps, events } = await eventsIn('loop-elim-plus', loopingTown(80, 5));
    expect(steps).toHaveLength(77);
    expect(events).toEqual([steps[0], steps[75], steps[76]]);
  });

  test('of a long list are its first routes, its milestones and its answer', async () => {
    const { steps, events } = await eventsIn('list-viterbi', loopingTown(12, 7), { pruned: false });
    const answer = steps.find(({ accepted }) => accepted).rank;
    expect(answer).toBeGreaterThan(1000);
    expect(events.filter(({ kind }) => kind === 'pop').map(({ rank }) => rank)).toEqual([
      1,
      2,
      3,
      10,
      100,
      1000,
      answer,
    ]);
  });

  test('are thinned when every step is one', () => {
    const events = keyEventsOf(range(500).map((rank) => ({ kind: 'pop', rank: rank + 1, accepted: true })));
    expect([new Set(events).size, events[0], events.at(-1)]).toEqual([40, 0, 499]);
  });

  test.each(METHOD_IDS)('of %s run from its first step to its last', (method) =>
    fc.assert(
      fc.asyncProperty(wholeProblem({ places: 5, stops: 4 }), async (file) => {
        const { steps } = await record(method, readProblem(file));
        const events = keyEventsOf(steps);
        expect([events[0], events.at(-1)]).toEqual([0, steps.length - 1]);
      }),
      seeded(5),
    ),
  );
});

describe('Play', () => {
  test('gives every step of a short run a whole beat', () => {
    expect(played([0, 29])).toEqual(range(29).map((cursor) => ({ cursor, beats: 1 })));
  });

  test('gives 78 dull steps three beats in all', () => {
    expect(sum(played([0, 79]).map(({ beats }) => beats))).toBeCloseTo(1 + 3, 9);
  });

  test('rests on every key event, never slows a step, and ends any run within 70 beats', () =>
    fc.assert(
      fc.property(
        fc.uniqueArray(fc.integer({ min: 1, max: 5000 }), { minLength: 1, maxLength: 39, size: 'max' }),
        (later) => {
          const events = [0, ...later.sort((a, b) => a - b)];
          const shown = played(events);
          expect(shown).toEqual(
            expect.arrayContaining(events.slice(0, -1).map((cursor) => ({ cursor, beats: 1 }))),
          );
          expect(shown.filter(({ beats }) => beats > 1 || beats < 1 / 24)).toEqual([]);
          expect(sum(shown.map(({ beats }) => beats))).toBeLessThan(70);
        },
      ),
      seeded(100),
    ));
});
