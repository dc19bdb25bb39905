import type { CSSProperties } from 'react';
import { alike, type Leg } from '../presenters/scene.ts';
import { arrowhead, curve, type XY } from './geometry.ts';

export type Arrow = ReturnType<typeof curve> & { leg: Leg; key: string };

/** Curves for a scene's legs. A step taken twice gets a wider curve the second time, so that it is not hidden. */
export function arrowsOf(legs: Leg[], points: XY[], zoom: number): Arrow[] {
  const uses = new Map<string, number>();
  const solidFirst = legs.toSorted(
    (a, b) =>
      Number(a.tone === 'ghost' || a.tone === 'option') - Number(b.tone === 'ghost' || b.tone === 'option'),
  );
  const lanes = new Map(
    solidFirst.map((leg) => {
      const pair = `${leg.from}:${leg.to}`;
      const lane = uses.get(pair) ?? 0;
      uses.set(pair, lane + 1);
      return [leg, lane];
    }),
  );
  return legs.map((leg) => ({
    ...curve(
      points[leg.from],
      points[leg.to],
      (lanes.get(leg) ?? 0) * (leg.layer === undefined ? 1 : 0.7),
      zoom,
    ),
    leg,
    // The key says which arrows are new, and so are drawn in. The part shared with the last step stays still.
    key: [leg.layer, leg.position, leg.from, leg.to, leg.tone === 'option'].join(),
  }));
}

/** With more arrows than this they are drawn a tone at a time, and not drawn in: 60 frames a second matter more. */
const MOST_ANIMATED = 16;

export function Arrows({ arrows, zoom }: { arrows: Arrow[]; zoom: number }) {
  const animated = arrows.length <= MOST_ANIMATED;
  return alike(arrows, ({ key, leg }) => (animated ? key : [leg.tone, leg.weight, leg.layer].join())).map(
    ([key, group]) => {
      const { tone, weight = 0, color, dash } = group[0].leg;
      const strong = tone === 'main' || tone === 'alarm';
      const width = zoom * (tone === 'option' ? 0.9 + 3.6 * weight ** 4 : strong ? 3 : 2);
      const style = {
        ...(color && { '--tone': color }),
        ...(tone === 'option' && { opacity: 0.25 + 0.45 * weight ** 2 }),
      } as CSSProperties;
      const d = group.map(({ path }) => path).join('');
      const drawnIn = animated && strong && !dash;
      const line = { d, pathLength: drawnIn ? 1 : undefined };
      return (
        <g key={key} className={`arrow ${tone}${drawnIn ? ' drawn' : ''}`} style={style}>
          {drawnIn && <path className="casing" {...line} strokeWidth={width + 3 * zoom} />}
          <path
            className="shaft"
            {...line}
            strokeWidth={width}
            style={dash ? { strokeDasharray: dash } : undefined}
          />
          <path
            className="head"
            d={group.map(({ middle, angle }) => arrowhead(middle, angle, (zoom + width / 3) / 1.8)).join('')}
          />
        </g>
      );
    },
  );
}
