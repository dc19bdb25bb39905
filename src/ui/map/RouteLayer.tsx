import { useMemo, type CSSProperties } from 'react';
import { clipped } from '../format.ts';
import { routeScene, type Scene } from '../presenters/scene.ts';
import { useHighlight } from '../state/highlight.ts';
import { textWidth } from '../widgets/measure-text.ts';
import type { Size } from '../widgets/use-size.ts';
import { Arrows, arrowsOf } from './Arrows.tsx';
import { around, type Box, type XY } from './geometry.ts';
import { placeLabels } from './labels.ts';
import { badgesOf } from './marks.ts';
import { PlaceTargets, type Picking } from './PlaceTargets.tsx';

export interface Drawing {
  scene: Scene;
  color: string;
  /** The text equivalent of the picture. */
  description: string;
  picking?: Picking;
  closed?: number[];
}

interface Props extends Drawing {
  /** Where each place is, in pixels. */
  exact: XY[];
  names: string[];
  /** The places to draw. */
  places: number[];
  size: Size;
  /** Areas under the map's own controls. */
  reserved?: Box[];
  /** Name every place, and not only those in play. */
  nameAll?: boolean;
}

const centre = ({ x, y, width, height }: Box): XY => ({ x: x + width / 2, y: y + height / 2 });

/** A scene over a set of projected places. It knows nothing of Leaflet, so it serves the blackboard town as well. */
export function RouteLayer({
  scene,
  color,
  description,
  picking,
  closed = [],
  exact,
  names,
  places,
  size,
  reserved = [],
  nameAll,
}: Props) {
  const { width, height, zoom } = size;
  const lit = useHighlight();
  const font = (width < 380 ? 11.5 : 12.5) * zoom;
  const { badges, points } = useMemo(() => badgesOf(scene, exact, zoom), [scene, exact, zoom]);
  const arrows = useMemo(() => arrowsOf(scene.legs, points, zoom), [scene, points, zoom]);
  const inFrame = (place: number) =>
    points[place].x > 0 && points[place].x < width && points[place].y > 0 && points[place].y < height;
  const visible = places.filter(inFrame);
  const boxOf = (place: number) => {
    const box = badges.find((badge) => badge.place === place)?.box ?? around(points[place], 12 * zoom);
    const ring = place === scene.flag?.place ? 10 * zoom : 0;
    return around(points[place], box.width + ring, box.height + ring);
  };

  const { flag } = scene;
  const named = [
    ...badges.map(({ place }) => place),
    ...(lit.route ?? []),
    ...closed,
    ...(nameAll ? places : []),
    lit.place ?? -1,
  ];
  const texts = [
    ...(flag ? [{ place: flag.place, text: flag.text, kind: 'flag' }] : []),
    ...[...new Set(named)]
      .filter((place) => place in points && inFrame(place))
      .map((place) => ({
        place,
        text: [
          clipped(names[place], place === lit.place ? 60 : 30),
          scene.notes?.get(place),
          closed.includes(place) && '(closed)',
        ]
          .filter(Boolean)
          .join(' '),
        kind: badges.find((badge) => badge.place === place)?.tone ?? 'ghost',
      })),
  ];
  const requests = texts.map(({ place, text, kind }) => ({
    anchor: boxOf(place),
    width: textWidth(text, font) + (kind === 'flag' ? 14 : 4),
    height: font + (kind === 'flag' ? 8 : 3),
    essential: kind !== 'ghost',
  }));
  const obstacles = [
    ...badges.map(({ place }) => boxOf(place)),
    ...(nameAll ? places.map(boxOf) : []),
    ...reserved,
  ];
  const routePoints = arrows.filter(({ leg }) => leg.tone !== 'option').flatMap(({ samples }) => samples);
  const boxes = placeLabels(requests, obstacles, routePoints, {
    x: 2,
    y: 2,
    width: width - 4,
    height: height - 4,
  });
  const dots = visible.map((place) => `M${exact[place].x} ${exact[place].y}h0`).join('');
  const litRoute = lit.route?.every((place) => place in points)
    ? arrowsOf(routeScene(lit.route).legs, points, zoom)
    : [];

  return (
    <svg
      data-layer
      className="route-layer"
      width={width}
      height={height}
      role="group"
      aria-label={description}
      style={{ '--method': color } as CSSProperties}
    >
      <g aria-hidden fontSize={font}>
        {scene.halos?.map(
          (weight, place) =>
            weight > 0 && (
              <circle
                key={place}
                className="halo"
                cx={points[place].x}
                cy={points[place].y}
                r={(10 + 32 * Math.sqrt(weight)) * zoom}
              />
            ),
        )}
        <path className="dots-casing" d={dots} strokeWidth={10 * zoom} />
        <path className="dots" d={dots} strokeWidth={7 * zoom} />
        <path className="lit-route" d={litRoute.map(({ path }) => path).join('')} strokeWidth={10 * zoom} />
        <path
          className="leader"
          d={badges
            .map(({ place }) => `M${exact[place].x} ${exact[place].y}L${points[place].x} ${points[place].y}`)
            .join('')}
        />
        <Arrows arrows={arrows} zoom={zoom} />
        {lit.place !== undefined && lit.place in points && (
          <circle className="lit-place" cx={points[lit.place].x} cy={points[lit.place].y} r={17 * zoom} />
        )}
        {flag && <rect className="flag-ring" {...boxOf(flag.place)} rx={16 * zoom} />}
        {badges.toReversed().map(({ place, box, text, tone }) => (
          <g key={place} className={`badge ${tone}`}>
            <rect {...box} rx={box.height / 2} />
            <text {...points[place]} dy="0.36em" fontSize={12 * zoom}>
              {text}
            </text>
          </g>
        ))}
        {closed.map((place) => (
          <path
            key={place}
            className="closed"
            d="M-6-6L6 6M6-6L-6 6"
            transform={`translate(${points[place].x} ${points[place].y}) scale(${zoom})`}
          />
        ))}
        {texts.map(({ place, text, kind }, index) => {
          const fallback =
            place === lit.place
              ? around({ x: points[place].x, y: points[place].y - 24 * zoom }, requests[index].width, font)
              : undefined;
          const box = boxes[index] ?? fallback;
          if (!box) return null;
          const [from, to] = [points[place], centre(box)];
          const near = {
            x: Math.max(box.x, Math.min(box.x + box.width, from.x)),
            y: Math.max(box.y, Math.min(box.y + box.height, from.y)),
          };
          const anchor = requests[index].anchor;
          const reach = Math.hypot(near.x - from.x, near.y - from.y);
          const clear = anchor.width / 2 + 2;
          return (
            <g key={`${kind === 'flag'}:${place}`} className={`label ${kind}`}>
              {reach > clear + 8 && (
                <path
                  className="leader"
                  d={`M${from.x + ((near.x - from.x) * clear) / reach} ${from.y + ((near.y - from.y) * clear) / reach}L${near.x} ${near.y}`}
                />
              )}
              {kind === 'flag' && <rect {...box} rx={4} />}
              <text {...to} dy="0.35em">
                {text}
              </text>
              {kind !== 'flag' && scene.struck?.includes(place) && (
                <path className="strike" d={`M${box.x} ${to.y}h${box.width}`} strokeWidth={1.2 * zoom} />
              )}
            </g>
          );
        })}
      </g>
      <PlaceTargets places={visible} points={points} names={names} zoom={zoom} picking={picking} />
    </svg>
  );
}
