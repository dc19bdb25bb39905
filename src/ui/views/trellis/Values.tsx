import { range } from '../../../common/numbers.ts';
import type { Formatter } from '../../narration/formatter.ts';
import type { Frame, Replay } from '../../narration/frame.ts';
import type { Fork } from '../../narration/scene.ts';
import { FittedText } from '../../widgets/FittedText.tsx';
import { widest } from '../../widgets/measure-text.ts';
import { Lines } from '../reason/Drawing.tsx';
import { Sum, sumsOf, type Sums } from '../reason/Sum.tsx';
import { valueAt } from './cell-values.ts';
import { valueLines, type Layout } from './layout.ts';

interface Props {
  replay: Replay;
  frame: Pick<Frame, 'scene' | 'fill'>;
  layout: Layout;
}

/** Every cell's value, where there is room. A large trellis boxes only the values that are on the route. */
export function Values({ replay, frame, layout }: Props) {
  const { rows, x, font, columnWidth, rowHeight, large, stacked } = layout;
  return range(replay.trellis.length).flatMap((position) =>
    rows.map(({ place, y }) => {
      const value = valueAt(replay, frame, position, place);
      if (value === undefined) return null;
      const { stops, fork } = frame.scene;
      const here = (one: { place: number; position?: number }) =>
        one.place === place && one.position === position;
      // At a fork, the value in a rival's cell is only one term of its sum, and it has that term's look.
      const isTerm = frame.fill && fork?.rivals.some(here);
      const tone = isTerm ? 'term' : stops.find(here)?.tone;
      // A city has so many values that those of the fork would be hard to find, so the others are hidden.
      if (large && fork && !tone) return null;
      const lines = valueLines(replay.format, value, stacked);
      const room = columnWidth - (large || stacked ? 8 : 10);
      const fitted = Math.min(font, room / widest(lines), stacked ? rowHeight / 2.6 : font);
      const second = 1.15 * fitted * (lines.length - 1);
      const [wide, tall] = [
        Math.max(1.9 * font, widest(lines, fitted) + 7),
        1.5 * (stacked ? fitted : font) + second,
      ];
      return (
        <g
          key={`${position}:${place}`}
          className={`badge ${tone ?? (large ? 'bare' : fork ? 'idle dim' : 'idle')}`}
        >
          <rect x={x(position) - wide / 2} y={y - tall / 2} width={wide} height={tall} rx={5} />
          <Lines lines={lines} x={x(position)} y={y - second / 2} font={fitted} />
        </g>
      );
    }),
  );
}

/** The sum of each rival at a fork, at the right edge of its row. Of two rivals in one row, the higher has it. */
export function RivalSums({ fork, format, layout }: { fork: Fork; format: Formatter; layout: Layout }) {
  const { rows, x, y, right, side, top, rowHeight } = layout;
  const whole = sumsOf(fork, format);
  const fitting = ({ width }: Sums) => Math.min(1.1 * layout.font, (side - 18) / width);
  const sums = fitting(whole) >= 9.5 ? whole : sumsOf(fork, format, 0, true);
  const font = fitting(sums);
  const tall = Math.min(rowHeight, 1.7 * font);
  const drawn = fork.rivals.map(({ place, position, state, total }, row) => {
    const outdone = fork.rivals.some(
      (other, at) => other.place === place && (other.total > total || (other.total === total && at < row)),
    );
    if (outdone || !rows.some((one) => one.place === place)) return null;
    return (
      <g key={place} className={`rival ${state}`} transform={`translate(0 ${y(place)})`}>
        <path className="pointer" d={`M${x(position)} 0H${right + 4}`} />
        <rect
          className="frame"
          x={right + 4}
          y={-tall / 2}
          width={sums.width * font + 12}
          height={tall}
          rx={5}
        />
        <Sum {...{ sums, row, font }} x={right + 10} />
      </g>
    );
  });
  const room = Math.min(side - 6, sums.width * font + 60);
  return (
    <>
      {fork.brief && (
        <FittedText
          className="heading"
          text={fork.brief}
          x={right + 4 + room / 2}
          y={0.55 * top}
          font={0.85 * layout.font}
          tall={top}
          room={room}
        />
      )}
      {drawn}
    </>
  );
}
