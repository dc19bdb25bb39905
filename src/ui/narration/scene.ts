/** `main` is the route in question, `alarm` its loops, `ghost` something to compare with, `fallen` what was cut off,
 * `barred` a step that is ruled out, and `fault` where a route breaks a rule. */
export type Tone = 'main' | 'alarm' | 'ghost' | 'fallen' | 'option' | 'barred' | 'fault';

/** One arrow. It arrives at `to` in `position`. */
export interface Leg {
  from: number;
  to: number;
  position: number;
  tone: Tone;
  /** For an option: how good it is, from 0 to 1. */
  weight?: number;
  /** For routes that share a picture: each has a colour, a dash pattern and a curve of its own. */
  color?: string;
  dash?: string;
  layer?: number;
  /** It is no part of the event, so a map draws it thin and pale. */
  faded?: boolean;
}

export interface Stop {
  place: number;
  /** Absent for a place that is named but has no number. */
  position?: number;
  tone: Tone;
  /** It is no part of the event, so a map draws it small and does not name it. */
  faded?: boolean;
}

/** What one step looks like. The map and the trellis both draw it. */
export interface Scene {
  legs: Leg[];
  stops: Stop[];
  /** Where the step's event is: the position at which its leg arrives. Absent where the event is a whole route. */
  at?: number;
  /** The places at the tip of a route that grows stop by stop. A crowded map moves in close, and keeps these in view. */
  follow?: number[];
  /** What each place would add, if it were chosen in position `at`. */
  offers?: { place: number; gain: number }[];
  /** Places that may not be chosen. */
  struck?: number[];
  /** Trellis cells that are ruled out. */
  barred?: { place: number; position: number }[];
  /** A flag on one stop, such as the divergence point. */
  flag?: { place: number; position: number; text: string };
  /** A weight from 0 to 1 for each place. */
  halos?: number[];
  /** Text after a place's name. */
  notes?: Map<number, string>;
}

export const EMPTY_SCENE: Scene = { legs: [], stops: [] };

export function repeatedPlaces(stops: number[]): number[] {
  return [...new Set(stops.filter((place, t) => stops.indexOf(place) < t))];
}

/** A run of stops that begins in position `offset`. `tone` may depend on the position. */
export function routeScene(
  stops: number[],
  tone: Tone | ((position: number) => Tone) = 'main',
  offset = 0,
): Scene {
  const toneAt = (index: number) => (typeof tone === 'string' ? tone : tone(offset + index));
  return {
    legs: stops.slice(1).map((to, index) => ({
      from: stops[index],
      to,
      position: offset + index + 1,
      tone: toneAt(index + 1),
    })),
    stops: stops.map((place, index) => ({ place, position: offset + index, tone: toneAt(index) })),
  };
}

/** A route whose event is its newest stop. */
export function growingScene(stops: number[]): Scene {
  return { ...routeScene(stops), at: stops.length - 1, follow: stops.slice(-2) };
}

/** A run of stops with every return to an earlier one in the alarm colour. The states of an HMM may repeat, so they get none. */
export function loopScene(stops: number[], format?: { probabilities: boolean }, offset = 0): Scene {
  const returns = (index: number) => !format?.probabilities && stops.indexOf(stops[index]) < index;
  return routeScene(stops, (position) => (returns(position - offset) ? 'alarm' : 'main'), offset);
}

/** A route with only some positions in front. The rest fades back, but its loops keep the alarm colour. */
export function partlyFaded({ legs, stops }: Scene, inFront: (position: number) => boolean): Scene {
  return {
    legs: legs.map((leg) =>
      leg.tone === 'alarm' || (inFront(leg.position) && inFront(leg.position - 1))
        ? leg
        : { ...leg, tone: 'ghost' },
    ),
    stops: stops.map((stop) =>
      stop.tone === 'alarm' || inFront(stop.position ?? 0) ? stop : { place: stop.place, tone: 'ghost' },
    ),
  };
}

/** Puts other routes behind a scene, unnumbered, where they differ from it. */
export function over(scene: Scene, ...behind: number[][]): Scene {
  const keyOf = ({ from, to, position }: Leg) => `${position}:${from}:${to}`;
  const ghosts = new Map(
    behind.flatMap((stops) => routeScene(stops, 'ghost').legs).map((leg) => [keyOf(leg), leg]),
  );
  for (const leg of scene.legs) ghosts.delete(keyOf(leg));
  const named = [...new Set(behind.flat())].map((place): Stop => ({ place, tone: 'ghost' }));
  return { ...scene, legs: [...ghosts.values(), ...scene.legs], stops: [...named, ...scene.stops] };
}
