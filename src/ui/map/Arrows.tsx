import type { CSSProperties } from 'react';
import type { Leg } from '../presenters/scene.ts';
import { curve, type XY } from './geometry.ts';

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

export function Arrows({ arrows, zoom }: { arrows: Arrow[]; zoom: number }) {
  return arrows.map(({ leg, key, path, middle, angle }) => {
    const { tone, weight = 0, color, dash } = leg;
    const solid = (tone === 'main' || tone === 'alarm') && !dash;
    const width =
      zoom * (tone === 'option' ? 0.9 + 3.6 * weight ** 4 : tone === 'main' || tone === 'alarm' ? 3 : 2);
    const style = {
      ...(color && { '--tone': color }),
      ...(tone === 'option' && { opacity: 0.25 + 0.45 * weight ** 2 }),
    } as CSSProperties;
    return (
      <g key={key} className={`arrow ${tone}`} style={style}>
        {solid && <path className="casing drawn" d={path} pathLength={1} strokeWidth={width + 3 * zoom} />}
        <path
          className={solid ? 'shaft drawn' : 'shaft'}
          d={path}
          pathLength={solid ? 1 : undefined}
          strokeWidth={width}
          style={dash ? { strokeDasharray: dash } : undefined}
        />
        <path
          className="head"
          d="M-5 -5.5L6 0L-5 5.5L-2.5 0Z"
          transform={`translate(${middle.x} ${middle.y}) rotate(${angle}) scale(${(zoom + width / 3) / 1.8})`}
        />
      </g>
    );
  });
}
