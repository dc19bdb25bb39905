import type { Direction, Replay } from '../../narration/frame.ts';
import { explainCell, type Cell } from './explain-cell.ts';

interface Props {
  replay: Replay;
  direction: Direction;
  cell: Cell;
  /** The cell's row. */
  y: number;
  above: boolean;
  zoom: number;
}

export function CellNote({ replay, direction, cell, y, above, zoom }: Props) {
  const { heading, rule, lines, more } = explainCell(replay, direction, cell);
  return (
    <div
      className="cell-note"
      style={above ? { top: y - 18 * zoom, translate: '0 -100%' } : { top: y + 18 * zoom }}
    >
      <b>{heading}</b>
      <p>{rule}</p>
      {lines.map(({ name, sum }, index) => (
        <p key={index} className={index === 0 ? 'sum winner' : 'sum'}>
          <span>{name}</span> <span>{sum}</span>
        </p>
      ))}
      {more > 0 && <p>and {more} that are no higher</p>}
    </div>
  );
}
