// Loads the loops of kernel.wat. They can read only the arrays that `kernelWith` has made.
import { sum } from '../../common/numbers.ts';
import { KERNEL_BYTES } from './kernel-bytes.ts';

/** The kernel works on this many rows of a matrix at a time. It keeps them side by side, one column after another. */
export const TILE = 8;
export const BYTES = Float64Array.BYTES_PER_ELEMENT;
const PAGE_BYTES = 65_536;

/** A number of rows or of places, rounded up to whole tiles. */
export const padded = (count: number): number => TILE * Math.ceil(count / TILE);

/** Where the kernel keeps one number of a matrix that has `width` columns. */
export const cell = (row: number, column: number, width: number): number =>
  (row - (row % TILE)) * width + column * TILE + (row % TILE);

/** The functions of kernel.wat. Each array is given by its `byteOffset`, and each length in bytes. */
interface Loops {
  multiply: (out: number, rows: number, matrix: number, weights: number, width: number) => void;
  add: (out: number, source: number, size: number, amount: number) => void;
  best: (node: number, edge: number, value: number, size: number) => number;
  backward: (out: number, rows: number, node: number, edge: number, value: number, size: number) => void;
}

export interface Kernel<Name extends string> {
  loops: Loops;
  arrays: Record<Name, Float64Array>;
  /** The `byteOffset` of each array. */
  at: Record<Name, number>;
}

let compiled: WebAssembly.Module | undefined;

/** A kernel with arrays of these lengths, full of zeros. */
export function kernelWith<Name extends string>(lengths: Record<Name, number>): Kernel<Name> {
  if (typeof WebAssembly === 'undefined')
    throw new Error(
      'Training this model needs WebAssembly, which is switched off here. Switch it on, or choose another model.',
    );
  const entries = Object.entries<number>(lengths);
  const bytes = BYTES * sum(entries.map(([, length]) => padded(length)));
  const memory = new WebAssembly.Memory({ initial: Math.ceil(bytes / PAGE_BYTES) });
  compiled ??= new WebAssembly.Module(Uint8Array.from(atob(KERNEL_BYTES), (byte) => byte.charCodeAt(0)));
  const { exports } = new WebAssembly.Instance(compiled, { kernel: { memory } });

  const arrays: Record<string, Float64Array> = {};
  const at: Record<string, number> = {};
  let free = 0;
  for (const [name, length] of entries) {
    at[name] = free;
    arrays[name] = new Float64Array(memory.buffer, free, length);
    free += BYTES * padded(length);
  }
  return { loops: { ...exports } as unknown as Loops, arrays, at };
}
