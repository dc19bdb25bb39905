import { expect, test } from 'vitest';
import { flickr, imports, needs } from '../../test/real-data.ts';
import { countsOf } from '../cities/city.ts';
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
