import type { Route } from '../../../decoding/problem.ts';
import type { Recording } from '../../../decoding/recording.ts';
import { RouteList } from '../../views/details/RouteList.tsx';
import { EMPTY_SCENE, loopScene, over, type Scene } from '../../narration/scene.ts';
import { pointName } from '../../narration/sets.ts';
import { tied, type Formatter } from '../../narration/formatter.ts';
import { TrellisPanel } from '../../views/trellis/TrellisPanel.tsx';
import { Panel } from '../../widgets/Panel.tsx';
import { RivalsTable, rivalPositions } from './RivalsTable.tsx';
import type { WorkedExample } from './use-worked-example.ts';

export function rivalScene(
  format: Formatter,
  route: Route | undefined,
  parent: number[],
  position: number,
  suffix = false,
): Scene {
  const scene = over(route ? loopScene(route.stops, format) : EMPTY_SCENE, parent);
  return route
    ? {
        ...scene,
        flag: { place: route.stops[position], position, text: pointName(suffix, position, parent.length) },
      }
    : scene;
}

function listedScene(format: Formatter, { steps }: Recording, rank: number, suffix: boolean): Scene {
  const pop = steps.filter((step) => step.kind === 'pop').find((step) => step.rank === rank);
  return pop?.origin
    ? rivalScene(format, pop.route, pop.origin.stops, pop.origin.position, suffix)
    : loopScene(pop?.route.stops ?? [], format);
}

/** One step for each position, and then one for each route after the first. */
export function mirrorSteps(worked: WorkedExample): number {
  return Math.max(1, rivalPositions(worked).length + worked.lists.prefix.routes.length - 1);
}

export function mirrorSentence(worked: WorkedExample, cursor: number): string {
  const { second, lists, format } = worked;
  const positions = rivalPositions(worked);
  const score = (route: Route) => format.score(route.score);
  const group = (end: string, symbol: string, best?: Route) =>
    best
      ? format.say`The best route whose ${end} difference is here has ${symbol}\u00a0=\u00a0${score(best)}.`
      : format.say`No route has its ${end} difference here.`;
  if (!second || positions.length === 0) return format.say`There is no second route with these numbers.`;
  if (cursor < positions.length) {
    const t = positions[cursor];
    const { diverging, merging } = second.positions[t];
    return format.say`Compare with route 1 at stop ${t + 1}. ${group('first', 'ρ', diverging)} ${group('last', 'μ', merging)}`;
  }
  const index = cursor - positions.length + 1;
  const [a, b] = [lists.prefix.routes[index], lists.suffix.routes[index]];
  const order =
    a.stops.join() === b.stops.join()
      ? format.route(a.stops)
      : format.say`different routes, because tied routes may come in either order`;
  const opening = index === 1 ? 'The largest ρ and the largest μ agree. ' : '';
  return format.say`${opening}Route ${index + 1} has ${tied(a.score, b.score) ? score(a) : `${score(a)} and ${score(b)}`} on both sides: ${order}.`;
}

/** The two serial algorithms on one trellis: first the second-best route from both ends, then both lists in step. */
export function Mirror({ worked, cursor }: { worked: WorkedExample; cursor: number }) {
  const { second, lists, replays, format } = worked;
  const positions = rivalPositions(worked);
  const t = positions.at(cursor);
  const rank = cursor - positions.length + 2;
  const sides = [
    {
      title: 'Same beginning',
      list: lists.prefix,
      replay: replays['list-viterbi'],
      direction: 'backward',
      rival: 'diverging',
    },
    {
      title: 'Same ending',
      list: lists.suffix,
      replay: replays['list-viterbi-suffix'],
      direction: 'forward',
      rival: 'merging',
    },
  ] as const;
  return (
    <div className="mirror" data-listing={rank > 2}>
      {sides.map(({ title, list, replay, direction, rival }) => {
        const scene =
          t !== undefined && second
            ? rivalScene(format, second.positions[t][rival], second.best.stops, t, rival === 'merging')
            : listedScene(format, list, rank, rival === 'merging');
        return (
          <TrellisPanel key={title} title={title} replay={replay} frame={{ scene, fill: { direction } }} />
        );
      })}
      {rank <= 2 ? (
        <RivalsTable worked={worked} upTo={t ?? Infinity} both />
      ) : (
        sides.map(({ title, list }) => (
          <Panel key={title} title={`${title}: the list`} scrolls>
            <RouteList format={format} rows={list.routes.slice(0, rank).map((route) => ({ route }))} />
          </Panel>
        ))
      )}
    </div>
  );
}
