import type { CSSProperties } from 'react';
import { keyedGroups } from '../../../common/group-by.ts';
import type { Leg } from '../../narration/scene.ts';
import { useHurried } from '../../state/hurry.ts';
import { along, arrowhead, cross, curve, type XY } from './geometry.ts';

/** `count` is set on the one curve of a step that is taken too often to draw each time. */
export type Arrow = ReturnType<typeof curve> & { leg: Leg; key: string; count?: { times: number; at: XY } };

/** More curves than this between two places are only a blot. */
const MOST_LANES = 3;

const isFaint = ({ tone }: Leg) => tone === 'ghost' || tone === 'option';

/** Which of the legs between one pair of places to draw, from the innermost curve out. */
function lanesOf(legs: Leg[]): { leg: Leg; times?: number }[] {
  // The event, or an option, stands in for the faded uses of its step.
  const inFront = legs.filter(({ faded }) => !faded);
  const taken = (inFront.length > 0 ? inFront : legs).filter((leg) => !isFaint(leg));
  // A map shows no positions, so a faint leg says nothing new where the step is drawn already.
  if (taken.length === 0) return [{ leg: inFront.at(-1) ?? legs[legs.length - 1] }];
  return keyedGroups(taken, ({ layer }) => String(layer)).flatMap(([, ofRoute]) =>
    ofRoute.length <= MOST_LANES
      ? ofRoute.map((leg) => ({ leg }))
      : [{ leg: ofRoute[ofRoute.length - 1], times: inFront.length > 0 ? ofRoute.length : undefined }],
  );
}

/** Curves for a scene's legs. A step taken twice gets a wider curve the second time, so that it is not hidden.
 * Given `lines`, one for each position after the first, the legs follow those instead. */
export function arrowsOf(legs: Leg[], points: XY[], zoom: number, lines?: XY[][]): Arrow[] {
  const drawn = new Map(
    keyedGroups(legs, ({ from, to }) => `${from}:${to}`).flatMap(([, between]) =>
      lanesOf(between).map(({ leg, times }, lane) => [leg, { lane, times }] as const),
    ),
  );
  // Faded legs come first, and so lie underneath.
  return legs
    .toSorted((a, b) => Number(!a.faded) - Number(!b.faded))
    .flatMap((leg) => {
      const spot = drawn.get(leg);
      if (!spot) return [];
      const { lane, times } = spot;
      const line = lines?.at(leg.position - 1);
      // A straight way there and a straight way back would hide each other.
      const retraced = line?.length === 2 && legs.some(({ from, to }) => from === leg.to && to === leg.from);
      const shape =
        line && !retraced
          ? along([points[leg.from], ...line.slice(1, -1), points[leg.to]], zoom)
          : curve(points[leg.from], points[leg.to], lane * (leg.layer === undefined ? 1 : 0.7), zoom);
      const { middle, outwards } = shape;
      const at = { x: middle.x + 17 * zoom * outwards.x, y: middle.y + 14 * zoom * outwards.y };
      return {
        ...shape,
        leg,
        count: times ? { times, at } : undefined,
        // The key says which arrows are new, and so are drawn in. The part shared with the last step stays still.
        key: [leg.layer, leg.position, leg.from, leg.to, isFaint(leg) && leg.tone].join(),
      };
    });
}

/** When steps are hurried, or with more arrows than this, they are drawn a tone at a time, and not drawn in: 60 frames a second matter more. */
const MOST_ANIMATED = 16;

export function Arrows({ arrows, zoom, thin }: { arrows: Arrow[]; zoom: number; thin: boolean }) {
  const animated = !useHurried() && arrows.filter(({ leg }) => !leg.faded).length <= MOST_ANIMATED;
  return keyedGroups(arrows, ({ key, leg }) =>
    animated && !leg.faded ? key : [leg.tone, leg.weight, leg.layer, leg.faded].join(),
  ).map(([key, group]) => {
    const { tone, weight = 0, color, dash, faded } = group[0].leg;
    const strong = tone === 'main' || tone === 'alarm' || tone === 'fault';
    const width =
      zoom *
      (tone === 'option' ? 0.9 + 3.6 * weight ** 4 : strong ? 3 : 2) *
      (faded || (thin && tone !== 'alarm') ? 0.5 : 1);
    const style = {
      ...(color && { '--tone': color }),
      ...(tone === 'option' && { opacity: 0.25 + 0.45 * weight ** 2 }),
    } as CSSProperties;
    const d = group.map(({ path }) => path).join('');
    const drawnIn = animated && strong && !dash && !faded;
    const line = { d, pathLength: drawnIn ? 1 : undefined };
    return (
      <g key={key} className={`arrow ${tone}${drawnIn ? ' drawn' : faded ? ' faded' : ''}`} style={style}>
        {drawnIn && <path className="casing" {...line} strokeWidth={width + 3 * zoom} />}
        <path
          className="shaft"
          {...line}
          strokeWidth={width}
          style={dash ? { strokeDasharray: dash } : undefined}
        />
        <path
          className="head"
          d={group
            .map(({ middle, angle }) =>
              tone === 'barred'
                ? cross(middle, 6 * zoom)
                : arrowhead(middle, angle, (zoom + width / 3) / (faded || thin ? 2.2 : 1.8)),
            )
            .join('')}
          strokeWidth={tone === 'barred' ? 2.5 * zoom : 1.5}
        />
        {group.map(
          ({ key: own, count }) =>
            count && (
              <text
                key={own}
                className="times"
                {...count.at}
                dy="0.35em"
                fontSize={12 * zoom}
              >{`×${count.times}`}</text>
            ),
        )}
      </g>
    );
  });
}
