import { expect, test } from 'vitest';
import { METHODS } from '../../../decoding/methods.ts';
import { accuracyOf } from '../../../evaluation/metrics.ts';
import { panelIdOf, partsOf } from '../../state/resolve/panels.ts';
import { linkedPanels, named } from './panels.ts';
import { caseOf, tripAlong } from './trips.ts';

const city = {
  places: ['a', 'b', 'c', 'd'].map((id) => ({ id, name: id.toUpperCase() })),
  trips: [
    [0, 1, 2],
    [0, 3, 2],
    [0, 1, 2],
  ].map((stops) => ({ stops })),
};

test('an unknown id is named and not drawn, and still counts in F1', () => {
  const link = { truth: ['a', 'b', 'c'], route: ['a', 'x', 'y', 'a', 'c'], by: 'Greedy' };
  const { panels, fault } = linkedPanels(city, { start: 0, length: 3 }, link, 'sr', ['Greedy']);
  const [truth, route] = panels.map(({ stops }) => stops);
  expect(panels).toMatchObject([
    { role: 'truth', label: 'Real trip' },
    { role: 'route', label: 'Greedy (theirs)' },
  ]);
  expect(fault).toContain('"x" and "y"');
  expect(route).toEqual([0, 4, 5, 0, 2]);
  expect(accuracyOf([truth], [route]).pointF1).toBe((2 * 2) / (3 + 5));
});

test('start-end holds out the trip that the link names, or else the first that took its route', () => {
  const tripOf = (trip) => tripAlong(city, [0, 1, 2], trip);
  expect([undefined, 2, 1, 99].map(tripOf)).toEqual([0, 2, 0, 0]);
  const query = { start: 0, length: 3 };
  expect(caseOf(city, query, 'start-end', 2)).toEqual({ ...query, end: 2, trip: 2 });
  expect(caseOf(city, query, 'start-length', 2)).toEqual(query);
});

test('panels name their models only when these differ, and one method never has the same line twice', () => {
  const panels = (...ids) =>
    named(
      ids.map((id) => partsOf(id, 'sr')).map(({ model, method }) => ({ model, method: METHODS[method] })),
      'sr',
    );
  expect(panels('greedy', 'viterbi').map(({ label }) => label)).toEqual(['Greedy', 'Viterbi']);
  for (const method of ['greedy', 'viterbi']) {
    const six = panels(
      method,
      ...['next-stop', 'rank', 'markov', 'popularity', 'plan'].map((id) => `${id}:${method}`),
    );
    expect(new Set(six.map(({ look }) => look.dash ?? 'none')).size).toBe(6);
    expect(six[1].label).toMatch(/ with Next stop$/);
    expect(six.slice(0, 2).map((panel) => panelIdOf(panel, 'sr'))).toEqual([method, `next-stop:${method}`]);
  }
});
