import { useMemo, useState } from 'react';
import type { Position } from '../../../cities/city.ts';
import { isPin } from '../../../cities/pin.ts';
import { timedPlaces, townOf } from '../../../cities/stays.ts';
import { listed } from '../../../common/format.ts';
import { range } from '../../../common/numbers.ts';
import { DEFAULT_METHOD } from '../../../decoding/methods.ts';
import { shutOut } from '../../../planning/doors.ts';
import { outOfReach } from '../../../planning/request.ts';
import { changeQuery, edit, useFields, useLink } from '../../state/store.ts';
import { byWorth } from '../../state/training.ts';
import type { Ready } from '../../state/use-workspace.ts';
import { Link } from '../../views/workspace/Link.tsx';
import { placeChoices } from '../../views/workspace/place-choices.ts';
import { AddPlace, LunchField } from '../../views/workspace/rule-fields.tsx';
import { useKeys } from '../../widgets/use-keys.ts';
import { hoursNote } from './door-notes.ts';
import { Doors } from './Doors.tsx';
import { Options } from './Options.tsx';
import { PlaceCard } from './PlaceCard.tsx';
import { PlanBar } from './PlanBar.tsx';
import { PlanMap } from './PlanMap.tsx';
import { PrintSheet } from './PrintSheet.tsx';
import { RealStreets } from './RealStreets.tsx';
import { News, Trouble } from './Status.tsx';
import { TakeAway } from './TakeAway.tsx';
import { Timeline } from './Timeline.tsx';
import { usePlans } from './use-plans.ts';
import { useSent, useShared } from './use-sent.ts';

/** This many of the most worthwhile places are named on the map, where there is room. */
const LANDMARKS = 30;
/** The methods that keep a day's rules. The last one made the plan. */
const DAY_METHODS = ['greedy', 'list-viterbi', DEFAULT_METHOD];

export function PlanView(ready: Ready) {
  const { city, model, request } = ready;
  const { pin, present } = useFields('pin', 'present');
  const planning = usePlans(ready);
  const { good, conflict, latest } = planning;
  const ranked = useMemo(() => byWorth(model), [model]);
  const [opened, setOpened] = useState<number>();
  const [pinning, setPinning] = useState(false);
  useKeys(pinning ? { Escape: () => setPinning(false) } : {}, true);
  const stale = conflict !== undefined || latest?.advice !== undefined;
  const { sent, chosen = 0, warning } = useSent(ready, planning);
  const walk = (stale ? undefined : sent) ?? good?.walks[chosen];
  useShared(stale ? undefined : walk);
  const places = useMemo(() => placeChoices(city, range(city.places.length)), [city]);
  const landmarks = ranked.slice(0, LANDMARKS);
  const closed = useMemo(
    () => [...(request.closed ?? []), ...shutOut(townOf(city), request)],
    [city, request],
  );
  const cutOff = useMemo(
    () => outOfReach(city, request.start).map((place) => city.places[place].name),
    [city, request.start],
  );

  // The whole problem behind the walk, for the screens that show how it is solved.
  const problem = good && {
    ...good.wishes,
    model: model.id,
    scored: undefined,
    hours: request.hours,
    fewest: request.shortest,
    stops: good.plans.mostStops,
  };

  const turn = (by: number) => () => {
    if (good && chosen + by in good.walks) edit({ option: chosen + by + 1, sent: [] });
  };
  useKeys(present ? { PageDown: turn(1), PageUp: turn(-1) } : {});

  function dropPin({ lat, lon }: Position): void {
    setPinning(false);
    setOpened(undefined);
    // A walk from a hotel most often comes back to it, unless a finish has been chosen.
    const { end, round } = useLink.getState();
    changeQuery({
      pin: { lat: Number(lat.toFixed(5)), lon: Number(lon.toFixed(5)) },
      round: pin ? round : end === undefined,
    });
  }
  const picking = pinning
    ? { verb: 'Drop the pin at', onPick: (place: number) => dropPin(city.places[place]) }
    : {
        verb: 'Change the visit to',
        onPick: (place: number) => (isPin(city.places[place]) ? setPinning(true) : setOpened(place)),
      };

  const news = <News planning={planning} warning={warning} />;

  return (
    <>
      <PlanBar city={city} pinning={pinning} onPinning={setPinning} />
      <div className="plan-grid" data-pinning={pinning} data-stale={stale}>
        <section className="panel map-panel" aria-label="Map">
          <PlanMap
            city={city}
            request={request}
            closed={closed}
            // A walk from a pin that has since moved or gone cannot be drawn on this map.
            walk={walk?.city.places === city.places ? walk : undefined}
            landmarks={opened === undefined ? landmarks : [opened, ...landmarks]}
            picking={picking}
            onPoint={pinning ? dropPin : undefined}
            hint={pinning ? 'Pick the spot where your hotel is' : 'Pick a place to change the plan'}
          />
          {/* In large type, the day's panel has room only for the day itself. */}
          {present && news}
          <RealStreets city={city} settled={planning.isCurrent && !planning.job.pending ? walk : undefined} />
        </section>
        <section className="panel day" aria-label="Your plan" aria-busy={planning.job.pending}>
          {opened !== undefined && (
            <PlaceCard
              key={opened}
              place={timedPlaces(city)[opened]}
              index={opened}
              request={request}
              onClose={() => setOpened(undefined)}
            />
          )}
          <Trouble city={city} planning={planning} />
          {good && !stale && opened === undefined && (
            <Options walks={good.walks} chosen={chosen} sent={sent} ranked={ranked} />
          )}
          {!present && news}
          {good && walk && (
            <>
              {stale && <p className="note">This is your last walk that did fit.</p>}
              <div className="day-steps" tabIndex={0} role="group" aria-label="The walk, step by step">
                <Timeline walk={walk} onOpen={setOpened} />
                {!stale && <Doors walk={walk} ranked={ranked} />}
              </div>
              <footer>
                <div className="more-wishes">
                  <AddPlace label="Must visit" field="must" places={places} />
                  <LunchField />
                </div>
                {!stale && <TakeAway walk={walk} />}
                <p className="note">
                  {walk.schedule.walkingNote}{' '}
                  {cutOff.length > 0 && `No footpath leads to ${listed(cutOff)}. `}
                  {hoursNote(walk.request)}{' '}
                  {!stale && (
                    <>
                      <Link to={{ ...problem, screen: 'explore', method: DEFAULT_METHOD }}>
                        {chosen === 0 && !sent ? 'How was this found?' : 'How was the best walk found?'}
                      </Link>
                      {' · '}
                      <Link to={{ ...problem, screen: 'compare', methods: DAY_METHODS }}>
                        Compare methods on this day
                      </Link>
                    </>
                  )}
                </p>
              </footer>
            </>
          )}
        </section>
      </div>
      {walk && !stale && <PrintSheet {...{ walk, landmarks }} unforced={planning.unforced} />}
    </>
  );
}
