import { Footprints } from 'lucide-react';
import { isPin } from '../../../cities/pin.ts';
import { clockTime, duration, km } from '../../../common/format.ts';
import type { Visit } from '../../../planning/schedule.ts';
import { pointsAt, useIsLit } from '../../state/highlight.ts';
import type { Walk } from './use-plans.ts';

function remarkOn({ index, place, arrive, leave, isReturn }: Visit, { request }: Walk): string {
  if (isReturn) return '';
  const role = request.must?.includes(index) ? 'must visit' : index === request.end && 'your finish';
  return [leave > arrive && duration(leave - arrive), place.category, role].filter(Boolean).join(' · ');
}

interface Props {
  walk: Walk;
  /** When the walk begins, in minutes after midnight. */
  at: number;
  /** Makes the places into buttons. */
  onOpen?: (place: number) => void;
}

export function Timeline({ walk, at, onOpen }: Props) {
  const isLit = useIsLit();
  const { visits, minutes } = walk.schedule;
  const last = visits[visits.length - 1];
  return (
    <ol className="timeline" aria-label="Timeline">
      {visits.map((visit, t) => {
        const { index, place, isReturn } = visit;
        const line = (
          <>
            <time>{clockTime(at + visit.arrive)}</time>
            <span className="number">{isReturn ? 1 : t + 1}</span>
            <span className="name">
              <b>{isReturn ? `Back at ${isPin(place) ? 'your hotel' : place.name}` : place.name}</b>{' '}
              <small>{remarkOn(visit, walk)}</small>
            </span>
          </>
        );
        return (
          <li key={`${index}:${isReturn}`}>
            {visit.walk && (
              <p className="leg">
                <Footprints /> Walk {visit.walk.isGuess && 'about '}
                {duration(visit.walk.minutes)} · {visit.walk.km < 0.095 ? 'next door' : km(visit.walk.km)}
              </p>
            )}
            {onOpen && !isReturn && !isPin(place) ? (
              <button
                type="button"
                className="visit"
                data-lit={isLit({ place: index })}
                onClick={() => onOpen(index)}
                {...pointsAt({ place: index })}
              >
                {line}
              </button>
            ) : (
              <p className="visit">{line}</p>
            )}
          </li>
        );
      })}
      {!last.isReturn && (
        <li>
          <p className="visit done">
            <time>{clockTime(at + minutes)}</time>
            <span className="number" />
            <span className="name">The end of your walk</span>
          </p>
        </li>
      )}
    </ol>
  );
}
