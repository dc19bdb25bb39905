import { extent, scaleLinear, scaleLog } from 'd3';

export interface Axis {
  label: string;
  format: (value: number) => string;
  log?: boolean;
  /** Only whole numbers get ticks. */
  whole?: boolean;
  /** Values that the axis must cover, besides the data's. */
  include?: number[];
}

/** A scale from the data, with a little room at each end, and its ticks. The caller sets its range. */
export function scaleFor(axis: Axis, values: number[], tickCount: number, margin = 0.05) {
  const usable = [...values, ...(axis.include ?? [])].filter(
    (value) => Number.isFinite(value) && (!axis.log || value > 0),
  );
  const [low = 1, high = 1] = extent(usable);
  if (axis.log) {
    const [first, last] = [
      Math.floor(Math.log10(low)),
      Math.max(Math.floor(Math.log10(low)) + 1, Math.ceil(Math.log10(high))),
    ];
    const stride = Math.ceil((last - first) / tickCount);
    const powers = Array.from({ length: last - first + 1 }, (_, index) => 10 ** (first + index));
    return {
      scale: scaleLog().domain([0.8 * 10 ** first, 10 ** last]),
      ticks: powers.filter((_, index) => (first + index) % stride === 0),
    };
  }
  const room = high > low ? margin * (high - low) : axis.whole ? 1 : Math.abs(low) / 20 || 1;
  const scale = scaleLinear().domain([low - room, high + room]);
  // One tick gives no scale, so a short axis that would get only one asks for more.
  const roomy = scale.ticks(tickCount).length < 2 ? scale.ticks(2 * tickCount) : scale.ticks(tickCount);
  const ticks = roomy.filter((tick) => !axis.whole || Number.isInteger(tick));
  // Where the format rounds, a tick between its digits would be labelled wrongly.
  const exact = ticks.filter(
    (tick, index) => index === 0 || axis.format(tick) !== axis.format(ticks[index - 1]),
  );
  return { scale, ticks: exact.length < ticks.length ? scale.ticks(exact.length - 1) : ticks };
}
