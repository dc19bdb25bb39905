import { expect, test } from 'vitest';
import { range } from '../../../common/numbers.ts';
import { METRICS } from '../../../evaluation/metrics.ts';
import { PUBLISHED, publishedScore } from '../../../evaluation/published.ts';
import { emptyBoard, guestsOf } from './boards.ts';
import { leadOf } from './lead.ts';

const view = { model: 'sr', protocol: 'start-length', pairs: 'distinct' };
const board = emptyBoard('london', 'London');

test('what the opening sentence says of the paper holds in each of its cities', () => {
  expect(leadOf(board, view)).toMatchObject({
    sentence: expect.stringMatching(/^Use Greedy.*as accurate as the exact/),
    more: expect.stringContaining('less than one standard error'),
    title: 'Published accuracy on Toronto',
  });
  for (const city of PUBLISHED.keys()) {
    for (const metric of METRICS) {
      const [greedy, ...exact] = ['greedy', 'ilp', 'list-viterbi'].map((method) =>
        publishedScore(city, 'all', metric, method),
      );
      for (const { mean, se } of exact) expect(Math.abs(greedy.mean - mean)).toBeLessThan(se);
    }
  }
});

test('under the 2016 protocol it names the best published method of the city', () =>
  expect(leadOf(emptyBoard('glasgow', 'Glasgow'), { ...view, protocol: 'start-end' }).sentence).toMatch(
    /PersTour: .* on Glasgow/,
  ));

test('a method from a file is advised only when it clearly beats ours', () => {
  const answers = (f1) => range(20).map((key) => ({ key, pointF1: f1(key), pairF1: f1(key) }));
  const own = [{ name: 'Greedy', ours: { method: 'greedy' }, answers: answers(() => 0.5) }];
  const advised = (f1) => {
    const { sentence, rows } = leadOf(
      { ...board, own, guests: [{ name: 'Mine', answers: answers(f1) }] },
      view,
    );
    return [sentence.split(':')[0], rows.find(({ leads }) => leads).label];
  };
  expect(advised((key) => (key % 2 ? 0.6 : 0.7))).toEqual(['Use Mine', 'Mine']);
  expect(advised((key) => (key % 2 ? 0.2 : 0.9))).toEqual(['Use Greedy', 'Greedy']);
});

test('the advice names a rival that the advised method does not clearly beat', () => {
  const answers = (odd, even) =>
    range(20).map((key) => ({ key, pointF1: key % 2 ? odd : even, pairF1: key % 2 ? odd : even }));
  const own = [{ name: 'Greedy', ours: { method: 'greedy' }, answers: answers(0.3, 0.3) }];
  const moreBeside = (rival) =>
    leadOf(
      {
        ...board,
        own,
        guests: [
          { name: 'A', answers: answers(0.7, 0.8) },
          { name: 'B', answers: rival },
        ],
      },
      view,
    ).more;
  expect(moreBeside(answers(0.79, 0.7))).toContain('A is not clearly better than B.');
  expect(moreBeside(answers(0.5, 0.5))).not.toContain('better than B');
});

test('once other models have been run, the advice names its model', () => {
  const greedy = (f1) => ({
    name: 'Greedy',
    ours: { method: 'greedy' },
    answers: range(20).map((key) => ({ key, pointF1: f1, pairF1: f1 })),
  });
  expect(leadOf({ ...board, own: [greedy(0.7)], others: [[greedy(0.5)]] }, view).sentence).toMatch(
    /^Use Greedy with Structured SVM: on London no other model/,
  );
});

test("the user's method gets a verdict, and alone it is not called the best", () => {
  const answers = (f1) => range(20).map((key) => ({ key, pointF1: f1, pairF1: f1 }));
  const osaka = { ...emptyBoard('osaka', 'Osaka'), guests: [{ name: 'Mine', answers: answers(0.4) }] };
  const withEnd = { ...view, protocol: 'start-end' };
  expect(leadOf(osaka, withEnd).sentence).toBe(
    'Mine has a point F1 of 0.400 on Osaka. The best published is 0.745.',
  );
  const own = [{ name: 'Greedy', ours: { method: 'greedy' }, answers: answers(0.5) }];
  expect(leadOf({ ...osaka, own }, withEnd).more).toMatch(
    /^Your method Mine is clearly less accurate than Greedy\./,
  );
  const guests = [{ name: 'Mine', answers: answers(0.5).slice(-2) }];
  expect(leadOf({ ...osaka, own, guests }, withEnd).more).toMatch(
    /^Your method Mine is not clearly different from Greedy, but only 2 of its answers could be compared/,
  );
});

test('no two methods in the tables share a name', () => {
  const routes = ['Greedy', 'Mine'].map((method) => ({ method, truth: ['a'], prediction: ['a'] }));
  const files = ['one.csv', 'two.csv'].map((name) => ({ name, routes, protocol: 'start-end' }));
  expect(guestsOf(files, [], 'distinct', ['Greedy']).map(({ name }) => name)).toEqual([
    'Greedy (one.csv)',
    'Mine',
    'Greedy (two.csv)',
    'Mine (two.csv)',
  ]);
});
