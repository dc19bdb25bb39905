import { greedy } from '../greedy.ts';
import { NONE, isHopeless, type Problem } from '../problem.ts';
import { deadlineOf, DEFAULTS, infeasible, proven, type Options, type Outcome } from '../result.ts';
import { buildGraph } from './graph.ts';
import { Incumbents } from './incumbents.ts';
import { localSearch } from './local-search.ts';
import { PenaltyTuner } from './tuner.ts';
import { search } from './search.ts';
import { elderTwins } from './twins.ts';

const FIRST_ROUNDS = 10;
const FIRST_NODES = 500;

/**
 * The best loop-free routes, exactly. Greedy and local search give a good route early; Viterbi with penalties gives a
 * ceiling; and a depth-first search closes what is left between them. Whether tuning the penalties or searching pays
 * more depends on the problem, so the two take turns, each given more on every turn.
 */
export function branchBound(problem: Problem, options: Options = {}): Outcome {
  const { top = DEFAULTS.top, budget = Infinity, listener, onProgress } = options;
  const deadline = deadlineOf(options);
  if (isHopeless(problem)) return infeasible();
  const graph = buildGraph(problem);
  if (!Number.isFinite(graph.offset)) return infeasible();

  const incumbents = new Incumbents(problem, graph, top, listener);
  const opening = greedy(problem).routes.at(0)?.stops;
  if (opening?.length === problem.length) {
    incumbents.offer(opening, 'greedy');
    incumbents.offer(localSearch(problem, opening), 'local search');
  }

  const tuner = new PenaltyTuner(problem, graph, incumbents, listener);
  let elder: Int32Array | undefined;
  let examined = 0;
  for (let turn = 0; ; turn++) {
    tuner.tune(FIRST_ROUNDS * 2 ** turn, deadline);
    if (incumbents.proven) break;
    // Routes that differ only in their twins are all wanted when several are listed.
    elder ??= top === 1 ? elderTwins(problem) : new Int32Array(problem.size).fill(NONE);
    const limits = { nodes: Math.min(FIRST_NODES * 3 ** turn, budget - examined), deadline };
    const { complete, nodes } = search(graph, tuner.relaxation, incumbents, elder, limits, listener);
    examined += nodes;
    if (complete) break;
    if (examined >= budget || performance.now() > deadline) {
      return { status: 'stopped', routes: incumbents.routes, examined, bound: incumbents.bound };
    }
    onProgress?.(examined);
  }
  return proven(incumbents.routes, examined);
}
