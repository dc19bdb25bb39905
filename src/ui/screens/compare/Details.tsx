import { useEffect, useRef } from 'react';
import type { City } from '../../../cities/city.ts';
import { sentences } from '../../../common/format.ts';
import { FIELDS, type LinkState } from '../../state/fields.ts';
import { navigate } from '../../state/store.ts';
import { useHeld } from '../../state/use-job.ts';
import { DataTable } from '../../views/charts/DataTable.tsx';
import { TableExport } from '../../views/export/ExportMenu.tsx';
import { Panel } from '../../widgets/Panel.tsx';
import { Switcher } from '../../widgets/Switcher.tsx';
import { Alternatives } from './Alternatives.tsx';
import { caveatOf, modelNote } from './caveat.ts';
import type { Entry } from './entry.ts';
import { RealTrips } from './RealTrips.tsx';
import { routesTable } from './routes-table.ts';
import { tripKind } from './trips.ts';
import type { Comparison } from './use-comparison.ts';

/** The routes in the model's own numbers, and other routes to put beside them. */
export function Details({ city, comparison }: { city: City; comparison: Comparison }) {
  const { main, models, sides, entries } = comparison;
  // While the next query's model trains, the page keeps its shape and its scroll position.
  const cityProblem = useHeld(sides[main].cityProblem, 5000);
  const section = useRef<HTMLElement>(null);
  useEffect(() => {
    section.current?.scrollIntoView({ block: 'nearest' });
  }, []);

  const onShow = (field: Entry['role']) => entries.find(({ role }) => role === field)?.stops;

  /** Puts a route on the maps, or takes it off if it is there. */
  function toggleRoute(field: 'truth' | 'route', stops: number[], more: Partial<LinkState>) {
    const again = onShow(field)?.join() === stops.join();
    navigate({
      [field]: again ? [] : stops.map((place) => city.places[place].id),
      ...more,
      ...(again && field === 'route' && { by: undefined }),
    });
    if (!again) scrollTo(0, 0);
  }

  const table = {
    ...routesTable(city, entries),
    note: sentences(modelNote(comparison), caveatOf(comparison)),
  };
  const views = {
    'These routes': (
      <Panel title={table.caption} tools={<TableExport what="the routes" table={table} />}>
        <DataTable table={table} />
      </Panel>
    ),
    'Ten best routes': cityProblem && (
      <Alternatives
        {...{ city, cityProblem }}
        modelName={models.length > 1 ? comparison.modelName : undefined}
        chosen={onShow('route')}
        onChoose={(stops, label) => toggleRoute('route', stops, { by: label })}
      />
    ),
    [`${tripKind(city)} trips`]: cityProblem && city.trips.length > 0 && (
      <RealTrips
        {...{ city, comparison, cityProblem }}
        onChoose={(stops) =>
          toggleRoute('truth', stops, { trip: undefined, protocol: FIELDS.protocol.fallback })
        }
      />
    ),
  };
  return (
    <section className="compare-details" aria-label="Details" ref={section}>
      <Switcher label="Kind of details" views={views} />
    </section>
  );
}
