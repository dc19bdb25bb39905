import { RouteList } from '../details/RouteList.tsx';
import { repeatedPlaces } from '../presenters/scene.ts';
import { Panel } from '../widgets/Panel.tsx';
import type { Board } from './use-board.ts';

/** The best routes of all, in order. */
export function Ranking({ board: { lists, voice }, upTo }: { board: Board; upTo?: number }) {
  const rows = lists.prefix.routes.slice(0, upTo).map((route) => ({
    route,
    note: voice.probabilities ? undefined : repeatedPlaces(route.stops).length > 0 ? 'loops' : 'loop-free',
  }));
  return (
    <Panel title="Ranking" className="ranking-panel" scrolls>
      {rows.length > 0 ? (
        <RouteList voice={voice} rows={rows} />
      ) : (
        <p className="note">No route is possible with these numbers.</p>
      )}
    </Panel>
  );
}
