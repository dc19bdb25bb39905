import { expect, test } from 'vitest';
import { london } from '../../../cities/london/london.ts';
import { METHODS } from '../../../decoding/methods.ts';
import { train } from '../../../models/registry.ts';
import { readLink } from '../link.ts';
import { withOwnScores } from './own-scores.ts';
import { resolve } from './resolve.ts';
import { cityWith, modelIn } from './setting.ts';

const LONDON = london();
const at = (id) => LONDON.places.findIndex((place) => place.id === id);

function resolved(hash, methods) {
  const link = typeof hash === 'string' ? readLink(hash).state : hash;
  const id = modelIn(link, LONDON);
  const city = cityWith(link.pin, LONDON, id);
  const trained = { model: train(id, city), opening: { start: at('big-ben'), length: 4 } };
  return { link, ...resolve(link, city, trained, methods) };
}

test('a link without a query is given the opening one', () => {
  expect(resolved('#/explore?model=markov')).toMatchObject({
    request: { start: at('big-ben'), length: 4 },
    mends: { start: 'big-ben', stops: 4 },
    notices: [],
  });
});

test('rules name places by id in the link, and by index in the request', () => {
  const { request, mends } = resolved(
    '#/explore?model=markov&start=london-eye&stops=5&must=big-ben&hours=9&stay=big-ben:5',
  );
  expect(request).toMatchObject({
    start: at('london-eye'),
    must: [at('big-ben')],
    hours: 9,
    stays: { [at('big-ben')]: 5 },
  });
  expect(mends).toEqual({});
});

test.each([
  ['explore?start=nowhere', /"nowhere".*Starting at Big Ben/, { start: 'big-ben' }],
  ['explore?stops=99', /Showing 4 stops instead/, { stops: 4 }],
  ['explore?must=nowhere&must=london-eye', /requires a place "nowhere"/, { must: ['london-eye'] }],
  ['explore?start=big-ben&closed=big-ben', /Big Ben is the start, so it cannot be left out/, { closed: [] }],
  ['explore?method=__proto__', /no method "__proto__", so this is Viterbi/, { method: 'viterbi' }],
  ['compare?methods=greedy,ilp,magic', /no method "magic"/, { methods: ['greedy', 'ilp'] }],
  ['compare?methods=greedy,ilp,magic:ilp', /no model "magic"/, { methods: ['greedy', 'ilp'] }],
])('%s is named and mended, and the mended link needs no more mending', (hash, notice, mend) => {
  const { link, mends, notices } = resolved(`#/${hash}&model=markov`);
  expect(notices).toEqual([expect.stringMatching(notice)]);
  expect(mends).toMatchObject(mend);
  const again = resolved({ ...link, ...mends });
  expect([again.mends, again.notices]).toEqual([{}, []]);
});

test('rules in conflict stay in the link, and only Plan keeps them in its request', () => {
  const [explore, plan] = ['explore', 'plan'].map((screen) =>
    resolved(`#/${screen}?model=markov&start=big-ben&stops=4&end=big-ben`),
  );
  expect([explore.request.end, plan.request.end]).toEqual([undefined, at('big-ben')]);
  expect(explore.mends).toEqual({});
  expect(explore.notices).toEqual([expect.stringContaining(plan.conflict)]);
});

test('a method that is added while the app runs is found like any other', () => {
  const mine = { ...METHODS.greedy, id: 'mine', name: 'Mine' };
  const methods = [...Object.values(METHODS), mine];
  expect(resolved('#/explore?model=markov&method=mine', methods).method).toBe(mine);
  expect(resolved('#/compare?model=markov&methods=ilp,mine', methods).panels[1].method).toBe(mine);
});

test("Compare's model is one that a panel uses", () => {
  const { state } = readLink('#/compare?methods=next-stop:greedy,next-stop:branch-bound&grid=gap');
  expect(modelIn(state, LONDON)).toBe('next-stop');
});

test("a user's model takes the place of the link's model, which is kept for the other screens", () => {
  const { state } = readLink('#/compare?model=markov&scored=mine');
  const size = LONDON.places.length;
  const city = {
    ...LONDON,
    given: { unary: Array(size).fill(0), pairwise: Array(size).fill(Array(size).fill(0)) },
  };
  expect(modelIn(state, city)).toBe('given');
  const trained = { model: train('given', city), opening: { start: 0, length: 3 } };
  expect(resolve(state, city, trained).mends).not.toHaveProperty('model');
});

test("of a user's scores for one query, those of the link's held-out trip are used", () => {
  const answers = [3, 7].map((trip) => ({ start: at('big-ben'), length: 3, end: 1, trip }));
  const link = { scored: 'mine', start: 'big-ben', stops: 3, end: LONDON.places[1].id, trip: 7 };
  expect(withOwnScores(link, LONDON, [{ name: 'mine', answers }]).city.given).toBe(answers[1]);
});

test('a pin is the start only for a model that can score it', () => {
  expect(resolved('#/plan?pin=51.51,-0.12').request.start).toBe(LONDON.places.length);
  expect(resolved('#/explore?model=markov&pin=51.51,-0.12').notices).toEqual([
    expect.stringContaining('can start from your pin'),
  ]);
});
