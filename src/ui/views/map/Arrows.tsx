import type { CSSProperties } from 'react';
import { keyedGroups } from '../../../common/group-by.ts';
import type { Leg, Tone } from '../../narration/scene.ts';
import { useHurried } from '../../state/hurry.ts';
import { textWidth } from '../../widgets/measure-text.ts';
import { along, around, arrowhead, cross, curve, type Box, type XY } from './geometry.ts';

/** `tag` stands beside the curve: the name of its route, or how often a step is taken that is drawn only once. */
export type Arrow = ReturnType<typeof curve> & { leg: Leg; key: string; tag?: { text: string; at: XY } };

/** More curves than this between two places cannot be told apart. */
const MOST_LANES = 3;

const isFaint = ({ tone }: Leg) => tone === 'ghost' || tone === 'option' || tone === 'parent';
const isPart = ({ tone }: Leg) => tone === 'shared' || tone === 'new' || tone === 'rest';

/** The width of each kind of line. The step that is chosen is the boldest mark in any picture. */
export const WIDTHS: Record<Tone, number> = {
  main: 3,
  alarm: 3,
  fault: 3,
  shared: 3.5,
  new: 6,
  rest: 4,
  parent: 7,
  ghost: 2,
  fallen: 2,
  option: 1.6,
  barred: 2,
};

/** Which of the legs between one pair of places to draw, from the innermost curve out. */
function lanesOf(legs: Leg[]): { leg: Leg; times?: number }[] {
  // If a step is drawn at full strength, its faded copies are left out.
  const inFront = legs.filter(({ faded }) => !faded);
  const taken = (inFront.length > 0 ? inFront : legs).filter((leg) => !isFaint(leg));
  // A map shows no positions, so a faint leg says nothing new where the step is drawn already.
  if (taken.length === 0)
    return [{ leg: legs.find(({ label }) => label) ?? inFront.at(-1) ?? legs[legs.length - 1] }];
  // A named route stays in sight, even where the route in front takes the same step at another time.
  const named = legs.filter(({ label }) => label).map((leg) => ({ leg }));
  const lanes = keyedGroups(taken, (leg) => `${leg.layer}:${isPart(leg) && leg.tone}`).flatMap(
    ([, ofRoute]) =>
      ofRoute.length <= (isPart(ofRoute[0]) ? 1 : MOST_LANES)
        ? ofRoute.map((leg) => ({ leg }))
        : [{ leg: ofRoute[ofRoute.length - 1], times: inFront.length > 0 ? ofRoute.length : undefined }],
  );
  return [...lanes, ...named];
}

/** The boxes that the arrows' tags cover. */
export function tagBoxes(arrows: Arrow[], zoom: number): Box[] {
  return arrows.flatMap(({ tag }) => (tag ? around(tag.at, textWidth(tag.text, 13 * zoom), 15 * zoom) : []));
}

/** The boxes that steps from a place to itself cover, above their places' own marks. */
export function loopBoxes(arrows: Arrow[], points: XY[]): Box[] {
  return arrows.flatMap(({ leg: { from, to }, middle }) => {
    const tall = points[from].y - middle.y;
    return from === to ? around({ x: middle.x, y: middle.y + 0.3 * tall }, 0.8 * tall, 0.7 * tall) : [];
  });
}

/** A spot beside a curve. A negative `reach` is on its inner side. */
function besideOf({ middle, outwards }: ReturnType<typeof curve>, reach: number, zoom: number): XY {
  return { x: middle.x + reach * zoom * outwards.x, y: middle.y + Math.sign(reach) * 15 * zoom * outwards.y };
}

/** Moves a route's name to the side of its arrow where it is furthest from the other arrows. */
function withClearName(arrow: Arrow, all: Arrow[], zoom: number): Arrow {
  const others = all.flatMap((other) => (other === arrow || other.leg.faded ? [] : other.samples));
  const room = ({ x, y }: XY) => Math.min(...others.map((at) => Math.hypot((at.x - x) / 2, at.y - y)));
  const [outer, inner] = [42, -42].map((reach) => besideOf(arrow, reach, zoom));
  return { ...arrow, tag: arrow.tag && { ...arrow.tag, at: room(inner) > room(outer) ? inner : outer } };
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
  const arrows = legs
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
      const text = leg.label ?? (times && `×${times}`);
      return {
        ...shape,
        leg,
        tag: text ? { text, at: besideOf(shape, 17, zoom) } : undefined,
        // The key says which arrows are new, and so are animated. The part shared with the last step stays still.
        key: [
          leg.layer,
          leg.position,
          leg.from,
          leg.to,
          (isFaint(leg) || leg.tone === 'new' || leg.tone === 'fallen') && leg.tone,
        ].join(),
      };
    });
  return arrows.map((arrow) => (arrow.leg.label ? withClearName(arrow, arrows, zoom) : arrow));
}

/**
 * When steps are hurried, or with more arrows than this, all arrows of one tone share a path and are not animated, to
 * keep 60 frames a second.
 */
const MOST_ANIMATED = 16;

export function Arrows({ arrows, zoom, thin }: { arrows: Arrow[]; zoom: number; thin: boolean }) {
  const animated = !useHurried() && arrows.filter(({ leg }) => !leg.faded).length <= MOST_ANIMATED;
  const lines = keyedGroups(arrows, ({ key, leg }) =>
    animated && !leg.faded ? key : [leg.tone, leg.layer, leg.faded].join(),
  ).map(([key, group]) => {
    const { tone, color, dash, faded } = group[0].leg;
    const strong = ['main', 'alarm', 'fault', 'shared', 'new'].includes(tone);
    const width = zoom * WIDTHS[tone] * (faded || (thin && tone !== 'alarm') ? 0.5 : 1);
    const style = { '--tone': color } as CSSProperties;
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
                : arrowhead(
                    middle,
                    angle,
                    (zoom + Math.min(width, 4.5 * zoom) / 3) / (faded || thin ? 2.2 : 1.8),
                  ),
            )
            .join('')}
          strokeWidth={tone === 'barred' ? 2.5 * zoom : 1.5}
        />
      </g>
    );
  });
  // The tags come last, so that no line covers one.
  const tags = arrows.map(
    ({ key, tag, leg }) =>
      tag && (
        <g key={key} className={`arrow ${leg.tone}`} style={{ '--tone': leg.color } as CSSProperties}>
          <text className="times" {...tag.at} dy="0.35em" fontSize={13 * zoom}>
            {tag.text}
          </text>
        </g>
      ),
  );
  return (
    <>
      {lines}
      {tags}
    </>
  );
}
