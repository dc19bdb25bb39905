import type { ProxyMarked } from 'comlink';
import wasmUrl from 'highs/runtime?url';
import type { Query, TripData } from '../cities/city.ts';
import type { FlickrCity } from '../cities/flickr/catalogue.ts';
import type { ReadOptions } from '../cities/reading/options.ts';
import type { ImportFiles } from '../storage/importing.ts';
import { listCities } from '../storage/listing.ts';
import type { Tally } from '../teaching/coding/tally.ts';
import { failedToLoad, withSolver } from '../decoding/ilp/solver.ts';
import type { MethodId } from '../decoding/methods.ts';
import type { Problem, ProblemWithStart } from '../decoding/problem.ts';
import { record } from '../decoding/record.ts';
import { bothPasses } from '../decoding/recording.ts';
import type { Settings } from '../decoding/result.ts';
import { study } from '../teaching/study.ts';
import type { Case } from '../evaluation/experiment.ts';
import type { ModelId } from '../models/catalogue.ts';
import type { TrainOptions } from '../models/model.ts';
import type { Finding, Question } from '../teaching/survey.ts';

type Progress = (value: number) => void;

/** Long solves report thousands of times a second, far more than a page can show. */
function throttled<T = number>(report: (value: T) => void): (value: T) => void {
  let last = 0;
  return (value) => {
    if (performance.now() - last < 80) return;
    last = performance.now();
    report(value);
  };
}

// These load on first use, so that workers that only decode start sooner.
const files = later(() => import('./files.ts'), withoutFlags);
async function learning() {
  const module = await import('./learning.ts');
  // That code has its own copy of the solver's module: see build/lazy-copies.ts.
  module.setSolverUrl(wasmUrl);
  return module;
}

/** The keys under which an answer about files, or an error, holds messages. */
const MESSAGE_KEYS = ['message', 'warnings', 'reason', 'error', 'leftOut', 'report', 'read', 'files'];
/** Only the readers' own flags, since a message may also hold a user's words, such as the place "Pier (--east)". */
const FLAGS = / \(--(dates|encoding|gap-hours|max-places|sheet|skip-bad-rows|trip-column)( [^)]*)?\)/g;

/** A reader's message may name a flag of the command line in brackets. The app has no flags, so they are taken out here. */
function withoutFlags(answer: unknown, keys = MESSAGE_KEYS): unknown {
  if (!(answer instanceof Object)) return answer;
  const parts = answer as Record<string, unknown>;
  for (const key of keys) {
    const part = parts[key];
    if (typeof part !== 'string') withoutFlags(part, Array.isArray(part) ? Object.keys(part) : undefined);
    else if (part.includes(' (--')) parts[key] = part.replace(FLAGS, '');
  }
  return answer;
}

/** A module's functions. The module loads when one of them is first called. Each answer and error goes through `tidy`. */
function later<Module extends object>(load: () => Promise<Module>, tidy = (answer: unknown) => answer) {
  function get(_: unknown, name: keyof Module & string) {
    return async (...args: unknown[]) => {
      try {
        return tidy(await ((await load())[name] as (...args: unknown[]) => unknown)(...args));
      } catch (error) {
        throw tidy(error);
      }
    };
  }
  return new Proxy({}, { get }) as Module & ProxyMarked;
}

/** What a worker can be asked. Each call carries all that it needs, so a worker can be replaced at any moment. */
export const api = {
  files,
  learning: later(learning),
  streets: later(() => import('../cities/routing/search.ts')),
  exercises: later(() => import('../teaching/exercise.ts')),
  coding: later(() => import('../teaching/coding/transmission.ts')),
  bothPasses,
  study,
  listCities,
  train: async (
    data: TripData,
    id: ModelId,
    options: TrainOptions,
    heldOut: Case | undefined,
    onProgress: Progress,
  ) =>
    (await learning()).trainWithOpening(data, heldOut, id, { ...options, onProgress: throttled(onProgress) }),
  record: (method: MethodId, problem: Problem, settings: Settings, onProgress: Progress) =>
    record(method, problem, { ...settings, onProgress: throttled(onProgress) }),
  solveUnordered: async (problem: ProblemWithStart) => {
    const { solveUnordered } = await import('../teaching/unordered-ilp.ts').catch(failedToLoad);
    return withSolver((highs) => solveUnordered(problem, highs));
  },
  survey: async (question: Question, queries: Query[], report: (sofar: Finding[]) => void) =>
    (await learning()).survey(question, queries, throttled(report)),
  simulateFrames: async (snrs: number[], frames: number, seed: number, report: (sofar: Tally[]) => void) =>
    (await import('../teaching/coding/simulation.ts')).simulate(snrs, frames, seed, throttled(report)),
  downloadCity: (entry: FlickrCity, onProgress: Progress) => files.downloadCity(entry, throttled(onProgress)),
  previewImport: (input: ImportFiles, options: ReadOptions, onProgress: Progress) =>
    files.previewImport(input, { ...options, onProgress: throttled(onProgress) }),
};

export type Api = typeof api;
