import { tripsByQuery, type City } from '../../../cities/city.ts';
import { groupBy } from '../../../common/group-by.ts';
import { answerOf } from '../../../decoding/rules/rule-book.ts';
import { brokenRules } from '../../narration/rules.ts';
import type { CityProblem } from '../../state/problem.ts';
import { changeQuery } from '../../state/store.ts';
import { RouteList } from '../../views/details/RouteList.tsx';
import { plural } from '../../../common/format.ts';
import { Check } from '../../widgets/controls.tsx';
import { Panel } from '../../widgets/Panel.tsx';
import { tripKind } from './trips.ts';
import type { Comparison } from './use-comparison.ts';

const SHOWN = 8;

interface Props {
  city: City;
  comparison: Comparison;
  cityProblem: CityProblem;
  onChoose: (stops: number[]) => void;
}

/** What tourists did on this query, and how near each method comes. */
export function RealTrips({ city, comparison, cityProblem: { problem, format }, onChoose }: Props) {
  const { truths, query, blocked, closed, asked, truth, modelName, learned, heldOut } = comparison;
  const title = `${tripKind(city)} trips of this query`;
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
  const distinct = groupBy(truths, (stops) => stops.join()).sort((a, b) => b.length - a.length);
  return (
    <Panel title={title}>
      <p className="note">
        The trips, each with its score from the {modelName} model. Choose one to put it on a map, and to see
        how close each method comes.
      </p>
      {asked.length === problem.length && (
        <RouteList
          format={format}
          rows={distinct.slice(0, SHOWN).map(({ 0: stops, length: takers }) => ({
            route: answerOf(problem, stops),
            note: [
              plural(takers, 'trip'),
              ...(stops.some((place) => closed.includes(place)) ? ['through a closed place'] : []),
              ...brokenRules(stops, { problem, format }),
            ].join('; '),
          }))}
          choice={{ chosen: truth, onChoose: ({ stops }) => onChoose(stops) }}
        />
      )}
      {distinct.length > SHOWN && (
        <p className="note">And {plural(distinct.length - SHOWN, 'rarer route')}.</p>
      )}
      {learned && !blocked && (
        <Check
          label="Use a model that was trained without these trips"
          value={heldOut !== undefined}
          onChange={(holdout) => changeQuery({ holdout })}
        />
      )}
      {blocked && <p className="note">The model has seen these trips. They cannot be held out: {blocked}.</p>}
    </Panel>
  );
}
