import { useMemo, type CSSProperties, type MouseEvent } from 'react';
import { routeScene, type Scene } from '../../narration/scene.ts';
import { useHighlight } from '../../state/highlight.ts';
import { useHurried } from '../../state/hurry.ts';
import type { Size } from '../../widgets/use-size.ts';
import { Arrows, arrowsOf, loopBoxes, tagBoxes } from './Arrows.tsx';
import { around, cross, type Box, type XY } from './geometry.ts';
import { Labels } from './Labels.tsx';
import { badgesOf } from './marks.ts';
import { PlaceTargets, type Picking } from './PlaceTargets.tsx';

export interface Drawing {
  scene: Scene;
  color: string;
  /** The text equivalent of the picture. */
  description: string;
  picking?: Picking;
  closed?: number[];
  /** Places to name where there is room, besides those in the scene. */
  landmarks?: number[];
}

export interface LayerProps extends Drawing {
  /** Where each place is, in pixels. */
  exact: XY[];
  /** For each leg of a walk, the points that it passes. Without these, legs are curved arrows. */
  lines?: XY[][];
  names: string[];
  /** The places to draw. */
  places: number[];
  size: Size;
  /** Areas under the map's own controls. */
  reserved?: Box[];
  /** Name every place, and not only those in the scene. */
  nameAll?: boolean;
}

/**
 * A scene over a set of projected places. It takes positions in pixels and does not use Leaflet, so Learn's example
 * town uses it too.
 */
export function RouteLayer({
  scene,
  color,
  description,
  picking,
  closed = [],
  landmarks = [],
  exact,
  lines,
  names,
  places,
  size,
  reserved = [],
  nameAll,
}: LayerProps) {
  const { width, height, zoom } = size;
  const lit = useHighlight();
  const hurried = useHurried();
  const { badges, points, crowded } = useMemo(
    () => badgesOf(scene, exact, size, lines !== undefined),
    [scene, exact, size, lines],
  );
  const arrows = useMemo(() => arrowsOf(scene.legs, points, zoom, lines), [scene, points, zoom, lines]);
  const inFrame = (place: number) =>
    points[place].x > 0 && points[place].x < width && points[place].y > 0 && points[place].y < height;
  const visible = places.filter(inFrame);
  const boxOf = (place: number) => {
    const box = badges.find((badge) => badge.place === place)?.box ?? around(points[place], 12 * zoom);
    const ring = place === scene.flag?.place ? 10 * zoom : 0;
    return around(points[place], box.width + ring, box.height + ring);
  };

  const { flag } = scene;
  const named = new Set([
    ...badges.filter(({ small }) => !small).map(({ place }) => place),
    ...(lit.route ?? []),
    ...closed,
    ...(nameAll ? places : []),
    lit.place ?? -1,
    ...(hurried || crowded ? [] : landmarks),
  ]);
  const surroundings = {
    marks: (nameAll ? places : badges.map(({ place }) => place)).map(boxOf),
    reserved: [...reserved, ...tagBoxes(arrows, zoom), ...loopBoxes(arrows, points)],
    routePoints: arrows
      .filter(({ leg }) => leg.tone !== 'option' && !leg.faded)
      .flatMap(({ samples }) => samples),
  };
  const dots = visible.map((place) => `M${exact[place].x} ${exact[place].y}h0`).join('');
  const dot = crowded || badges.some(({ faded }) => faded) ? 4 : 7;
  const litRoute = lit.route?.every((place) => place in points)
    ? arrowsOf(routeScene(lit.route).legs, points, zoom)
    : [];

  /** A click on a name counts as a click on its place. */
  function pickByName({ target }: MouseEvent) {
    const label = (target as Element).closest<SVGElement>('[data-names]');
    if (label) picking?.onPick(Number(label.dataset.names), label);
  }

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
      <g aria-hidden className={picking && 'picking'} onClick={picking && pickByName}>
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
        <path className="dots-casing" d={dots} strokeWidth={(dot + 3) * zoom} />
        <path className="dots" d={dots} strokeWidth={dot * zoom} />
        <path className="lit-route" d={litRoute.map(({ path }) => path).join('')} strokeWidth={10 * zoom} />
        <path
          className="leader"
          d={badges
            .filter(({ small }) => !small)
            .map(({ place }) => `M${exact[place].x} ${exact[place].y}L${points[place].x} ${points[place].y}`)
            .join('')}
        />
        <Arrows arrows={arrows} zoom={zoom} thin={crowded} />
        {[lit, ...(lit.cells ?? [])].map(
          ({ place = -1 }, index) =>
            place in points && (
              <circle
                key={index}
                className="lit-place"
                cx={points[place].x}
                cy={points[place].y}
                r={17 * zoom}
              />
            ),
        )}
        {flag && <rect className="flag-ring" {...boxOf(flag.place)} rx={16 * zoom} />}
        {badges.toReversed().map(({ place, box, text, tone, font, faded }) => (
          <g key={place} className={`badge ${tone}${faded ? ' faded' : ''}`}>
            <rect {...box} rx={box.height / 2} />
            <text {...points[place]} dy="0.36em" fontSize={font}>
              {text}
            </text>
          </g>
        ))}
        <path
          className="crossed"
          d={closed.map((place) => cross(points[place], 6 * zoom)).join('')}
          strokeWidth={2.5 * zoom}
        />
        <Labels
          {...{ scene, badges, names, closed, boxOf, surroundings, size }}
          named={[...named].filter((place) => place in points && inFrame(place))}
          lit={lit.place}
        />
      </g>
      <PlaceTargets
        places={visible}
        points={hurried ? exact : points}
        names={names}
        zoom={zoom}
        picking={picking}
        badges={badges}
      />
    </svg>
  );
}
