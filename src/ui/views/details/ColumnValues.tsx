import type { Direction, Replay } from '../../narration/frame.ts';
import { pointsAt, useIsLit } from '../../state/highlight.ts';

const SHOWN = 30;

interface Props {
  replay: Replay;
  direction: Direction;
  position: number;
  places: number[];
}

/** One column of the trellis as a table: each cell's value, and the neighbour that gave it. */
export function ColumnValues({ replay: { passes, trellis, format }, direction, position, places }: Props) {
  const isLit = useIsLit();
  if (!passes) return <p className="note">This city has too many places to list the trellis's values.</p>;
  const { value, link } = passes[direction];
  return (
    <table className="numbers">
      <thead>
        <tr>
          <th scope="col">{format.say`Place`}</th>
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
              <th scope="row">{format.name(place)}</th>
              <td className="words">{link[cell] < 0 ? '–' : format.name(link[cell])}</td>
              <td>{format.score(value[cell])}</td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}
