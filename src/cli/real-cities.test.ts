import { expect, test } from 'vitest';
import { flickr, imports, needs } from '../../test/real-data.ts';
import { countsOf, tripsByQuery } from '../cities/city.ts';
import { run } from '../decoding/registry.ts';
import { problemOf, train } from '../models/registry.ts';
import { loadCity } from './city-options.ts';

const open = async (city) => (await loadCity({ city, data: flickr.path })).city;

test.for([
  ['osaka', 186, 26, 47, 6],
  ['glasgow', 351, 25, 64, 8],
  ['toronto', 977, 27, 99, 13],
  ['edinburgh', 1412, 28, 147, 13],
  ['melbourne', 1018, 84, 280, 20],
])('%s has its known counts, and readable names', async ([id, trips, pois, queries, longest], context) => {
  needs(context, flickr);
  const city = await open(id);
  expect(countsOf(city)).toEqual({ trips, pois, queries });
  expect(Math.max(...city.trips.map(({ stops }) => stops.length))).toBe(longest);
  expect(city.places.filter(({ name }) => /[_%]/.test(name))).toEqual([]);
  expect(city.warnings).toEqual(id === 'osaka' ? [expect.stringMatching(/id 26.*far from the rest/)] : []);
});

test.for([
  ['Buda', 933, 37, 203],
  ['Pert', 123, 21, 47],
])('%s imports unedited', async ([code, trips, pois, queries], context) => {
  needs(context, imports);
  const { city } = await loadCity({
    pois: `${imports.path}/POI-${code}.csv`,
    trips: `${imports.path}/userVisits-${code}-allPOI.csv`,
  });
  expect(countsOf(city)).toEqual({ trips, pois, queries });
});

test(
  "the exact methods agree on Toronto's real queries of up to 9 stops",
  { timeout: 900_000 },
  async (context) => {
    needs(context, flickr);
    const city = await open('toronto');
    const model = train('sr', city);
    const queries = tripsByQuery(city.trips).filter(({ length }) => length <= 9);
    expect(queries.length).toBeGreaterThan(90);
    for (const query of queries) {
      const results = [];
      for (const method of ['ilp', 'list-viterbi', 'branch-bound'])
        results.push(await run(method, problemOf(model, query), { seconds: 600 }));
      expect(results.map(({ status, routes }) => [status, routes[0].score])).toEqual(
        results.map(() => ['optimal', results[0].routes[0].score]),
      );
    }
  },
);
