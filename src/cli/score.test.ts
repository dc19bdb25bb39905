import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PLACES } from '../../test/cities.ts';
import { json, scratchFolder } from '../../test/command-line.ts';

const { folder, write } = scratchFolder();

test('evaluate under start-end saves routes that score gives the same figures for', async () => {
  const trips = ['1 2 3', '1 2 3', '1 4 3', '2 4 1 3', '4 2'].flatMap((route, trip) =>
    route.split(' ').map((place) => `${trip},${place}`),
  );
  const city = [
    '--pois',
    write('places.csv', PLACES),
    '--trips',
    write('trips.csv', ['trip,place', ...trips].join('\n')),
  ];
  const file = join(folder, 'routes.csv');
  const run = await json(
    'evaluate',
    ...city,
    '--protocol',
    'start-end',
    '--model',
    'markov',
    '--methods',
    'greedy',
    '--inflation',
    '--save-predictions',
    file,
  );
  const { pointF1, pairF1 } = run.methods.greedy;
  expect(run).toMatchObject({ queries: 4, skipped: 0 });
  expect((await json('score', '--predictions', file)).methods).toEqual({
    'markov/greedy': { count: 4, pointF1, pairF1, repeatShare: 0 },
  });
  const { inflation } = await json('score', '--predictions', file, '--inflation');
  expect(inflation).toMatchObject({ protocol: 'start-end', givenOnly: { pointF1: expect.closeTo(0.625) } });
  expect(inflation.methods['markov/greedy']).toEqual(run.inflation.methods.greedy);
});
