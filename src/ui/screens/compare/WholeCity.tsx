import { ChevronDown, ChevronRight } from 'lucide-react';
import { lazy, Suspense, useRef } from 'react';
import { update, useLink } from '../../state/store.ts';
import type { CityGridProps } from './grid/CityGrid.tsx';

const CityGrid = lazy(async () => ({ default: (await import('./grid/CityGrid.tsx')).CityGrid }));

const TITLE = 'The whole city at a glance';

/** The grid of every query, folded away. Its code loads when it first opens. */
export function WholeCity(props: CityGridProps) {
  const open = useLink((state) => state.grid !== undefined);
  const section = useRef<HTMLElement>(null);
  return (
    <section className="panel whole-city" aria-label={TITLE} ref={section}>
      <h2>
        <button
          type="button"
          className="button quiet"
          aria-expanded={open}
          onClick={() => {
            update({ grid: open ? undefined : 'loops' });
            if (!open) requestAnimationFrame(() => section.current?.scrollIntoView());
          }}
        >
          {open ? <ChevronDown /> : <ChevronRight />}
          {TITLE}
        </button>
      </h2>
      {open && (
        <div className="panel-body">
          <Suspense
            fallback={
              <p className="waiting" role="status">
                Loading…
              </p>
            }
          >
            <CityGrid {...props} />
          </Suspense>
        </div>
      )}
    </section>
  );
}
