import { sum } from '../../common/numbers.ts';
import type { Recording } from '../../decoding/recording.ts';
import type { Step } from '../../decoding/steps.ts';
import { namedCandidates } from './greedy.ts';

function routesIn(step: Step): number[][] {
  if ('route' in step) return [step.route.stops];
  if ('stops' in step) return [step.stops];
  if (step.kind === 'beam') return [step.kept[0].stops];
  return step.kind === 'candidates' ? namedCandidates(step.candidates).map(({ place }) => [place]) : [];
}

/** The places that matter in a run: first those of its answer, then the others by how often its steps show them. */
export function mainPlacesOf({ routes, steps }: Recording): number[] {
  const appearances = new Map<number, number>();
  for (const stops of steps.flatMap(routesIn))
    for (const place of new Set(stops)) appearances.set(place, (appearances.get(place) ?? 0) + 1);
  const frequent = [...appearances].sort((a, b) => b[1] - a[1]).map(([place]) => place);
  return [...new Set([...(routes.at(0)?.stops ?? []), ...frequent])];
}

/**
 * Puts places in a line so that the run's routes take short steps along it. The first stays first, and each of the others
 * goes in turn where the steps are then shortest. The answer counts as much as all the other routes together.
 */
export function inSmoothOrder(places: number[], { routes, steps }: Recording): number[] {
  const weights = places.map(() => places.map(() => 0));
  for (const group of [routes.slice(0, 1).map(({ stops }) => stops), steps.flatMap(routesIn)]) {
    for (const stops of group) {
      const indices = stops.map((place) => places.indexOf(place));
      indices.slice(1).forEach((to, t) => {
        if (to >= 0 && indices[t] >= 0) weights[indices[t]][to] += 1 / group.length;
      });
    }
  }
  const cost = (line: number[]) =>
    sum(line.map((from, i) => sum(line.map((to, j) => weights[from][to] * Math.abs(i - j)))));
  let line: number[] = [];
  for (const index of places.keys()) {
    const before = line;
    line = [...before, index];
    let least = cost(line);
    for (let slot = index - 1; slot > 0; slot--) {
      const tried = before.toSpliced(slot, 0, index);
      const total = cost(tried);
      if (total < least - 1e-9) [line, least] = [tried, total];
    }
  }
  return line.map((index) => places[index]);
}
