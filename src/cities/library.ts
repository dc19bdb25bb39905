import * as z from 'zod/mini';
import { InputError } from '../decoding/errors.ts';
import { sum } from '../decoding/problem.ts';
import type { City } from './city.ts';
import type { CityEntry } from './database.ts';
import {
  FLICKR_CITIES,
  flickrCity,
  pinnedFiles,
  SERVED_INDEX_VERSION,
  UPSTREAM,
  type FlickrCity,
} from './flickr/catalogue.ts';
import { assembleCity, download } from './flickr/download.ts';
import { storeCity, storedCity, storedEntries } from './store.ts';

/** The cities that a browser can open, besides London. */
export interface Library {
  /** `served` cities come from the app's own data folder. */
  entries: (CityEntry & { served?: boolean })[];
  /** Why stored cities could not be listed, if they could not. */
  storageError?: string;
}

const servedIndex = z.object({ version: z.literal(SERVED_INDEX_VERSION), files: z.array(z.string()) });

/** The Flickr files that the app's own host offers in `dataUrl`. There are none when it is out of reach. */
async function servedFiles(dataUrl: string): Promise<string[]> {
  try {
    return servedIndex.parse(await (await fetch(`${dataUrl}index.json`)).json(), { jitless: true }).files;
  } catch {
    return [];
  }
}

const isServed = (entry: FlickrCity, files: string[]) =>
  pinnedFiles(entry).every(({ name }) => files.includes(name));

export async function listCities(dataUrl: string): Promise<Library> {
  const files = await servedFiles(dataUrl);
  const entries = new Map<string, Library['entries'][number]>();
  for (const { id, name } of FLICKR_CITIES.filter((entry) => isServed(entry, files))) {
    entries.set(id, { id, name, source: 'flickr', served: true });
  }
  try {
    for (const entry of await storedEntries()) entries.set(entry.id, { ...entries.get(entry.id), ...entry });
    return { entries: [...entries.values()] };
  } catch (error) {
    return { entries: [...entries.values()], storageError: (error as InputError).message };
  }
}

/** A served city is also stored, so that it opens offline. Returns undefined for a city that this browser lacks. */
export async function openCity(id: string, dataUrl: string): Promise<City | undefined> {
  const entry = flickrCity(id);
  const files = entry ? await servedFiles(dataUrl) : [];
  if (!entry || !isServed(entry, files)) return storedCity(id);

  async function get({ name }: { name: string }): Promise<Uint8Array> {
    const response = await fetch(dataUrl + name);
    if (!response.ok)
      throw new InputError(`${name} could not be loaded: the server answered ${response.status}.`);
    return new Uint8Array(await response.arrayBuffer());
  }
  const city = await assembleCity(
    entry,
    get,
    files.includes(entry.outline) ? await get({ name: entry.outline }) : undefined,
  );
  // The stored copy is only a spare. Blocked storage is reported on the Data screen.
  await storeCity(city).catch(() => undefined);
  return city;
}

/** Downloads a city from its pinned addresses. It is stored only once all its files have passed their checksums. */
export async function downloadCity(
  entry: FlickrCity,
  onProgress?: (share: number) => void,
  host = UPSTREAM,
): Promise<void> {
  const total = sum(pinnedFiles(entry).map(({ bytes }) => bytes));
  let received = 0;
  const onBytes = (count: number) => {
    received += count;
    onProgress?.(received / total);
  };
  await storeCity(await assembleCity(entry, (file) => download(file, host, onBytes)));
}
