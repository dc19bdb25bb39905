import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import sirv from 'sirv';
import { FLICKR_CITIES, pinnedFiles, SERVED_INDEX_VERSION } from '../cities/flickr/catalogue.ts';
import { addressesIn } from '../cities/services/addresses.ts';
import { addressesOfPage, withAddresses } from '../cities/services/page-tags.ts';
import { InputError, messageOf } from '../common/errors.ts';

/** The only files that are ever served from the data folder. */
const DATA_FILES = FLICKR_CITIES.flatMap((entry) => [
  ...pinnedFiles(entry).map(({ name }) => name),
  entry.outline,
]);

/** A page on another site can point its own name at 127.0.0.1, so the name that was asked for is checked too. */
const LOCAL_HOST = /^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/i;

function reply(
  response: ServerResponse,
  status: number,
  body: string | Buffer,
  type = 'text/plain; charset=utf-8',
): void {
  response.writeHead(status, { 'Content-Type': type, 'Cache-Control': 'no-cache' }).end(body);
}

/**
 * The page with the addresses that the environment names. The service worker stores the page under a revision, so that
 * must change with it.
 */
async function readdressed(appFolder: string) {
  const [built, worker] = await Promise.all(
    ['index.html', 'sw.js'].map((name) => readFile(join(appFolder, name), 'utf8')),
  );
  const page = withAddresses(built, addressesIn(process.env, addressesOfPage(built)));
  const hashOf = (text: string) => createHash('md5').update(text).digest('hex');
  return { page, worker: worker.replace(hashOf(built), hashOf(page)) };
}

/** Serves the built app, and the Flickr cities in `dataFolder`, on the loopback address only. Returns the port. */
export async function startServer(appFolder: string, dataFolder: string, port: number): Promise<number> {
  // sirv lists the folder once and answers from that list, so no request can name a path outside it.
  const serveApp = sirv(appFolder, {
    etag: true,
    setHeaders: (response, path) =>
      response.setHeader(
        'Cache-Control',
        path.startsWith('/assets/') ? 'max-age=31536000, immutable' : 'no-cache',
      ),
  });
  const { page, worker } = await readdressed(appFolder);
  const server = createServer((request, response) => {
    const [path] = (request.url ?? '/').split('?');
    const dataFile = DATA_FILES.find((name) => path === `/data/${name}`);
    response.setHeader('X-Content-Type-Options', 'nosniff');
    if (!LOCAL_HOST.test(request.headers.host ?? ''))
      reply(response, 403, 'Loopless answers only on localhost.');
    else if (request.method !== 'GET' && request.method !== 'HEAD')
      reply(response, 405, 'Only GET is allowed.');
    else if (path === '/' || path === '/index.html') reply(response, 200, page, 'text/html; charset=utf-8');
    else if (path === '/sw.js') reply(response, 200, worker, 'text/javascript');
    else if (path === '/data/index.json') {
      const files = DATA_FILES.filter((name) => existsSync(join(dataFolder, name)));
      reply(response, 200, JSON.stringify({ version: SERVED_INDEX_VERSION, files }), 'application/json');
    } else if (dataFile) {
      readFile(join(dataFolder, dataFile)).then(
        (bytes) => {
          reply(response, 200, bytes);
        },
        () => {
          reply(response, 404, 'Not found.');
        },
      );
    } else if (!existsSync(join(appFolder, path))) {
      // A new build removes files that are on sirv's list, and reading one of those would end the process.
      reply(response, 404, 'Not found.');
    } else
      serveApp(request, response, () => {
        reply(response, 404, 'Not found.');
      });
  });

  try {
    await once(server.listen(port, '127.0.0.1'), 'listening');
  } catch (error) {
    const taken = (error as NodeJS.ErrnoException).code === 'EADDRINUSE';
    throw new InputError(
      `Cannot serve on port ${port}: ${taken ? 'it is in use' : messageOf(error)}. Choose another with --port.`,
    );
  }
  return (server.address() as AddressInfo).port;
}
