import { wrap, type Remote } from 'comlink';
import type { Api } from './api.ts';
import { takeChannels } from './progress.ts';

/** One call to the worker. */
export type Task<T> = (api: Remote<Api>) => Promise<T>;

/** A cancelled task gets this long to finish by itself, which is cheaper than a new worker. */
const GRACE_MS = 60;

class Crash extends Error {}

interface Thread {
  api: Remote<Api>;
  /** Ends the worker and fails its task: Comlink's own promises would never settle. */
  end(reason: Error): void;
  onEnd?: (reason: Error) => void;
  /** Settles when the worker's script has run. */
  started: Promise<unknown>;
}

/**
 * One worker, running one task at a time. Decoders never yield, so cancelling a running task replaces the worker.
 * A worker that crashes is replaced too, and its task is tried once more.
 */
export class Lane {
  private thread?: Thread;
  private queue: Promise<unknown> = Promise.resolve();
  private readonly name: string;

  constructor(name: string) {
    this.name = name;
  }

  get running(): boolean {
    return this.thread !== undefined;
  }

  run<T>(task: Task<T>, signal?: AbortSignal): Promise<T> {
    const result = this.queue
      .then(() => this.attempt(task, signal))
      .catch((error: unknown) => {
        if (error instanceof Crash) return this.attempt(task, signal);
        throw error;
      });
    this.queue = result.then(
      () => undefined,
      () => undefined,
    );
    return result;
  }

  private start(): Thread {
    if (this.thread) return this.thread;
    const name = `${this.name}-${crypto.getRandomValues(new Uint32Array(2)).join('')}`;
    const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module', name });
    const thread: Thread = {
      api: wrap<Api>(worker),
      started: new Promise((resolve) => worker.addEventListener('message', resolve, { once: true })),
      end: (reason) => {
        worker.terminate();
        if (this.thread === thread) this.thread = undefined;
        thread.onEnd?.(reason);
      },
    };
    const crash = () =>
      thread.end(
        new Crash('The background worker stopped unexpectedly, twice. It may have run out of memory.'),
      );
    worker.addEventListener('error', (event) => {
      event.preventDefault();
      crash();
    });
    worker.addEventListener('message', ({ data }) => {
      // Where site data is blocked so are locks, and only the error event is left.
      if (data === 'alive') navigator.locks.request(name, crash).catch(() => undefined);
    });
    return (this.thread = thread);
  }

  close(): void {
    this.thread?.end(new Error('The worker was closed.'));
  }

  private async attempt<T>(task: Task<T>, signal?: AbortSignal): Promise<T> {
    signal?.throwIfAborted();
    const thread = this.start();
    let timer: ReturnType<typeof setTimeout> | undefined;
    const cancel = () => (timer = setTimeout(() => thread.end(new Error('Cancelled.')), GRACE_MS));
    signal?.addEventListener('abort', cancel);
    let channels: MessagePort[] = [];
    try {
      const value = await new Promise<T>((resolve, reject) => {
        thread.onEnd = reject;
        task(thread.api).then(resolve, reject);
        channels = takeChannels();
      });
      signal?.throwIfAborted();
      return value;
    } finally {
      thread.onEnd = undefined;
      for (const channel of channels) channel.close();
      clearTimeout(timer);
      signal?.removeEventListener('abort', cancel);
    }
  }
}
