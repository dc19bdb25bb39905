import { gain } from '../../../decoding/problem.ts';
import type { Direction, Frame, Replay } from '../../narration/frame.ts';

type Shown = Pick<Frame, 'scene' | 'fill'>;

/** Which pass's values a column holds at this step; none while it is empty. */
export function directionAt({ fill }: Shown, position: number): Direction | undefined {
  if (fill?.position === undefined) return fill?.direction;
  const filled = fill.direction === 'forward' ? position <= fill.position : position >= fill.position;
  return filled ? fill.direction : undefined;
}

/** A cell's value in the pass on show. A method that has no pass shows what each offer would add, and what each stop does. */
export function valueAt(
  { trellis, passes }: Replay,
  frame: Shown,
  position: number,
  place: number,
): number | undefined {
  const cell = position * trellis.size + place;
  if (frame.fill) {
    const direction = directionAt(frame, position);
    return direction && Number.isFinite(passes?.forward.value[cell])
      ? passes?.[direction].value[cell]
      : undefined;
  }
  const { at, offers, legs, stops } = frame.scene;
  const offer = position === at ? offers?.find((one) => one.place === place) : undefined;
  if (offer || !stops.some((stop) => stop.place === place && stop.position === position)) return offer?.gain;
  const leg = legs.findLast(({ to, position: t }) => to === place && t === position);
  return leg ? gain(trellis, position, leg.from, place) : position === 0 ? trellis.node[cell] : undefined;
}

/** The column whose values to write where there is room for only one. Without it, each row has its own stop's value. */
export function columnInPlay({ scene, fill }: Shown, length: number): number | undefined {
  if (!fill) return scene.offers && scene.at;
  const usual = fill.direction === 'forward' ? length - 1 : Math.min(1, length - 1);
  return fill.position ?? scene.flag?.position ?? usual;
}
