import { expect, test } from 'vitest';
import { unknownPlaces } from './file-fit.ts';

test('each place that the city lacks is named once', () => {
  const city = { places: [{ id: 'a' }, { id: 'old town' }], trips: [] };
  const rows = [
    { truth: ['a', 'x'], prediction: ['a', 'old%20town', 'typo'] },
    { truth: ['a', 'x'], prediction: ['typo', 'a'] },
  ];
  expect(unknownPlaces(rows, city)).toEqual(['typo']);
});
