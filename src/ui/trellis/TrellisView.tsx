import { useMemo, useState, type CSSProperties, type KeyboardEvent, type PointerEvent } from 'react';
import { gain, range } from '../../decoding/problem.ts';
import type { Passes } from '../../decoding/recording.ts';
import { clipped } from '../format.ts';
import type { Direction, Frame, Show } from '../presenters/frame.ts';
import { routeScene, type Leg } from '../presenters/scene.ts';
import { highlight, useHighlight } from '../state/highlight.ts';
import { textWidth } from '../widgets/measure-text.ts';
import type { Size } from '../widgets/use-size.ts';
import { Column } from './Column.tsx';
import { explainCell, type Cell } from './explain-cell.ts';
import { layOut } from './layout.ts';

interface Props {
  show: Show;
  passes: Passes;
  frame: Pick<Frame, 'scene' | 'fill'>;
  color: string;
  size: Size;
  /** Places that keep a tall row through the whole run, so that the picture holds still. */
  regulars: number[];
}

const MOVES: Partial<Record<string, [number, number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

export function TrellisView({ show, passes, frame: { scene, fill }, color, size, regulars }: Props) {
  const { trellis, voice } = show;
  const { width, height, zoom } = size;
  const lit = useHighlight();
  const [pointed, setPointed] = useState<Cell>();
  const guests = scene.stops
    .filter(({ place, tone }) => tone !== 'ghost' && !regulars.includes(place))
    .map(({ place }) => place)
    .join();
  const layout = useMemo(
    () => layOut(trellis, voice.name, [...guests.split(',').filter(Boolean).map(Number), ...regulars], size),
    [trellis, voice, guests, regulars, size],
  );
  const { rows, x, y, font, left, top, columnWidth } = layout;
  const cell =
    pointed && pointed.position < trellis.length && pointed.place < trellis.size ? pointed : undefined;

  const directionAt = (position: number): Direction | undefined => {
    if (fill?.position === undefined) return fill?.direction;
    return (fill.direction === 'forward' ? position <= fill.position : position >= fill.position)
      ? fill.direction
      : undefined;
  };
  function point(position: number, row: number) {
    const { place } = rows[Math.max(0, Math.min(rows.length - 1, row))];
    const next = { position: Math.max(0, Math.min(trellis.length - 1, position)), place };
    if (next.position !== cell?.position || place !== cell.place) setPointed(next);
    highlight({ place });
  }
  function leave() {
    setPointed(undefined);
    highlight();
  }
  function onPointerMove({ clientX, clientY, currentTarget }: PointerEvent) {
    const box = currentTarget.getBoundingClientRect();
    point(
      Math.floor((clientX - box.left - left) / columnWidth),
      rows.findLastIndex((row) => row.y - row.height / 2 <= clientY - box.top),
    );
  }
  function onKeyDown(event: KeyboardEvent) {
    const move = MOVES[event.key];
    if (event.key === 'Escape') leave();
    if (!move) return;
    event.preventDefault();
    point((cell?.position ?? 0) + move[0], rows.findIndex(({ place }) => place === cell?.place) + move[1]);
  }

  const inside = (position = Infinity) => position < trellis.length;
  const legPath = ({ from, to, position }: Leg) => `M${x(position - 1)} ${y(from)}L${x(position)} ${y(to)}`;
  const stops = scene.stops.flatMap(({ position, ...stop }) =>
    position !== undefined && inside(position) ? [{ position, ...stop }] : [],
  );
  const inPlay = new Set(stops.map(({ place }) => place));
  const valued = layout.roomy
    ? rows.flatMap(({ place }) =>
        range(trellis.length).map((position) => ({
          place,
          position,
          tone: stops.find((stop) => stop.place === place && stop.position === position)?.tone ?? 'idle',
        })),
      )
    : [];
  const flag = scene.flag && inside(scene.flag.position) ? scene.flag : undefined;
  const flagWidth = flag ? textWidth(flag.text, font) + 12 : 0;
  const explanation =
    cell && directionAt(cell.position) && explainCell(show, directionAt(cell.position) ?? 'forward', cell);
  const showsGains = layout.roomy && !voice.probabilities && columnWidth > 4 * font;
  const every = Math.ceil((16 * zoom) / columnWidth);

  return (
    <>
      <svg
        data-layer
        className="trellis"
        {...{ width, height, onPointerMove, onKeyDown }}
        onPointerDown={onPointerMove}
        onPointerLeave={leave}
        onBlur={leave}
        onMouseDown={(event) => event.preventDefault()}
        tabIndex={0}
        role="application"
        aria-label={`Trellis of ${trellis.length} positions and ${rows.length} places. The arrow keys move between cells and read out their values.`}
        fontSize={font}
        style={{ '--method': color } as CSSProperties}
      >
        {rows.map(
          ({ place, y: middle, height: tall }) =>
            place === lit.place && (
              <rect
                key={place}
                className="lit-row"
                y={middle - tall / 2}
                width={width}
                height={tall}
                rx={3}
              />
            ),
        )}
        {[fill?.position, flag?.position].map(
          (position, index) =>
            position !== undefined && (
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
        {range(trellis.length).map(
          (position) =>
            position % every === 0 && (
              <text key={position} className="heading" x={x(position)} y={top - 7 * zoom}>
                {voice.column(position)}
              </text>
            ),
        )}
        {rows.map(({ place, y: middle, named }) => {
          const name = voice.name(place);
          const fits = Math.floor((name.length * (left - 6)) / textWidth(name, font));
          return (
            named && (
              <text
                key={place}
                className={inPlay.has(place) ? 'row-name in-play' : 'row-name'}
                x={left - 4}
                y={middle}
                dy="0.35em"
                textDecoration={scene.struck?.includes(place) ? 'line-through' : undefined}
              >
                {clipped(name, fits)}
              </text>
            )
          );
        })}
        {range(trellis.length).map((position) => (
          <Column
            key={position}
            layout={layout}
            passes={passes}
            size={trellis.size}
            position={position}
            direction={directionAt(position)}
            current={position === fill?.position}
          />
        ))}
        <path
          className="lit-route"
          strokeWidth={8 * zoom}
          d={routeScene(lit.route?.slice(0, trellis.length) ?? [])
            .legs.map(legPath)
            .join('')}
        />
        {scene.legs
          .filter(({ position }) => inside(position))
          .map((leg) => (
            <g
              key={[leg.position, leg.from, leg.to, leg.tone === 'option'].join()}
              className={`arrow ${leg.tone}`}
              opacity={leg.tone === 'option' ? 0.25 + 0.5 * (leg.weight ?? 0) : undefined}
            >
              <path
                className="shaft"
                d={legPath(leg)}
                strokeWidth={
                  zoom *
                  (leg.tone === 'option'
                    ? 0.9 + 2.6 * (leg.weight ?? 0) ** 4
                    : leg.tone === 'ghost'
                      ? 1.6
                      : 2.6)
                }
              />
              {showsGains && (leg.tone === 'main' || leg.tone === 'alarm') && (
                <text
                  className="gain"
                  x={x(leg.position - 0.5)}
                  y={(y(leg.from) + y(leg.to)) / 2}
                  dy="0.35em"
                  fontSize={0.9 * font}
                >
                  {`+${voice.score(gain(trellis, leg.position, leg.from, leg.to))}`.replace('+−', '−')}
                </text>
              )}
            </g>
          ))}
        {stops.map(({ place, position, tone }) => (
          <g key={position} className={`badge ${tone}`}>
            <circle cx={x(position)} cy={y(place)} r={Math.min(5.5 * zoom, columnWidth / 2.4)} />
          </g>
        ))}
        {valued.map(({ place, position, tone }) => {
          const direction = directionAt(position);
          const at = position * trellis.size + place;
          if (!direction || !Number.isFinite(passes.forward.value[at])) return null;
          const text = voice.score(passes[direction].value[at]).replace(/^0\./, '.');
          const fitted = Math.min(font, (font * (columnWidth - 10)) / textWidth(text, font));
          const [wide, tall] = [Math.max(1.9 * font, textWidth(text, fitted) + 7), 1.5 * font];
          return (
            <g key={at} className={`badge ${tone}`}>
              <rect x={x(position) - wide / 2} y={y(place) - tall / 2} width={wide} height={tall} rx={5} />
              <text x={x(position)} y={y(place)} dy="0.35em" fontSize={fitted}>
                {text}
              </text>
            </g>
          );
        })}
        {flag && (
          <g
            className="label flag"
            transform={`translate(${Math.min(width - flagWidth / 2, x(flag.position))} ${height - 0.8 * font})`}
          >
            <rect x={-flagWidth / 2} y={-0.8 * font} width={flagWidth} height={1.6 * font} rx={4} />
            <text dy="0.35em">{flag.text}</text>
          </g>
        )}
        {[layout.roomy ? undefined : flag, cell].map(
          (ringed, index) =>
            ringed && (
              <circle
                key={index}
                className="flag-ring"
                cx={x(ringed.position)}
                cy={y(ringed.place)}
                r={(layout.roomy ? 17 : 9) * zoom}
              />
            ),
        )}
      </svg>
      <div role="status">
        {explanation && (
          <div
            className="cell-note"
            style={
              y(cell.place) > height / 2
                ? { bottom: height - y(cell.place) + 18 * zoom }
                : { top: y(cell.place) + 18 * zoom }
            }
          >
            <b>{explanation.heading}</b>
            <p>{explanation.rule}</p>
            {explanation.lines.map(({ name, sum }, index) => (
              <p key={index} className={index === 0 ? 'sum winner' : 'sum'}>
                <span>{name}</span> <span>{sum}</span>
              </p>
            ))}
            {explanation.more > 0 && <p>and {explanation.more} that are no higher</p>}
          </div>
        )}
      </div>
    </>
  );
}
