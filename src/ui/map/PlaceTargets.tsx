import { useState, type FocusEvent, type KeyboardEvent } from 'react';
import { pointsAt } from '../state/highlight.ts';
import type { XY } from './geometry.ts';

export interface Picking {
  /** What choosing a place does, such as "Start at". */
  verb: string;
  onPick: (place: number) => void;
}

interface Props {
  places: number[];
  points: XY[];
  names: string[];
  zoom: number;
  picking?: Picking;
}

/** The target over each place. Together they are one tab stop: arrow keys move among them, and Enter chooses. */
export function PlaceTargets({ places, points, names, zoom, picking }: Props) {
  const [focused, setFocused] = useState<number>();
  const current = focused !== undefined && places.includes(focused) ? focused : places.at(0);

  function onKeyDown(event: KeyboardEvent<SVGElement>, place: number) {
    const { currentTarget, key } = event;
    if (key === 'Enter' || key === ' ') picking?.onPick(place);
    else if (key === 'ArrowDown' || key === 'ArrowRight')
      (currentTarget.nextElementSibling as SVGElement | null)?.focus();
    else if (key === 'ArrowUp' || key === 'ArrowLeft')
      (currentTarget.previousElementSibling as SVGElement | null)?.focus();
    else return;
    event.preventDefault();
  }

  return (
    <g className={picking ? 'targets picking' : 'targets'} fill="transparent">
      {places.map((place) => {
        const pointing = pointsAt({ place });
        const keyboard = picking && {
          role: 'button',
          'aria-label': `${picking.verb} ${names[place]}`,
          tabIndex: place === current ? 0 : -1,
          onClick: () => picking.onPick(place),
          onKeyDown: (event: KeyboardEvent<SVGElement>) => onKeyDown(event, place),
          // A click must not take the arrow keys away from the player.
          onMouseDown: (event: { preventDefault(): void }) => event.preventDefault(),
          onFocus: (event: FocusEvent) => {
            setFocused(place);
            pointing.onFocus(event);
          },
        };
        return (
          <circle
            key={place}
            cx={points[place].x}
            cy={points[place].y}
            r={12 * zoom}
            {...pointing}
            {...keyboard}
          />
        );
      })}
    </g>
  );
}
