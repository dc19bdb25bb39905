import { expect, test } from 'vitest';
import { london } from '../cities/london/london.ts';
import { run } from '../decoding/registry.ts';
import { problemOf, train } from '../models/registry.ts';
import { goesOnward, tourLength, tourQuery } from './tour-query.ts';

test('a route that turns back, or curls round to its start, does not go onward', () => {
  const grid = [
    [0, 0],
    [0, 1],
    [0, 2],
    [1, 2],
    [1, 0],
    [2, 2],
  ].map(([lat, lon]) => ({ lat: lat / 100, lon: lon / 100 }));
  expect(
    [
      [0, 1, 2, 3, 5],
      [1, 2, 0],
      [0, 2, 3, 4],
    ].map((stops) => goesOnward(grid, stops)),
  ).toEqual([true, false, false]);
});

test('a start gets a length at which the methods differ, and keeps its own if that will do', () => {
  const city = london();
  const model = train('sr', city);
  const lengthFrom = (id, length, closed) =>
    tourLength(model, { start: city.places.findIndex((place) => place.id === id), length }, closed);
  expect(lengthFrom('tower-of-london', 5)).toBe(6);
  expect(lengthFrom('tower-of-london', 8)).toBe(8);
  expect(lengthFrom('st-pauls-cathedral', 5)).toBe(7);
  // With every other place closed, no length has a route.
  expect(lengthFrom('big-ben', 3, model.candidates)).toBe(3);
});

test("London's tour has a looping Viterbi route, and a best route that a visitor would walk", async () => {
  const city = london();
  const model = train('sr', city);
  const problem = problemOf(model, tourQuery(city, model));
  const namesBy = async (method) =>
    (await run(method, problem)).routes[0].stops.map((place) => city.places[place].name);
  expect(new Set(await namesBy('viterbi')).size).toBe(3);
  expect(await namesBy('branch-bound')).toEqual([
    'British Museum',
    'Covent Garden',
    'Trafalgar Square',
    'London Eye',
    'Big Ben',
  ]);
});
