import { useMemo, type CSSProperties, type Ref } from 'react';
import { range } from '../../../common/numbers.ts';
import type { Passes } from '../../../decoding/recording.ts';
import type { Frame, Replay } from '../../narration/frame.ts';
import { routeScene } from '../../narration/scene.ts';
import { useHighlight } from '../../state/highlight.ts';
import { useHurried } from '../../state/hurry.ts';
import { FittedText } from '../../widgets/FittedText.tsx';
import { textWidth } from '../../widgets/measure-text.ts';
import type { Size } from '../../widgets/use-size.ts';
import { WIDTHS } from '../map/Arrows.tsx';
import type { XY } from '../map/geometry.ts';
import { directionAt } from './cell-values.ts';
import { CellNote } from './CellNote.tsx';
import { Column } from './Column.tsx';
import { ColumnHeadings, RowName } from './Headings.tsx';
import { layOut, type Rows } from './layout.ts';
import { legPath, Routes } from './Marks.tsx';
import { usePointedCell } from './use-pointed-cell.ts';
import { RivalSums, Values } from './Values.tsx';

interface Props {
  replay: Replay;
  passes: Passes;
  frame: Pick<Frame, 'scene' | 'fill'>;
  color: string;
  size: Size;
  rows: Rows;
  /** How far unfolded rows are scrolled. */
  scrolled: number;
  /** Takes the whole drawing, with any part that is scrolled out of view. */
  ref: Ref<HTMLDivElement>;
}

/** One stroke through a cell, which leaves its value readable. */
const slash = ({ x, y }: XY, reach: number) =>
  `M${x - reach} ${y + 0.8 * reach}l${2 * reach} ${-1.6 * reach}`;

export function TrellisView({ replay, passes, frame, color, size, rows: shown, scrolled, ref }: Props) {
  const { trellis, format } = replay;
  const { scene, fill } = frame;
  const { width, zoom } = size;
  const lit = useHighlight();
  const hurried = useHurried();
  const layout = useMemo(() => layOut(replay, shown, size), [replay, shown, size]);
  const { rows, fold, x, y, font, left, right, height, rowHeight, columnWidth, large, roomy } = layout;
  const { cell, handlers } = usePointedCell(trellis, layout);

  const inside = (position = Infinity) => position < trellis.length;
  const stops = scene.stops.flatMap(({ position, ...stop }) =>
    position !== undefined && inside(position) ? [{ position, ...stop }] : [],
  );
  const struck = (scene.struck ?? []).filter(
    ({ place, position }) => inside(position) && shown.places.includes(place),
  );
  const inPlay = new Set(stops.map(({ place }) => place));
  const flag = scene.flag && inside(scene.flag.position) ? scene.flag : undefined;
  const flagWidth = flag ? textWidth(flag.text, font) + 12 : 0;
  const parent = scene.legs.find(({ label }) => label)?.label;
  const legendEnd = parent ? textWidth(parent, font) + 10 + 2 * font : 0;
  const direction = cell && directionAt(frame, cell.position);

  const style = { '--method': color } as CSSProperties;

  return (
    <div ref={ref} style={{ height }}>
      <svg data-layer className="trellis-cells" {...{ width, height, style }} aria-hidden>
        {large && <path className="guides" d={rows.map((row) => `M${left} ${row.y}H${right}`).join('')} />}
        {fold && <path className="guides fold" d={`M${left} ${fold.y}H${right}`} />}
        {range(trellis.length).map((position) => (
          <Column
            key={position}
            layout={layout}
            passes={passes}
            size={trellis.size}
            position={position}
            direction={directionAt(frame, position)}
            current={position === fill?.position}
          />
        ))}
      </svg>
      <svg
        data-layer
        className="trellis"
        {...{ width, height, ...handlers }}
        onMouseDown={(event) => event.preventDefault()}
        tabIndex={0}
        role="application"
        aria-label={`Trellis of ${trellis.length} positions and ${rows.length} places${fold ? `, with ${fold.label} folded away` : ''}. The arrow keys move between cells and read out their values.`}
        fontSize={font}
        style={style}
      >
        {lit.place !== undefined && shown.places.includes(lit.place) && (
          <rect
            className="lit-row"
            y={y(lit.place) - rowHeight / 2}
            width={width}
            height={rowHeight}
            rx={3}
          />
        )}
        {scene.lost !== undefined && inside(scene.lost) && (
          <g className="lost-columns">
            <rect
              x={x(scene.lost - 0.5)}
              y={layout.top}
              width={right - x(scene.lost - 0.5) - 1}
              height={height - layout.top - 1.9 * font}
              rx={6}
            />
            <text x={(x(scene.lost - 0.5) + right) / 2} y={height - 2.6 * font}>
              lost
            </text>
          </g>
        )}
        {[fill?.position, flag?.position].map(
          (position, index, both) =>
            position !== undefined &&
            both.indexOf(position) === index && (
              <rect
                key={index}
                className="band"
                x={x(position) - columnWidth / 2}
                width={columnWidth}
                height={height}
                rx={4}
              />
            ),
        )}
        <ColumnHeadings layout={layout} format={format} length={trellis.length} zoom={zoom} />
        {[...rows, ...(fold ? [fold] : [])].map((row) => (
          <RowName
            key={row.place}
            row={row}
            right={left - 4}
            font={layout.font}
            tall={0.8 * layout.rowHeight}
            inPlay={inPlay.has(row.place)}
          />
        ))}
        <path
          className="lit-route"
          strokeWidth={8 * zoom}
          d={routeScene(lit.route ?? [], 'main', lit.offset)
            .legs.filter(({ position }) => inside(position))
            .map((leg) => legPath(layout, leg))
            .join('')}
        />
        {lit.cells?.map(
          ({ place, position }, index) =>
            inside(position) && (
              <circle key={index} className="lit-place" cx={x(position)} cy={y(place)} r={21 * zoom} />
            ),
        )}
        {scene.fork && layout.side > 0 && !hurried && (
          <RivalSums fork={scene.fork} format={format} layout={layout} />
        )}
        <Routes
          replay={replay}
          layout={layout}
          legs={scene.legs.filter(({ position }) => inside(position))}
          stops={stops}
          zoom={zoom}
        />
        {roomy && (fill ?? large) && <Values {...{ replay, frame, layout }} />}
        {!roomy && fill && !parent && !flag && (
          <FittedText
            className="heading"
            text="The values do not fit at this size."
            x={width / 2}
            y={height - 12 * zoom}
            font={11 * zoom}
            room={width - 12}
            tall={22 * zoom}
          />
        )}
        {struck.length > 0 && (
          <path
            className="crossed"
            d={struck
              .map(({ place, position }) =>
                slash({ x: x(position), y: y(place) }, roomy ? 0.8 * font : 5 * zoom),
              )
              .join('')}
            strokeWidth={1.5 * zoom}
          />
        )}
        {parent && (
          <g className="arrow parent" transform={`translate(${legendEnd} ${height - 0.8 * font})`}>
            <path
              d={`M${-textWidth(parent, font) - 10} 0h${-1.6 * font}`}
              strokeWidth={0.9 * zoom * WIDTHS.parent}
            />
            <text className="row-name in-play" dy="0.35em">
              {parent}
            </text>
          </g>
        )}
        {flag && (
          <g
            className="label flag"
            transform={`translate(${Math.min(width - flagWidth / 2, Math.max(legendEnd + 4 + flagWidth / 2, x(flag.position)))} ${height - 0.8 * font})`}
          >
            <rect x={-flagWidth / 2} y={-0.8 * font} width={flagWidth} height={1.6 * font} rx={4} />
            <text dy="0.35em">{flag.text}</text>
          </g>
        )}
        {[roomy ? undefined : flag, cell].map(
          (ringed, index) =>
            ringed && (
              <circle
                key={index}
                className="flag-ring"
                cx={x(ringed.position)}
                cy={y(ringed.place)}
                r={(roomy ? 17 : 9) * zoom}
              />
            ),
        )}
      </svg>
      <div role="status">
        {cell && direction && (
          <CellNote
            replay={replay}
            direction={direction}
            cell={cell}
            y={y(cell.place)}
            above={y(cell.place) - scrolled > size.height / 2}
            zoom={zoom}
          />
        )}
      </div>
    </div>
  );
}
