import type { Direction, Show } from '../presenters/frame.ts';
import { pointsAt, useIsLit } from '../state/highlight.ts';

const SHOWN = 30;

interface Props {
  show: Show;
  direction: Direction;
  position: number;
  places: number[];
}

/** One column of the trellis as a table: each cell's value, and the neighbour that gave it. */
export function ColumnValues({ show: { passes, trellis, voice }, direction, position, places }: Props) {
  const isLit = useIsLit();
  if (!passes) return <p className="note">This city has too many places to list the trellis's values.</p>;
  const { value, link } = passes[direction];
  return (
    <table className="numbers">
      <thead>
        <tr>
          <th scope="col">Place</th>
          <th scope="col" className="words">
            {direction === 'forward' ? 'Best from' : 'Best next'}
          </th>
          <th scope="col">Value</th>
        </tr>
      </thead>
      <tbody>
        {places.slice(0, SHOWN).map((place) => {
          const cell = position * trellis.size + place;
          return (
            <tr key={place} data-lit={isLit({ place })} {...pointsAt({ place })}>
              <th scope="row">{voice.name(place)}</th>
              <td className="words">{link[cell] < 0 ? '–' : voice.name(link[cell])}</td>
              <td>{voice.score(value[cell])}</td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}
