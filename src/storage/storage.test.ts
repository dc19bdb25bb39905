import 'fake-indexeddb/auto';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { IDBFactory } from 'fake-indexeddb';
import fc from 'fast-check';
import { afterAll, afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { asFile, PLACES, TRIPS } from '../../test/cities.ts';
import { seeded } from '../../test/problems.ts';
import { listen } from '../../test/servers.ts';
import { download } from '../cities/flickr/download.ts';
import { withOwnId } from '../cities/identity.ts';
import { downloadCity, openCity } from './library.ts';
import { listCities } from './listing.ts';
import { importCity } from './importing.ts';
import { restoreCity, saveCity } from './saved-city.ts';
import { simulateTrips } from '../cities/simulate.ts';
import { deleteCity, storeCity, storedCity } from './city-store.ts';

const version1 = JSON.parse(readFileSync('test/fixtures/city-v1.loopless.json', 'utf8'));
const hamlet = version1.city;

const FILES = {
  '/poi': PLACES.replace('name', 'contact'),
  '/traj': TRIPS,
  '/names': 'poiID,poiName\n1,Caf%C3%A9_Noir',
};
let fault;
const upstream = await listen((request, response) => {
  const body = FILES[request.url];
  if (!body) response.writeHead(404).end();
  else if (request.url === '/traj' && fault) fault(response, body);
  else response.end(body);
});
const listed = async () => (await listCities(`${upstream.url}/`)).entries.map(({ id }) => id);

beforeEach(() => vi.stubGlobal('indexedDB', new IDBFactory()));
afterEach(() => vi.restoreAllMocks());
afterAll(upstream.close);

describe('saved cities', () => {
  test('format 1 opens whole, and keeps the id that links hold', () => {
    expect(restoreCity('file', version1)).toEqual(hamlet);
    expect(withOwnId(hamlet).id).toMatchInlineSnapshot(`"hamlet-64521b9022fc"`);
    expect(withOwnId({ ...withOwnId(hamlet), name: 'Renamed' }).id).toBe(withOwnId(hamlet).id);
    expect(withOwnId({ ...withOwnId(hamlet), trips: [] }).id).not.toBe(withOwnId(hamlet).id);
  });

  test('a newer or damaged one is refused, with the reason', () => {
    expect(() => restoreCity('file', { ...version1, version: 5 })).toThrow(/newer Loopless/);
    const trips = [{ user: 0, stops: [0, 7], seconds: [0, 0] }];
    expect(() => restoreCity('file', saveCity({ ...hamlet, trips }))).toThrow(/trips\[0\].*damaged/);
  });

  test('saving, then opening, loses nothing', async () => {
    const text = fc.string({ unit: 'binary' });
    const degrees = (most) => fc.double({ min: -most, max: most, noNaN: true }).map((value) => value + 0);
    const place = fc.record({
      id: text.map((id) => `#${id}`),
      name: text,
      category: text,
      lat: degrees(90),
      lon: degrees(180),
    });
    await fc.assert(
      fc.asyncProperty(
        fc.uniqueArray(place, { minLength: 2, selector: ({ id }) => id }),
        text,
        fc.nat(),
        async (places, name, seed) => {
          const trips = simulateTrips(
            places.map(() => ({ lat: 0, lon: 0, category: '', appeal: 1, minutes: 9 })),
            5,
            seed,
          );
          const city = withOwnId({
            id: '',
            name,
            source: 'imported',
            places,
            trips,
            warnings: [name],
            outline: hamlet.outline,
          });
          expect(
            (await importCity({ saved: asFile('city.json', JSON.stringify(saveCity(city))) }, '', {})).city,
          ).toEqual(city);
        },
      ),
      seeded(300),
    );
  });
});

describe('browser storage', () => {
  test('stores, lists and deletes', async () => {
    await storeCity(hamlet);
    expect([await storedCity('hamlet'), await listed()]).toEqual([hamlet, ['hamlet']]);
    await deleteCity('hamlet');
    expect([await storedCity('hamlet'), await listed()]).toEqual([undefined, []]);
  });

  test('when it fills up half way through, what was stored stays as it was', async () => {
    await storeCity(hamlet);
    const { put } = IDBObjectStore.prototype;
    vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(function (...parts) {
      if (this.name === 'entries') throw new DOMException('Full', 'QuotaExceededError');
      return put.apply(this, parts);
    });
    await expect(storeCity({ ...hamlet, name: 'Changed' })).rejects.toThrow(/storage is full/);
    expect(await storedCity('hamlet')).toEqual(hamlet);
  });

  test('when it is blocked, that is what is said', async () => {
    vi.spyOn(indexedDB, 'open').mockImplementation(() => {
      throw new DOMException('Denied', 'SecurityError');
    });
    await expect(storeCity(hamlet)).rejects.toThrow(/blocked/);
    expect((await listCities(`${upstream.url}/`)).storageError).toMatch(/blocked/);
  });
});

test('a served city whose files were edited says so, and leaves the stored copy alone', async () => {
  const files = { 'poi-Toro.csv': PLACES, 'traj-Toro.csv': TRIPS, 'names-Toro.csv': FILES['/names'] };
  const index = JSON.stringify({ version: 1, files: Object.keys(files) });
  const host = await listen(({ url }, response) => response.end(files[url.slice(1)] ?? index));
  const stored = { ...hamlet, id: 'toronto', name: 'Toronto' };
  await storeCity(stored);
  expect(await openCity('toronto', `${host.url}/`).finally(host.close)).toMatchObject({
    name: 'Toronto, edited',
    warnings: [expect.stringMatching(/checksum.*traj-Toro.csv.*not the published Toronto/)],
  });
  expect(await storedCity('toronto')).toEqual(stored);
});

describe('a download', () => {
  const pin = (path) => ({
    name: `${path}.csv`,
    path,
    bytes: Buffer.byteLength(FILES[`/${path}`]),
    sha256: createHash('sha256').update(FILES[`/${path}`]).digest('hex'),
  });
  const entry = { id: 'town', name: 'Town', pois: pin('poi'), trips: pin('traj'), names: pin('names') };

  test('that passes its checksums is stored, with its names', async () => {
    fault = undefined;
    const progress = vi.fn();
    await downloadCity(entry, progress, upstream.url);
    expect((await storedCity('town')).places.map(({ name }) => name)).toEqual([
      'Café Noir',
      'Place 2',
      'Place 3',
      'Place 4',
    ]);
    expect(progress).toHaveBeenLastCalledWith(1);
  });

  test('that stalls half way is not called cut', async () => {
    fault = (response, body) => response.write(body.slice(0, 20));
    const timers = vi.spyOn(globalThis, 'setTimeout');
    const expire = () => timers.mock.calls.findLast(([, ms]) => ms === 30_000)[0]();
    await expect(download(entry.trips, upstream.url, expire)).rejects.toThrow(
      /nothing arrived for 30 seconds after 20 of/,
    );
  });

  test.each([
    ['a 404', (response) => response.writeHead(404).end(), /traj.csv.*answered 404/],
    [
      'a cut connection',
      (response, body) =>
        response
          .writeHead(200, { 'Content-Length': body.length })
          .write(body.slice(0, 20), () => response.destroy()),
      /traj.csv.*connection was cut/,
    ],
    [
      'a wrong checksum',
      (response, body) => response.end(body.replace('ann', 'eve')),
      /traj.csv has the wrong checksum/,
    ],
    ['too many bytes', (response, body) => response.end(body + body), /traj.csv.*longer than the pinned/],
    ['no answer', (response) => response.destroy(), /traj.csv.*could not be reached.*data --from/],
  ])('that meets %s names the cause and stores nothing', async (_, respond, message) => {
    fault = respond;
    await expect(downloadCity(entry, undefined, upstream.url)).rejects.toThrow(message);
    expect([await storedCity('town'), await listed()]).toEqual([undefined, []]);
  });
});
