import type { Scene, Stop } from './scene.ts';

/** Up to this many stops, a map can show all of a route at full strength. */
export const MOST_UNFADED = 8;

/**
 * On a route of this `length`, fades all but the event: the legs that arrive at `scene.at`, and the stops at their ends.
 * Options and barred steps stay in front, and so do the stops that loop or break a rule. Only the named options keep
 * their arrows, in grey, since thin ones in the route's colour would look like its faded legs.
 */
export function spotlight(scene: Scene, length: number): Scene {
  const { at, flag, notes } = scene;
  if (at === undefined || length <= MOST_UNFADED) return scene;
  const ends = scene.legs.flatMap(({ to, from, position, tone }) =>
    position === at && tone !== 'option' ? [from, to] : [],
  );
  const near = (position: number) => position === at || position === at - 1;
  const stopInFront = ({ place, position, tone }: Stop) =>
    (tone !== 'main' && tone !== 'ghost') ||
    notes?.has(place) ||
    (position === undefined ? ends.includes(place) : near(position));
  const named = scene.stops.filter(({ tone }) => tone === 'option').map(({ place }) => place);
  return {
    ...scene,
    legs: scene.legs.flatMap((leg) => {
      if (leg.tone === 'option') return named.includes(leg.to) ? { ...leg, color: 'var(--ink-soft)' } : [];
      return leg.position === at || leg.tone === 'barred' ? leg : { ...leg, faded: true };
    }),
    stops: scene.stops.map((stop) => (stopInFront(stop) ? stop : { ...stop, faded: true })),
    flag: flag && near(flag.position) ? flag : undefined,
  };
}
