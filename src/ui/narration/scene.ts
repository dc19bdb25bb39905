/**
 * The three parts of a route that makes a choice: what is fixed already, the step that is chosen, and the best rest,
 * whose score is read from the trellis. Each has one look in every picture, sum and formula.
 */
export type Part = 'shared' | 'new' | 'rest';

/**
 * How a leg or a stop is drawn. `main` is the route that the step is about, and `alarm` its loops. `parent` is the
 * named route that it leaves, and `ghost` any other route to compare with. `fallen` is what LoopElim cut off. `option`
 * is a place that could be chosen, `barred` a step that is ruled out, and `fault` where a route breaks a rule.
 */
export type Tone = Part | 'main' | 'alarm' | 'parent' | 'ghost' | 'fallen' | 'option' | 'barred' | 'fault';

/** One arrow. It arrives at `to` in `position`. */
export interface Leg {
  from: number;
  to: number;
  position: number;
  tone: Tone;
  /** The name of the route that it belongs to, to write beside it. */
  label?: string;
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

/** One of the places that could stand at a fork. */
export interface Rival {
  place: number;
  position: number;
  /** The stop next to the fork that all its rivals share. There is none where the fork is at the very start or end. */
  hub?: number;
  /** The terms of its sum, in the order of the fork's headings. */
  terms: number[];
  total: number;
  /**
   * `out` may not be taken. `branch` is the best route of a new set, and competes with no other rival. `parent` is a
   * known route that is shown for comparison.
   */
  state: 'wins' | 'loses' | 'out' | 'branch' | 'parent';
  /** How far behind it is, or why it is out. */
  note: string;
  /** The route to highlight while the rival is pointed at. */
  route?: { route: number[]; offset?: number };
}

export interface Fork {
  /** The question that the sums answer. */
  title: string;
  /** Says what the sums are, where they stand in the trellis and could be taken for their rows' own values. */
  brief?: string;
  /** Whether the rivals come after their hub on the route, or before it. */
  side: 'after' | 'before';
  headings: { label: string; part?: Part }[];
  /** The route that the rivals are said to be behind, where that is not the winner. */
  against?: string;
  /** Those that are on show. */
  rivals: Rival[];
  /** What to say of the others. */
  others?: string;
}

/** What one step looks like. The map and the trellis both draw it. */
export interface Scene {
  legs: Leg[];
  stops: Stop[];
  /** Where the step's event is: the position at which its leg arrives. Absent where the event is a whole route. */
  at?: number;
  /** The places at the tip of a route that grows stop by stop. A crowded map moves in close, and keeps these in view. */
  follow?: number[];
  /** The choice that is made, with every rival and its sum. */
  fork?: Fork;
  /** The route was cut, and its stops from this position on stay empty. */
  lost?: number;
  /** Places that may not be chosen in one position. They may still stand elsewhere on the route. */
  struck?: { place: number; position: number }[];
  /** A flag on one stop, such as the divergence point. */
  flag?: { place: number; position: number; text: string };
  /** For each place, the size of the ring that shows its penalty in branch and bound, from 0 to 1. */
  halos?: number[];
  /** Text after a place's name. */
  notes?: Map<number, string>;
}

export const EMPTY_SCENE: Scene = { legs: [], stops: [] };

/** The stops of the scene's route, without the places that are only named. */
export function numberedStops({ stops }: Scene): Stop[] {
  return stops.filter(({ position }) => position !== undefined);
}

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

/** Gives a route's legs and stops the looks of their parts. A stop that loops or breaks a rule keeps its own. */
export function inParts(scene: Scene, position: number, side: Fork['side']): Scene {
  const sign = side === 'after' ? 1 : -1;
  const partAt = (t: number): Part =>
    t === position ? 'new' : sign * t < sign * position ? 'shared' : 'rest';
  return {
    ...scene,
    at: side === 'after' ? position : position + 1,
    legs: scene.legs.map((leg) => ({ ...leg, tone: partAt(leg.position - (side === 'after' ? 0 : 1)) })),
    stops: scene.stops.map((stop) =>
      stop.tone === 'main' && stop.position !== undefined ? { ...stop, tone: partAt(stop.position) } : stop,
    ),
  };
}

/** Puts a named route behind a scene, where it differs from it. Its name stands by the leg that arrives at `position`. */
export function overParent(scene: Scene, stops: number[], name: string, position: number): Scene {
  const both = over(scene, stops);
  const behind = both.legs.filter((leg) => !scene.legs.includes(leg));
  const named = behind.find((leg) => leg.position === position) ?? behind.at(-1);
  const legs = behind.map((leg): Leg => ({
    ...leg,
    tone: 'parent',
    label: leg === named ? name : undefined,
  }));
  return { ...both, legs: [...legs, ...scene.legs] };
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
