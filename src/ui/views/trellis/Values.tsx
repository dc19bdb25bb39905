import { range } from '../../../common/numbers.ts';
import type { Frame, Replay } from '../../narration/frame.ts';
import { textWidth } from '../../widgets/measure-text.ts';
import { valueAt } from './cell-values.ts';
import { valueText, type Layout } from './layout.ts';

interface Props {
  replay: Replay;
  frame: Pick<Frame, 'scene' | 'fill'>;
  layout: Layout;
}

/** Every cell's value, where there is room. A large trellis boxes only the values that are on the route. */
export function Values({ replay, frame, layout: { rows, x, font, columnWidth, large } }: Props) {
  return range(replay.trellis.length).flatMap((position) =>
    rows.map(({ place, y }) => {
      const value = valueAt(replay, frame, position, place);
      if (value === undefined) return null;
      const tone = frame.scene.stops.find((stop) => stop.place === place && stop.position === position)?.tone;
      const text = valueText(replay.format, value);
      const fitted = Math.min(font, (font * (columnWidth - (large ? 8 : 10))) / textWidth(text, font));
      const [wide, tall] = [Math.max(1.9 * font, textWidth(text, fitted) + 7), 1.5 * font];
      return (
        <g key={`${position}:${place}`} className={`badge ${tone ?? (large ? 'bare' : 'idle')}`}>
          <rect x={x(position) - wide / 2} y={y - tall / 2} width={wide} height={tall} rx={5} />
          <text x={x(position)} y={y} dy="0.35em" fontSize={fitted}>
            {text}
          </text>
        </g>
      );
    }),
  );
}

/** One column's values, at the right edge. Without a `column`, each row has the value of the route's first stop there. */
export function SideValues({
  replay,
  frame,
  layout,
  column,
  x,
  y,
}: Props & { column?: number; x: number; y: number }) {
  const { stops } = frame.scene;
  return (
    <g fontSize={0.92 * layout.font}>
      <text className="row-name in-play" x={x} y={y}>
        {column === undefined ? 'adds' : `at ${column + 1}`}
      </text>
      {layout.rows.map(({ place, y: middle }) => {
        const own = stops.flatMap((stop) => (stop.place === place ? (stop.position ?? []) : []));
        const position = column ?? own.find((t) => t < replay.trellis.length);
        const value = position === undefined ? undefined : valueAt(replay, frame, position, place);
        return (
          value !== undefined && (
            <text
              key={place}
              className={own.includes(column ?? -1) ? 'row-name in-play' : 'row-name'}
              x={x}
              y={middle}
              dy="0.35em"
            >
              {valueText(replay.format, value)}
            </text>
          )
        );
      })}
    </g>
  );
}
