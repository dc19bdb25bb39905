import { Fragment, memo, type CSSProperties } from 'react';
import { points, type Formatter } from '../../narration/formatter.ts';
import type { Replay } from '../../narration/frame.ts';
import type { Scene } from '../../narration/scene.ts';
import { tallyOf, type Slot, type Tally } from '../../narration/tally.ts';
import { pointsAt } from '../../state/highlight.ts';
import { FittedText } from '../../widgets/FittedText.tsx';
import { textWidth } from '../../widgets/measure-text.ts';
import type { Size } from '../../widgets/use-size.ts';
import { around, type XY } from '../map/geometry.ts';
import { lookOf } from '../methods/method-style.ts';
import { Drawing, Lines } from './Drawing.tsx';

/** In units of the page's font size, the least height of a row where the stops run down the picture. */
const LEAST_ROW = 19;

interface Props {
  tally: Tally;
  format: Formatter;
  /** A score that the bars must have room for, so that their scale holds still through a run. */
  reach: number;
  size: Size;
}

function nameOf({ stop, lost }: Slot, format: Formatter): string {
  return stop ? format.name(stop.place) : lost ? 'empty' : '';
}

/** The stops as a chain, with an arc from each repeat back to the visit before. `bow` is the side of the arcs. */
function Chain({
  slots,
  at,
  radius,
  bow,
}: {
  slots: Slot[];
  at: (t: number) => XY;
  radius: number;
  bow: XY;
}) {
  const point = (t: number, out = 0) => `${at(t).x + out * bow.x} ${at(t).y + out * bow.y}`;
  return (
    <>
      {slots.map(({ position: t, leg, repeats, lost }) => (
        <Fragment key={t}>
          {t > 0 && (
            <g className={`arrow ${lost || !leg ? 'ghost' : leg}`}>
              <path
                className="shaft"
                d={`M${point(t - 1)}L${point(t)}`}
                strokeWidth={radius * (leg === 'new' ? 0.55 : leg && !lost ? 0.32 : 0.12)}
              />
            </g>
          )}
          {repeats !== undefined && (
            <g className="arrow alarm drawn">
              <path
                className="shaft"
                pathLength={1}
                d={`M${point(t)}C${point(t, 1)} ${point(repeats, 1)} ${point(repeats)}`}
                strokeWidth={0.16 * radius}
              />
            </g>
          )}
        </Fragment>
      ))}
      {slots.map(({ position: t, stop, lost }) => (
        <g key={t} className={`badge ${stop && !lost ? stop.tone : 'empty'}`}>
          <rect {...around(at(t), 2 * radius)} rx={radius} />
          <text {...at(t)} dy="0.35em" fontSize={1.1 * radius}>
            {t + 1}
          </text>
        </g>
      ))}
    </>
  );
}

/** What a stop adds has the look of the leg that arrives there. Its name shows whether it loops. */
const classOf = ({ stop, leg, lost }: Slot) =>
  `slot ${lost ? 'lost' : (leg ?? stop?.tone ?? '')}${stop?.tone === 'alarm' ? ' again' : ''}`;

/** With room to spare: a row for each stop, and a bar that takes the score from where it was to where it is. */
function Rows({ tally: { slots }, format, reach, size: { width, height, zoom } }: Props) {
  const row = Math.min(76 * zoom, height / slots.length);
  const font = Math.min(18 * zoom, 0.62 * row, width / 21);
  const radius = Math.min(0.85 * font, 0.43 * row);
  const left = 2.9 * font;
  const names = left + radius + 0.6 * font;
  const totals = [0, reach, ...slots.flatMap(({ total }) => total ?? [])].filter(Number.isFinite);
  const [low, high] = [Math.min(...totals), Math.max(...totals)];
  const number = Math.max(...totals.map((total) => textWidth(format.term(total), font))) + 0.6 * font;
  const end = width - number;
  const begin = Math.min(Math.min(0.48 * width, names + 12 * font) + number, end - 2 * font);
  const x = (score: number) => begin + ((end - begin) * (score - low)) / (high - low || 1);
  return (
    <>
      <Chain
        {...{ slots, radius }}
        at={(t) => ({ x: left, y: (t + 0.5) * row })}
        bow={{ x: -3.3 * font, y: 0 }}
      />
      {slots.map((slot) => {
        const { position, stop, adds, total, lost } = slot;
        return (
          <g
            key={position}
            className={classOf(slot)}
            fontSize={font}
            transform={`translate(0 ${(position + 0.5) * row})`}
            {...pointsAt({ place: stop?.place })}
          >
            <FittedText
              key={String(lost)}
              className="name"
              x={names}
              {...{ text: nameOf(slot, format), font, room: begin - number - names, tall: row }}
            />
            {lost && (
              <rect
                className="gap"
                x={begin}
                width={width - begin - 1}
                y={-0.65 * font}
                height={1.3 * font}
                rx={4}
              />
            )}
            {lost && !slots[position - 1].lost && (
              <text className="gone" x={(begin + width) / 2} dy="0.35em" textAnchor="middle">
                cut: no points
              </text>
            )}
            {adds !== undefined && total !== undefined && Number.isFinite(total) && (
              <>
                <text className="adds" x={begin - 0.5 * font} dy="0.35em" textAnchor="end">
                  {format.term(adds)}
                </text>
                <rect
                  className="before"
                  x={Math.min(x(0), x(total))}
                  width={Math.abs(x(total) - x(0))}
                  y={-0.45 * font}
                  height={0.9 * font}
                  rx={2}
                />
                <rect
                  className="added"
                  x={x(Math.min(total, total - adds))}
                  width={Math.abs(x(total) - x(total - adds))}
                  y={-0.45 * font}
                  height={0.9 * font}
                  rx={2}
                />
                <text x={width - 1} dy="0.35em" textAnchor="end">
                  {format.score(total)}
                </text>
              </>
            )}
          </g>
        );
      })}
    </>
  );
}

/** With little room: the stops side by side, each with what it adds. */
function Strip({ tally: { slots }, format, size: { width, height, zoom } }: Props) {
  const cell = width / slots.length;
  const font = Math.min(13 * zoom, height / 4.3);
  const radius = Math.min(0.8 * font, 0.42 * cell);
  const named = cell > 4.5 * font;
  const longest = Math.max(1, ...slots.map((slot) => textWidth(nameOf(slot, format), 1)));
  const lettering = Math.min(font, Math.max(10.5, (cell - 5) / longest));
  // Names that do not fit under their stops run down from them, where there is room for that.
  const hanging = named ? 0 : height - 4.4 * font;
  const hangs = hanging > 5 * font;
  const top = hangs ? 1.7 * font : Math.max(1.35 * font, (height - 2 * font) / 2 - 0.6 * font);
  const at = (t: number) => ({ x: (t + 0.5) * cell, y: top });
  const texts = slots.map(({ adds }) => (adds === undefined ? '' : format.term(adds)));
  const small = Math.min(font, (cell - 3) / Math.max(1, ...texts.map((text) => textWidth(text, 1))));
  return (
    <>
      <Chain {...{ slots, at, radius }} bow={{ x: 0, y: -1.7 * font }} />
      {slots.map((slot, t) => (
        <g key={t} className={classOf(slot)} {...pointsAt({ place: slot.stop?.place })}>
          {named && (
            <FittedText
              className="name"
              x={at(t).x}
              y={top + 1.5 * font}
              textAnchor="middle"
              {...{ text: nameOf(slot, format), font: lettering, room: cell - 4, tall: 1.4 * font }}
            />
          )}
          {hangs && slot.stop && (
            <FittedText
              className="name"
              transform={`translate(${at(t).x} ${top + 2.5 * font}) rotate(90)`}
              {...{ text: nameOf(slot, format), font, room: hanging, tall: cell }}
            />
          )}
          {small > 8 && (
            <Lines
              className="adds"
              lines={[texts[t]]}
              x={at(t).x}
              y={top + (named ? 2.6 : 1.5) * font}
              font={small}
            />
          )}
        </g>
      ))}
    </>
  );
}

/** The score of the route in a scene, as it builds up stop by stop. */
export const TallyView = memo(function TallyView({ scene, replay }: { scene: Scene; replay: Replay }) {
  const { format, recording, best } = replay;
  const tally = tallyOf(scene, replay);
  const { slots, back, total } = tally;
  const scores = [best?.score ?? 0, recording.routes.at(0)?.score ?? 0];
  const reach = scores.reduce((a, b) => (Math.abs(b) > Math.abs(a) ? b : a));
  const stops = slots.flatMap((slot) => {
    const adds = slot.lost ? 'lost' : slot.adds !== undefined && format.term(slot.adds);
    return slot.stop || slot.lost ? `${[nameOf(slot, format), adds].filter(Boolean).join(': ')}.` : [];
  });
  const shown = total !== undefined && format.score(total);
  return (
    <Drawing
      className="tally"
      style={{ '--method': lookOf(recording.method).color } as CSSProperties}
      title={
        <>
          {format.say`The score, stop by stop`} <small>{format.scale}</small>
          <b>
            {back !== undefined && <small>with {format.term(back)} for the way back: </small>}
            {shown && (format.probabilities ? shown : points(shown))}
          </b>
        </>
      }
      description={stops.join(' ') || 'No stop is chosen yet.'}
    >
      {(size) => {
        const Layout = size.height >= Math.max(110, LEAST_ROW * slots.length) * size.zoom ? Rows : Strip;
        return <Layout {...{ tally, format, reach, size }} />;
      }}
    </Drawing>
  );
});
