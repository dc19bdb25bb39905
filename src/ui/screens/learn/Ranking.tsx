import { useEffect, useRef } from 'react';
import { RouteList } from '../../views/details/RouteList.tsx';
import { repeatedPlaces } from '../../narration/scene.ts';
import { Panel } from '../../widgets/Panel.tsx';
import type { WorkedExample } from './use-worked-example.ts';

/** The best routes of all, in order. */
export function Ranking({ worked: { lists, format }, upTo }: { worked: WorkedExample; upTo?: number }) {
  const rows = lists.prefix.routes.slice(0, upTo).map((route) => ({
    route,
    note: format.probabilities ? undefined : repeatedPlaces(route.stops).length > 0 ? 'loops' : 'loop-free',
  }));
  const body = useRef<HTMLDivElement>(null);
  // A list that grows step by step keeps its newest route in view.
  useEffect(() => {
    if (upTo !== undefined) body.current?.scrollTo(0, body.current.scrollHeight);
  }, [upTo]);
  return (
    <Panel title="Ranking" className="ranking-panel" bodyRef={body} scrolls>
      {rows.length > 0 ? (
        <RouteList format={format} rows={rows} />
      ) : (
        <p className="note">{format.say`No route is possible with these numbers.`}</p>
      )}
    </Panel>
  );
}
