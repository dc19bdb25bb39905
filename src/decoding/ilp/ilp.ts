import type { Highs, HighsCallbackMap, Model } from 'highs';
import { InputError } from '../errors.ts';
import { isHopeless, openPlaces, routeOf, type Problem, type Route } from '../problem.ts';
import { byScore, deadlineOf, DEFAULTS, infeasible, proven, type Options, type Outcome } from '../result.ts';
import { NARRATED } from '../steps.ts';
import { buildProgram, chosenArcs, follow, type Program } from './program.ts';

/** The program has about m² variables and m² rows. Beyond this it exhausts time or memory before its first route. */
const ILP_MOST_PLACES = 150;

/** `primal_solution_status` when the solver holds a feasible solution. Otherwise its vector is all zeros. */
const FEASIBLE = 2;

/** The default gaps let the solver call a slightly worse route optimal. */
export const EXACT = { output_flag: false, mip_rel_gap: 0, mip_abs_gap: 0 };

export function hasSolution(model: Model): boolean {
  return Number(model.info.get('primal_solution_status')) === FEASIBLE;
}

/** Passes each improved route, and each clear fall of the bound, to the listener. */
function narration(problem: Problem, program: Program, highs: Highs, options: Options): HighsCallbackMap {
  const { listener, onProgress } = options;
  if (!listener) return {};
  const { mipImprovingSolution, mipInterrupt } = highs.constants.callbackType;
  let reported = Infinity;
  let incumbent = -Infinity;
  let count = 0;
  const boundOf = (dual = Infinity) =>
    Math.min(reported, Math.abs(dual) < 1e29 ? program.toScore(dual) : Infinity);
  return {
    [mipImprovingSolution]: ({ data }) => {
      const route = routeOf(problem, follow(chosenArcs(program, data.mip_solution ?? []), problem.start));
      if (route.score <= incumbent) return;
      incumbent = route.score;
      reported = Math.max(incumbent, boundOf(data.mip_dual_bound));
      listener({ kind: 'incumbent', route, bound: reported, source: 'search' });
    },
    [mipInterrupt]: ({ data }) => {
      const nodes = Number(data.mip_node_count ?? 0);
      const bound = Math.max(incumbent, boundOf(data.mip_dual_bound));
      const gap = reported - incumbent;
      onProgress?.(nodes);
      if (bound < reported && (gap === Infinity || reported - bound > gap / 10) && count++ < NARRATED) {
        reported = bound;
        listener({ kind: 'bound', bound, nodes });
      }
    },
  };
}

/** The best loop-free routes, by the paper's integer program on HiGHS. Each route after the first costs one more solve. */
export function ilp(problem: Problem, highs: Highs, options: Options = {}): Outcome {
  const { top = DEFAULTS.top, budget, listener } = options;
  const deadline = deadlineOf(options);
  const places = openPlaces(problem).length;
  if (places > ILP_MOST_PLACES) {
    throw new InputError(
      `The ILP handles up to ${ILP_MOST_PLACES} places, and this problem has ${places}. Use branch and bound.`,
    );
  }
  if (isHopeless(problem)) return infeasible();
  const program = buildProgram(problem, highs, true);
  if (program.arcs.length === 0) return infeasible();
  listener?.({ kind: 'program', variables: program.model.numCols, constraints: program.model.numRows });

  return highs.withModel(program.model, (model): Outcome => {
    const { modelStatus } = highs.constants;
    const routes: Route[] = [];
    let examined = 0;
    model.options.set(EXACT);
    while (routes.length < top) {
      model.zeroAllClocks();
      model.options.set({ time_limit: Math.max(1e-3, (deadline - performance.now()) / 1000) });
      if (budget !== undefined) model.options.set({ mip_max_nodes: Math.max(0, budget - examined) });
      const status = model.run(
        routes.length === 0 ? narration(problem, program, highs, options) : {},
      ).modelStatus;
      examined += Math.max(0, Number(model.info.get('mip_node_count')));
      if (status === modelStatus.infeasible) break;

      const arcs = hasSolution(model) ? chosenArcs(program, model.getSolution().colValue) : [];
      if (arcs.length > 0) routes.push(routeOf(problem, follow(arcs, problem.start)));
      if (status !== modelStatus.optimal) {
        const bound = program.toScore(Number(model.info.get('mip_dual_bound')));
        return { status: 'stopped', routes, examined, ...(Number.isFinite(bound) && { bound }) };
      }
      // The exclusion row: the next route must lack at least one of this route's steps.
      model.addRow(-highs.infinity, problem.length - 2, {
        indices: arcs.map((arc) => arc.column),
        values: arcs.map(() => 1),
      });
    }
    return proven(routes.sort(byScore), examined);
  });
}
