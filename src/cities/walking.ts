import { sum } from '../common/numbers.ts';
import type { Walks } from './city.ts';
import { distanceKm } from './geo.ts';
import { keyOf, NO_PATH, type Point } from './streets.ts';

export interface Walkable {
  places: Point[];
  walks?: Walks;
}

/** How far apart places are on foot. Everything that plans or times a walk asks this, and never measures for itself. */
export interface Walking {
  km(from: number, to: number): number;
  /** Infinity where no path joins the two places. */
  exactMinutes(from: number, to: number): number;
  /** Whole minutes, so that a timeline adds up as it is shown. */
  minutes(from: number, to: number): number;
  /** Whether a walk's time is only an estimate, in a city where others are measured. */
  isGuess(from: number, to: number): boolean;
  /** The measured length of a walk, if there is one. */
  measuredKm(from: number, to: number): number | undefined;
  /** Where the figures for a walk through these places come from, in a sentence or two. */
  describe(path?: number[]): string;
}

const KM_PER_HOUR = 4.8;
export const MINUTES_PER_KM = 60 / KM_PER_HOUR;
/** Streets are about this much longer than the straight line. */
const DETOUR = 1.3;
const ESTIMATE = `${DETOUR} times the straight line, at ${KM_PER_HOUR} km/h`;

const legsOf = (path: number[]) => path.slice(1).map((to, t) => [path[t], to] as const);

/** A city's measured walks, and an estimate for any that has not been measured. */
export function walkingIn({ places, walks }: Walkable): Walking {
  const rowOfKey = new Map(walks?.keys.map((key, row) => [key, row]));
  const rows = places.map((place) => rowOfKey.get(keyOf(place)));
  function known(table: Walks['metres'], from: number, to: number): number | undefined {
    const [row, column] = [rows[from], rows[to]];
    return row === undefined || column === undefined ? undefined : (table?.[row][column] ?? undefined);
  }
  function measuredKm(from: number, to: number): number | undefined {
    const metres = known(walks?.metres, from, to);
    return metres === undefined || metres === NO_PATH ? undefined : metres / 1000;
  }
  const km = (from: number, to: number) =>
    measuredKm(from, to) ?? DETOUR * distanceKm(places[from], places[to]);
  function exactMinutes(from: number, to: number): number {
    const seconds = known(walks?.seconds, from, to);
    if (seconds === undefined) return MINUTES_PER_KM * km(from, to);
    return seconds === NO_PATH ? Infinity : seconds / 60;
  }
  const isGuess = (from: number, to: number) =>
    walks !== undefined && known(walks.seconds, from, to) === undefined;
  function describe(path: number[] = []): string {
    if (!walks) return `Walks are estimates: ${ESTIMATE}.`;
    const guesses = legsOf(path).some(([from, to]) => isGuess(from, to));
    return [
      walks.source === 'streets'
        ? 'Walks are measured along the streets.'
        : 'Travel times are from your own table.',
      !walks.metres && `Walking distances are ${DETOUR} times the straight line.`,
      guesses && `Those marked "about" are estimates, at ${KM_PER_HOUR} km/h.`,
    ]
      .filter(Boolean)
      .join(' ');
  }
  return {
    km,
    exactMinutes,
    measuredKm,
    isGuess,
    describe,
    minutes: (from, to) => Math.ceil(exactMinutes(from, to)),
  };
}

/** The distances that the algorithm views show: along the streets where they are measured, and else in straight lines. */
export function legsKm(city: Walkable, path: number[]): number[] {
  const walking = city.walks && walkingIn(city);
  return legsOf(path).map(
    ([from, to]) => walking?.measuredKm(from, to) ?? distanceKm(city.places[from], city.places[to]),
  );
}

export function pathKm(city: Walkable, path: number[]): number {
  return sum(legsKm(city, path));
}

/** What kind of distance `pathKm` gives, for these paths or for the city as a whole. It can follow "km" or "Distances are". */
export function distanceKind(city: Walkable, ...paths: number[][]): string {
  if (!city.walks?.metres) return 'in straight lines';
  const walking = walkingIn(city);
  const kind = city.walks.source === 'streets' ? 'along streets' : 'from your table';
  return paths.flatMap(legsOf).every(([from, to]) => walking.measuredKm(from, to) !== undefined)
    ? kind
    : `partly ${kind}`;
}
