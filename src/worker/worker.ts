import { expose } from 'comlink';
import wasmUrl from 'highs/runtime?url';
import { setSolverUrl } from '../decoding/ilp/solver.ts';
import { api } from './api.ts';
import './progress.ts';

setSolverUrl(wasmUrl);
expose(api);

// A worker that is killed sends no event. It holds a lock for life instead, and the page waits for that lock.
if ('locks' in navigator) {
  const hold = () => {
    self.postMessage('alive');
    return new Promise(() => undefined);
  };
  navigator.locks.request(self.name, hold).catch(() => undefined);
}
