import { tripsByQuery, type City } from '../../cities/city.ts';
import { routeOf, type Route } from '../../decoding/problem.ts';
import { accuracyOf } from '../../evaluation/metrics.ts';
import { DataTable } from '../charts/DataTable.tsx';
import { RouteList } from '../details/RouteList.tsx';
import { plural } from '../format.ts';
import { useLink } from '../state/store.ts';
import type { Posed } from '../state/use-posed.ts';
import { changeQuery } from '../state/use-query.ts';
import { Check } from '../widgets/controls.tsx';
import { Panel } from '../widgets/Panel.tsx';
import type { Answered } from './entry.ts';
import type { Comparison } from './use-comparison.ts';

const SHOWN = 8;

interface Props {
  city: City;
  comparison: Comparison;
  posed: Posed;
  entries: Answered[];
  chosen?: number[];
  onPin: (route: Route, label: string) => void;
}

/** What tourists did on this query, and how near each method comes. Accuracy is shown only for a model that never saw these trips. */
export function RealTrips({
  city,
  comparison: { truths, query, blocked, fair, closed },
  posed: { problem, voice },
  entries,
  chosen,
  onPin,
}: Props) {
  const holdout = useLink((state) => state.holdout);
  const kind = city.source === 'simulated' ? 'Simulated' : 'Real';
  const title = `${kind} trips of this query`;
  if (truths.length === 0) {
    const lengths = tripsByQuery(city.trips.filter(({ stops }) => stops[0] === query.start)).map(
      ({ length }) => length,
    );
    return (
      <Panel title={title}>
        <p className="note">
          No trip of {query.length} stops starts here.{' '}
          {lengths.length > 0
            ? 'These lengths have some:'
            : 'The Start list marks the places that have trips.'}
        </p>
        <div className="row">
          {lengths.map((stops) => (
            <button key={stops} type="button" className="button" onClick={() => changeQuery({ stops })}>
              {stops} stops
            </button>
          ))}
        </div>
      </Panel>
    );
  }
  const distinct = new Map<string, { stops: number[]; takers: number }>();
  for (const stops of truths)
    distinct.set(stops.join(), { stops, takers: (distinct.get(stops.join())?.takers ?? 0) + 1 });
  const commonest = [...distinct.values()].sort((a, b) => b.takers - a.takers).slice(0, SHOWN);
  const rows = entries
    .filter(({ method }) => method)
    .map(({ label, route }) => {
      const { pointF1, pairF1 } = accuracyOf(truths, [route.stops]);
      return [label, pointF1.toFixed(3), pairF1.toFixed(3)];
    });
  return (
    <Panel title={title}>
      <Check
        label={`Train without ${truths.length === 1 ? 'this trip' : `these ${truths.length} trips`}`}
        value={holdout && !blocked}
        disabled={blocked !== undefined}
        onChange={(on) => changeQuery({ holdout: on })}
      />
      <p className="note">
        {fair
          ? 'The routes on this page come from a model that never saw them. Point F1 counts the right places and pair F1 the right order, against the trip that matches best.'
          : `The model has seen these trips, so no accuracy is shown${blocked ? `. They cannot be held out: ${blocked}` : ''}.`}
      </p>
      {fair && (
        <DataTable
          table={{ caption: 'Accuracy on this query', header: ['Method', 'Point F1', 'Pair F1'], rows }}
        />
      )}
      {fair && closed.length > 0 && <p className="note">These trips were made with every place open.</p>}
      <p className="note">The trips, with the model's score for each. Choose one to put it on the map.</p>
      {query.length === problem.length && (
        <RouteList
          voice={voice}
          rows={commonest.map(({ stops, takers }) => ({
            route: routeOf(problem, stops),
            note:
              plural(takers, 'trip') +
              (stops.some((place) => closed.includes(place)) ? ', through a closed place' : ''),
          }))}
          choice={{ chosen, onChoose: (route, rank) => onPin(route, `${kind} trip ${rank}`) }}
        />
      )}
      {distinct.size > SHOWN && <p className="note">And {plural(distinct.size - SHOWN, 'rarer route')}.</p>}
    </Panel>
  );
}
