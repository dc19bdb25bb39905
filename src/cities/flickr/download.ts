import { InputError, causeOf } from '../../common/errors.ts';
import type { City } from '../city.ts';
import type { InputFile } from '../reading/file.ts';
import { readCity } from '../reading/read-city.ts';
import type { FlickrCity, PinnedFile } from './catalogue.ts';

/** A download is given up after this long without a byte. */
const STALL_MS = 30_000;
const STALLED = `nothing arrived for ${STALL_MS / 1000} seconds`;

/** Browsers offer SHA-256 only on https pages and localhost. */
const canCheck = () => 'subtle' in crypto;

async function checksumOf(bytes: Uint8Array): Promise<string> {
  const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', new Uint8Array(bytes)));
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

export async function verify(file: PinnedFile, bytes: Uint8Array): Promise<void> {
  if (!canCheck()) {
    throw new InputError(
      'This browser checks downloads only on https pages and localhost. Open Loopless from one.',
    );
  }
  const sha256 = await checksumOf(bytes);
  if (sha256 === file.sha256) return;
  throw new InputError(
    `${file.name} has the wrong checksum (${sha256.slice(0, 12)}…, expected ${file.sha256.slice(0, 12)}…). It is not the pinned file.`,
  );
}

/** Fetches one pinned file from `host` and checks it. It stores nothing, so a failure leaves nothing behind. */
export async function download(
  file: PinnedFile,
  host: string,
  onBytes?: (count: number) => void,
): Promise<Uint8Array> {
  const url = `${host.replace(/\/$/, '')}/${file.path}`;
  const failure = (cause: string) => new InputError(`${file.name} could not be downloaded: ${cause}`);
  const stalled = new AbortController();
  const watch = () =>
    setTimeout(() => {
      stalled.abort(new Error(STALLED));
    }, STALL_MS);
  let timer = watch();
  try {
    const response = await fetch(url, { signal: stalled.signal }).catch((error: unknown) => {
      throw failure(
        `${host} could not be reached (${causeOf(error)}). Check the connection and try again. If you run Loopless yourself and have the files, use "loopless data --from DIR".`,
      );
    });
    if (!response.ok || !response.body) throw failure(`the server answered ${response.status} for ${url}.`);

    const reader = response.body.getReader();
    const bytes = new Uint8Array(file.bytes);
    let received = 0;
    for (;;) {
      const { done, value } = await reader.read().catch(() => {
        const cause = stalled.signal.aborted ? STALLED : 'the connection was cut';
        throw failure(`${cause} after ${received} of ${file.bytes} bytes. Try again.`);
      });
      if (done) break;
      if (received + value.length > file.bytes) {
        await reader.cancel();
        throw failure(`it is longer than the pinned ${file.bytes} bytes, so its checksum cannot match.`);
      }
      bytes.set(value, received);
      received += value.length;
      onBytes?.(value.length);
      clearTimeout(timer);
      timer = watch();
    }
    await verify(file, bytes.subarray(0, received));
    return bytes;
  } finally {
    clearTimeout(timer);
  }
}

/** Builds a Flickr city from wherever `get` finds its files. */
export async function assembleCity(
  entry: FlickrCity,
  get: (file: PinnedFile) => Promise<Uint8Array>,
  outline?: Uint8Array,
): Promise<City> {
  const open = async (file: PinnedFile): Promise<InputFile> => ({ name: file.name, bytes: await get(file) });
  const [places, trips, names] = await Promise.all([open(entry.pois), open(entry.trips), open(entry.names)]);
  const files = { places, trips, names, outline: outline && { name: entry.outline, bytes: outline } };
  return (await readCity({ id: entry.id, name: entry.name, source: 'flickr' }, files)).city;
}

/** Builds a city from a data folder's files. Where any is not the pinned one, its name and a warning say so. */
export async function assembleChecked(
  entry: FlickrCity,
  get: (file: PinnedFile) => Promise<Uint8Array>,
  outline?: Uint8Array,
): Promise<City> {
  const differing: string[] = [];
  const getAndCheck = async (file: PinnedFile) => {
    const bytes = await get(file);
    if (canCheck() && (await checksumOf(bytes)) !== file.sha256) differing.push(file.name);
    return bytes;
  };
  const city = await assembleCity(entry, getAndCheck, outline);
  if (differing.length === 0) return city;
  const warning = `Wrong checksum: ${differing.sort().join(', ')}. This is not the published ${entry.name}; "loopless data" restores it.`;
  return { ...city, name: `${city.name}, edited`, warnings: [warning, ...city.warnings], edited: true };
}
