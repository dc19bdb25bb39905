// The end of the tour: a planned day beside the obvious one. It says so when the plan gains nothing, or loses.
import { bestKnown, hasRoutes, type City } from '../../../../cities/city.ts';
import { townOf } from '../../../../cities/stays.ts';
import { walkingIn } from '../../../../cities/walking.ts';
import { dayName } from '../../../../common/day-names.ts';
import { clockTime, km, listed, plural, sentences } from '../../../../common/format.ts';
import { lockedDoors } from '../../../../planning/doors.ts';
import { obviousWalk } from '../../../../planning/obvious-walk.ts';
import { DEFAULT_AT, type Request } from '../../../../planning/request.ts';
import type { Scene } from '../../../narration/scene.ts';
import { walkOf, type Slide, type Walk } from './slides.ts';

type Figures = Pick<Walk, 'sights' | 'km'>;

/** The plan against the obvious walk, in sights and kilometres. A gain is never told without its cost. */
export function verdictOn(plan: Figures, obvious: Figures): string {
  const more = plan.sights - obvious.sights;
  const saved = (obvious.km ?? 0) - (plan.km ?? 0);
  const sights = (by: number) =>
    `sees ${Math.abs(by)} ${by > 0 ? 'more' : 'fewer'} ${Math.abs(by) === 1 ? 'sight' : 'sights'}`;
  const walks = (by: number) => `walks ${km(Math.abs(by))} ${by > 0 ? 'less' : 'more'}`;
  const parts = (sign: number) =>
    [sign * more > 0 && sights(Math.abs(more)), sign * saved > 0 && walks(Math.abs(saved))]
      .filter(Boolean)
      .join(' and ');
  const [gains, losses] = [parts(1), parts(-1)];
  if (!gains) return losses ? `Here the obvious way wins: it ${losses}` : 'Here the plan gains nothing';
  return `The plan ${gains}${losses && `, but ${more < 0 ? sights(more) : walks(saved)}`}`;
}

function topSightsNote(city: City): string {
  if (hasRoutes(city))
    return `The top sights are those with the most ${city.source === 'simulated' ? 'simulated ' : ''}visits.`;
  return city.places.some(({ rating }) => rating !== undefined)
    ? 'The top sights are those with the best ratings.'
    : 'With no trips and no ratings, the top sights are the first in the list of places.';
}

/** The same walk with its locked doors counted, and marked on its map. */
function withDoors(city: City, request: Request, walk: Walk): Walk {
  if (!request.day || !request.timetable?.places.some(Boolean)) return walk;
  const locked = lockedDoors(townOf(city), request, walk.stops);
  const scene: Scene = {
    ...walk.scene,
    stops: walk.scene.stops.map((stop) => (locked.includes(stop.place) ? { ...stop, tone: 'fault' } : stop)),
    notes: new Map(locked.map((place) => [place, '(locked door)'])),
  };
  const name = locked.length > 0 ? `${walk.name} (${plural(locked.length, 'locked door')})` : walk.name;
  return { ...walk, name, scene, locked: locked.length, sights: walk.sights - locked.length };
}

/** `planned` is the best walk that the planner found for this request, which has hours. It `wins` if it gains at no cost. */
export function lastSlide(
  city: City,
  request: Request,
  planned: number[],
  proven: boolean,
): Slide & { wins: boolean } {
  const names = (places: number[]) => listed(places.map((place) => city.places[place].name));
  const usual = obviousWalk(townOf(city), bestKnown(city), request);
  const obvious = withDoors(
    city,
    request,
    walkOf(city, 'The obvious way: top sights, nearest first', usual, 'var(--ink-soft)'),
  );
  const plan = walkOf(city, 'The plan', planned, 'var(--accent)');
  const added = planned.filter((place) => !usual.includes(place));
  const dropped = usual.filter((place) => !planned.includes(place));
  const changes = [
    dropped.length > 0 && `leaves out ${names(dropped)}`,
    added.length > 0 && `adds ${names(added)}`,
  ].filter(Boolean);
  const order = planned.join() === usual.join() ? 'the same order' : 'another order';
  const change = changes.join(', and ') || `visits the same ${plural(plan.sights, 'sight')} in ${order}`;
  const margins = [plan.sights - obvious.sights, (obvious.km ?? 0) - (plan.km ?? 0)];
  return {
    wins: Math.min(...margins) >= 0 && Math.max(...margins) > 0,
    title: verdictOn(plan, obvious),
    text: `The same search can plan a day. In ${plural(request.hours ?? 0, 'hour')} from ${names([request.start])}, the plan ${change}.`,
    pictures: [obvious, plan].map((walk) => ({ ...walk, timed: true })),
    note: sentences(
      topSightsNote(city),
      request.day &&
        obvious.locked !== undefined &&
        `The plan keeps to the ${request.timetable?.approximate ? 'approximate ' : ''}opening hours of ${dayName(request.day)}, from ${clockTime(request.at ?? DEFAULT_AT)}.`,
      'The plan weighs how famous a sight is, how long it takes and how far away it is.',
      !proven && 'Its search ran out of time, so a better plan may exist.',
      walkingIn(city).describe(),
    ),
  };
}
