import { Ban, Flag, Undo2 } from 'lucide-react';
import type { CSSProperties } from 'react';
import type { City } from '../../../cities/city.ts';
import { hasAnswers } from '../../../decoding/own-method.ts';
import type { Request } from '../../../planning/request.ts';
import { changeQuery, startAt, useFields } from '../../state/store.ts';
import { MenuPanel } from '../../widgets/MenuPanel.tsx';
import type { Entry } from './entry.ts';
import { whyStop } from './why-stop.ts';

export interface Picked {
  place: number;
  /** The place's mark on the map that was clicked, and the labels of the routes on that map. */
  target: Element;
  labels: string[];
}

/** In a narrower window, the card may fit on neither side of its place. */
const ROOM_BESIDE = 760;

function Reason({
  entry: { label, look, method, route, side, running },
  place,
}: {
  entry: Entry;
  place: number;
}) {
  const { model, cityProblem } = side;
  if (!route || !model || !cityProblem) return null;
  const position = route.stops.lastIndexOf(place);
  const proven = running.value?.recording.status === 'optimal';
  const { sentences, features } = whyStop(route.stops, position, model, cityProblem, proven);
  const isGiven = hasAnswers(method);
  const largest = Math.max(...features.map(({ lead }) => Math.abs(lead)));
  return (
    <section style={{ '--method': look.color } as CSSProperties}>
      <h4>
        {isGiven ? 'It is' : 'Why is it'} stop {position + 1} for {label}
        {isGiven ? '.' : '?'}
      </h4>
      {isGiven && (
        <p>
          That route was chosen elsewhere, so we cannot say why. This is only how the {side.name} model scores
          the stop.
        </p>
      )}
      <p>{sentences.join(' ')}</p>
      {features.length > 0 && (
        <p className="note">Where it gains (+) or loses (−) most against that place:</p>
      )}
      <ul className="features">
        {features.map(({ name, lead }) => (
          <li key={name} data-against={lead < 0}>
            {name} <i style={{ width: `${(100 * Math.abs(lead)) / largest}%` }} />{' '}
            <b>{cityProblem.format.term(lead)}</b>
          </li>
        ))}
      </ul>
    </section>
  );
}

interface Props extends Picked {
  city: City;
  request: Request;
  entries: Entry[];
  onClose: () => void;
}

/** What a click on a place opens: why it is on the route, and what can be done with it. */
export function PlaceCard({ city, request, entries, place, target, labels, onClose }: Props) {
  const { closed } = useFields('closed');
  const { id, name } = city.places[place];
  const entry = entries.findLast(
    ({ label, route }) => labels.includes(label) && route?.stops.includes(place),
  );
  const isClosed = closed.includes(id);
  const isFixed = [request.start, request.end, ...(request.must ?? [])].includes(place);
  const act = (change: () => void) => () => {
    onClose();
    change();
  };
  const toggled = isClosed ? closed.filter((other) => other !== id) : [...closed, id];
  return (
    <MenuPanel label={name} trigger={{ current: target }} onClose={onClose} beside={innerWidth > ROOM_BESIDE}>
      <div className="stop-card">
        <h3>{name}</h3>
        {entry ? (
          <Reason {...{ entry, place }} />
        ) : (
          <p>{isClosed ? 'It is closed.' : 'It is on no route of this map.'}</p>
        )}
        <div className="row">
          {!isFixed && (
            <button type="button" className="button" onClick={act(() => changeQuery({ closed: toggled }))}>
              {isClosed ? <Undo2 /> : <Ban />} {isClosed ? 'Open it again' : 'Mark it as closed'}
            </button>
          )}
          {place !== request.start && (
            <button type="button" className="button" onClick={act(() => startAt(city.places[place]))}>
              <Flag /> Start here
            </button>
          )}
        </div>
      </div>
    </MenuPanel>
  );
}
