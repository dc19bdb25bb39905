import { beam } from './beam.ts';
import { branchBound } from './branch-bound/branch-bound.ts';
import { diverse } from './diverse.ts';
import { expectedF1 } from './expected-f1.ts';
import { greedy } from './greedy.ts';
import { ilp } from './ilp/ilp.ts';
import { loadSolver } from './ilp/solver.ts';
import { listViterbiByPrefix } from './list/by-prefix.ts';
import { listViterbiBySuffix } from './list/by-suffix.ts';
import { listViterbiParallel } from './list/parallel.ts';
import { loopElimPlus } from './loop-elim-plus.ts';
import { loopElim } from './loop-elim.ts';
import type { MethodId } from './methods.ts';
import type { Problem } from './problem.ts';
import { reorder } from './reorder.ts';
import type { Options, Outcome, Result } from './result.ts';
import { viterbi } from './viterbi.ts';

type Decoder = (problem: Problem, options: Options) => Outcome;

const DECODERS: Record<Exclude<MethodId, 'ilp'>, Decoder> = {
  viterbi,
  'loop-elim': loopElim,
  'loop-elim-plus': loopElimPlus,
  reorder,
  greedy,
  beam,
  'list-viterbi': listViterbiByPrefix,
  'list-viterbi-suffix': listViterbiBySuffix,
  'list-viterbi-parallel': listViterbiParallel,
  'branch-bound': branchBound,
  diverse,
  'expected-f1': expectedF1,
};

async function decoderFor(method: MethodId): Promise<Decoder> {
  if (method !== 'ilp') return DECODERS[method];
  const highs = await loadSolver();
  return (problem, options) => ilp(problem, highs, options);
}

/** Runs one method and times it. Loading the ILP solver is not part of the time. */
export async function run(method: MethodId, problem: Problem, options: Options = {}): Promise<Result> {
  const decoder = await decoderFor(method);
  const began = performance.now();
  const outcome = decoder(problem, options);
  return { ...outcome, ms: performance.now() - began };
}
