import { count, listed } from '../../common/format.ts';
import { range, sum } from '../../common/numbers.ts';
import { routeInto, routeOnFrom } from '../../decoding/passes.ts';
import { tied, type Formatter } from './formatter.ts';
import type { Direction, Replay } from './frame.ts';
import type { Fork, Leg, Rival, Scene, Stop } from './scene.ts';

// A choice, drawn with its rivals and their sums. Viterbi's cells, Greedy's picks and list Viterbi's detours all use it.

/** More rivals than this cannot be read at a glance. */
export const MOST_RIVALS = 4;
const MOST_OUT = 2;

export type Entrant = Omit<Rival, 'total' | 'state' | 'note'> & {
  /** Why it may not be taken, if it may not. */
  out?: string;
};

interface Contest extends Omit<Fork, 'rivals' | 'others'> {
  entrants: Entrant[];
  /** The place that the method chose. */
  winner?: number;
  /** The score that rivals are said to be behind. By default it is the winner's. */
  mark?: number;
  /** A place that stays on show, however many others are out. */
  kept?: number;
}

/**
 * Orders the rivals by their sums, and keeps those that explain the choice: the best that may not be taken, the winner,
 * and the next best.
 */
export function forkOf({ entrants, winner, mark, kept, ...fork }: Contest, format: Formatter): Fork {
  const totalOf = ({ terms }: Entrant) => sum(terms);
  const standing = ({ place, out }: Entrant) => (out ? 0 : place === winner ? 1 : 2);
  const all = entrants
    .filter((entrant) => Number.isFinite(totalOf(entrant)))
    .sort((a, b) => (tied(totalOf(a), totalOf(b)) ? standing(a) - standing(b) : totalOf(b) - totalOf(a)));
  const open = all.filter(({ out }) => !out);
  const above = open.length > 0 ? all.slice(0, all.indexOf(open[0])) : [];
  // One rival more is easier to read than a note that there is one more.
  const most = all.length === MOST_RIVALS + 1 ? all.length : MOST_RIVALS;
  const hidden =
    all.length > most
      ? above.toSorted((a, b) => Number(b.place === kept) - Number(a.place === kept)).slice(MOST_OUT)
      : [];
  const shown = all.filter((entrant) => !hidden.includes(entrant)).slice(0, most);
  const lower = all.length - hidden.length - shown.length;
  const best = mark ?? totalOf(open.at(0) ?? all.at(0) ?? { place: 0, position: 0, terms: [] });
  return {
    ...fork,
    rivals: shown.map(({ out, ...entrant }) => {
      const total = totalOf(entrant);
      const wins = !out && entrant.place === winner;
      const leads = mark === undefined && entrant.place === open.at(0)?.place;
      const note = out ?? (leads ? 'highest' : format.behind(total, best));
      return { ...entrant, total, note, state: out ? 'out' : wins ? 'wins' : 'loses' };
    }),
    others: listed([
      ...(hidden.length > 0 ? [`${count(hidden.length)} more struck out`] : []),
      ...(lower > 0 ? [`${count(lower)} more that are no higher`] : []),
    ]),
  };
}

export const RIVAL_TONES = {
  wins: 'new',
  branch: 'new',
  loses: 'option',
  out: 'parent',
  parent: 'parent',
} as const;

function legOf({ place, position, hub, state }: Rival, side: Fork['side']): Leg[] {
  if (hub === undefined) return [];
  const tone = state === 'out' ? 'barred' : RIVAL_TONES[state];
  return side === 'after'
    ? [{ from: hub, to: place, position, tone }]
    : [{ from: place, to: hub, position: position + 1, tone }];
}

/** Adds a fork to a scene: an arrow for each rival that has none yet, and its sum beside its name. */
export function withFork(scene: Scene, fork: Fork, format: Formatter): Scene {
  const { rivals, side } = fork;
  const isDrawn = (leg: Leg) =>
    scene.legs.some(
      ({ from, to, position }) => from === leg.from && to === leg.to && position === leg.position,
    );
  const totals = format.scores(rivals.map(({ total }) => total));
  // A place that is struck out here may stand elsewhere on the route, and there it must not look wrong.
  const onRoute = (place: number) =>
    scene.stops.some((stop) => stop.place === place && stop.position !== undefined);
  // A map shows no positions. Where a place may follow itself, a sum beside its name would be read as its own value.
  const follows = rivals.some(({ place, hub }) => place === hub);
  const isPlain = ({ state, place }: Rival) => !follows && (state !== 'out' || !onRoute(place));
  return {
    ...scene,
    fork,
    legs: [...rivals.flatMap((rival) => legOf(rival, side)).filter((leg) => !isDrawn(leg)), ...scene.legs],
    stops: [...scene.stops, ...rivals.map(({ place }): Stop => ({ place, tone: 'option' }))],
    struck: rivals.filter(({ state }) => state === 'out'),
    // One place can be the branch of several sets, and then the highest sum is written.
    notes: new Map([
      ...rivals
        .map((rival, index) => ({
          ...rival,
          text: `(${totals[index]}${rival.state === 'out' ? `, ${rival.note}` : ''})`,
        }))
        .filter(isPlain)
        .sort((a, b) => a.total - b.total)
        .map(({ place, text }) => [place, text] as const),
      ...(scene.notes ?? []),
    ]),
  };
}

/** The choice that gave a trellis cell its value. A cell in the column where its pass begins has none. */
export function cellFork(
  { trellis, passes, format }: Replay,
  direction: Direction,
  { position, place }: { position: number; place: number },
): Fork | undefined {
  const { size, length } = trellis;
  const forward = direction === 'forward';
  const beside = position + (forward ? -1 : 1);
  if (!passes || beside < 0 || beside >= length) return undefined;
  const pass = passes[direction];
  const entrants = range(size).flatMap((other): Entrant[] => {
    const value = pass.value[beside * size + other];
    const [from, to, arrival] = forward ? [other, place, position] : [place, other, beside];
    const parts = [trellis.edge[from * size + to], trellis.node[arrival * size + to]];
    const step = format.probabilities ? parts : [sum(parts)];
    if (!Number.isFinite(value + sum(step))) return [];
    const route = forward
      ? { route: [...routeInto(pass, size, beside, other), place] }
      : { route: [place, ...routeOnFrom(pass, size, beside, other)], offset: position };
    return [
      {
        place: other,
        position: beside,
        hub: place,
        terms: forward ? [value, ...step] : [...step, value],
        route,
      },
    ];
  });
  const step = (format.probabilities ? ['transition', 'emission'] : ['this step']).map(
    (label) => ({ label, part: 'new' }) as const,
  );
  const name = format.name(place);
  return forkOf(
    {
      title: forward
        ? format.say`Which is the best way to reach ${name} at stop ${position + 1}?`
        : format.say`Which is the best ending after ${name} at stop ${position + 1}?`,
      brief: forward ? `ways to reach ${name}` : `ways on from ${name}`,
      side: forward ? 'before' : 'after',
      headings: forward
        ? [{ label: 'best beginning', part: 'rest' }, ...step]
        : [...step, { label: 'best ending', part: 'rest' }],
      entrants,
      winner: pass.link[position * size + place],
    },
    format,
  );
}
