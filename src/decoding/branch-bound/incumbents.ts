import { FORBIDDEN, routeOf, type Problem, type Route } from '../problem.ts';
import type { Listener, StepOf } from '../steps.ts';
import type { Graph } from './graph.ts';

/** Bounds carry rounding error of about this share of the scores. A smaller lead is a tie, and ties are not pursued. */
const ROUNDING = 1e-13;

/** The best loop-free routes found so far, and the ceiling on those not found yet. */
export class Incumbents {
  readonly routes: Route[] = [];
  /** What a route's arc weights must exceed for it to be worth finding. */
  floor = FORBIDDEN;
  /** The least upper bound so far, as a sum of arc weights. */
  ceiling = Infinity;
  readonly wanted: number;
  private readonly problem: Problem;
  private readonly offset: number;
  private readonly listener?: Listener;

  constructor(problem: Problem, graph: Graph, wanted: number, listener?: Listener) {
    this.problem = problem;
    this.offset = graph.offset;
    this.wanted = wanted;
    this.listener = listener;
  }

  /** The ceiling as a route score. */
  get bound(): number {
    return Math.max(this.ceiling + this.offset, this.routes.at(0)?.score ?? FORBIDDEN);
  }

  get proven(): boolean {
    return this.ceiling <= this.floor;
  }

  offer(stops: number[], source: StepOf<'incumbent'>['source']): void {
    const { routes } = this;
    const route = routeOf(this.problem, stops);
    const rank = routes.findLastIndex(({ score }) => score >= route.score) + 1;
    if (rank >= this.wanted || route.score === FORBIDDEN) return;
    if (
      routes.some(
        (other) => other.score === route.score && other.stops.every((place, t) => place === stops[t]),
      )
    )
      return;
    routes.splice(rank, 0, route);
    if (routes.length > this.wanted) routes.pop();
    if (routes.length === this.wanted) {
      const { score } = routes[this.wanted - 1];
      this.floor = score - this.offset + ROUNDING * (Math.abs(score) + Math.abs(this.offset));
    }
    if (rank === 0) this.listener?.({ kind: 'incumbent', route, bound: this.bound, source });
  }
}
