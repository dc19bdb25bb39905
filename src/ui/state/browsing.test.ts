import { expect, test } from 'vitest';
import { nextDayWith } from '../../common/days.ts';
import { changed, opened } from './browsing.ts';
import { NO_RULES } from './fields.ts';
import { readLink, writeLink } from './link.ts';

const open = (hash) => opened({ link: readLink('#/data').state, remembered: {} }, readLink(hash).state);
const after = (hash, ...changes) =>
  changes.reduce((browsing, change) => changed(browsing, change), open(hash));
const address = (...steps) => writeLink(after(...steps).link);

test('a look at Plan leaves Compare as it was, and the other way round', () => {
  const compare = '#/compare?v=1&city=london&model=rank&hours=5&stops=6';
  expect(address(compare, { screen: 'plan' }, { hours: 2 }, { screen: 'compare' })).toBe(compare);
  const plan = '#/plan?v=1&city=london&hours=3&at=14%3A00&option=2';
  expect(address(plan, { screen: 'compare' }, NO_RULES, { screen: 'plan' })).toBe(plan);
});

test('the tour has a query of its own', () => {
  const explore = '#/explore?v=1&city=london&start=a&closed=b&stops=7&method=greedy';
  expect(after(explore, { tour: 1 }).link).toMatchObject({ start: undefined, stops: undefined, closed: [] });
  expect(address(explore, { tour: 1 }, { start: 'c' }, { tour: undefined })).toBe(explore);
});

test("another city takes the rules that name no place, and the first city's come back with it", () => {
  const london = '#/explore?v=1&city=london&start=a&must=b&hours=4&method=viterbi';
  expect(address(london, { city: 'osaka' })).toBe('#/explore?v=1&city=osaka&hours=4&method=viterbi');
  expect(address(london, { city: 'osaka' }, { hours: 1 }, { city: 'london' })).toBe(london);
});

test('each example keeps the numbers that were typed into it', () => {
  const typed = '#/learn?v=1&view=workbench&scores=1,2';
  expect(after(typed, { example: 'own' }).link.scores).toBeUndefined();
  expect(address(typed, { example: 'own' }, { scores: '3' }, { example: 'town' })).toBe(typed);
});

test('the fields of other screens in a released link are there when those screens open', () => {
  const old = '#/results?v=1&start=a&stops=4&chapter=cut&methods=greedy,ilp';
  expect(after(old, { screen: 'compare' }).link).toMatchObject({
    start: 'a',
    stops: 4,
    methods: ['greedy', 'ilp'],
  });
  expect(after(old, { screen: 'learn' }).link.chapter).toBe('cut');
});

test.each([
  ['#/compare?must=a&hours=2', NO_RULES, 'rules'],
  ['#/compare?methods=greedy,ilp', { methods: ['beam', 'ilp'] }, 'choice of methods'],
  ['#/learn?scores=1,2', { scores: undefined }, 'numbers'],
])("overwriting the user's work in %s is reported, with a way back", (hash, change, what) => {
  const { loss } = after(hash, change);
  expect(loss.what).toBe(what);
  expect(address(hash, change, loss.undo)).toBe(address(hash));
});

test('work that is out of view is reported too, and a change that overwrites nothing is not', () => {
  const jump = { screen: 'compare', hours: 2 };
  expect(after('#/compare?hours=5', { screen: 'plan' }, jump).loss.undo.hours).toBe(5);
  expect(after('#/plan?hours=5', jump).loss).toBeUndefined();
  expect(after('#/compare?hours=2', jump).loss).toBeUndefined();
});

test('Compare opens with list Viterbi, but a link that the app wrote keeps the methods that it showed', () => {
  const last = (hash, ...changes) => after(hash, ...changes).link.methods.at(-1);
  expect(last('#/compare')).toBe('list-viterbi');
  expect(last('#/explore?v=1&city=london', { screen: 'compare' })).toBe('list-viterbi');
  expect(last('#/compare?v=1&city=london', { screen: 'plan' }, { screen: 'compare' })).toBe('branch-bound');
  expect(after('#/compare', { methods: ['greedy'] }).loss).toBeUndefined();
});

test('a new plan has a day and keeps it in another city, but a link that has wishes and no day gets none', () => {
  const dayIn = (...steps) => after(...steps).link.day;
  expect([dayIn('#/plan'), dayIn('#/explore?v=1', { screen: 'plan' })]).toEqual([
    nextDayWith(600),
    nextDayWith(600),
  ]);
  expect(dayIn('#/plan?v=1&day=2030-06-03', { city: 'osaka' })).toBe('2030-06-03');
  expect([dayIn('#/plan?v=1&city=london'), dayIn('#/plan?start=big-ben')]).toEqual([undefined, undefined]);
});

test("the sender's stops last only as long as the sender's wishes", () => {
  const link = '#/plan?v=1&hours=3&sent=a&sent=b&measured=streets';
  expect(after(link, { present: true }).link).toMatchObject({ sent: ['a', 'b'], measured: 'streets' });
  expect(after(link, { hours: 4 }).link).toMatchObject({ sent: [], measured: undefined });
});

test('only a link to the answer key holds the answer key', () => {
  const key = '#/learn?v=1&view=exercise&answers=1';
  expect(address(key)).toBe(key);
  expect(address(key, { view: 'workbench' })).toBe('#/learn?v=1&view=workbench');
  // Earlier releases wrote such links.
  expect(after('#/learn?v=1&view=workbench&answers=1', { view: 'exercise' }).link.answers).toBe(false);
});
