import type { Endpoint } from 'comlink';
import { createRequire } from 'node:module';
import type { MessagePort, Worker } from 'node:worker_threads';

/** Comlink's adapter for Node's threads. Its ES module build ships without types, so it is loaded this way. */
export const endpointOf = createRequire(import.meta.url)('comlink/dist/umd/node-adapter.js') as (
  port: Worker | MessagePort,
) => Endpoint;
