import type { Highs } from 'highs';

let solver: Promise<Highs> | undefined;
let wasmUrl: string | undefined;

/** Says where HiGHS's WebAssembly file is served. Only needed in a browser, and only for the `ilp` method. */
export function setSolverUrl(url: string): void {
  wasmUrl = url;
}

/** Loads HiGHS, 3.5 MB of WebAssembly, on first use. A failed load is tried again on the next call. */
export function loadSolver(): Promise<Highs> {
  const url = wasmUrl;
  solver ??= import('highs')
    .then(({ default: load }) => load(url === undefined ? {} : { locateFile: () => url }))
    .catch((error: unknown) => {
      solver = undefined;
      throw new Error('The ILP solver (HiGHS) could not be loaded.', { cause: error });
    });
  return solver;
}
