import { isPin } from '../../../cities/pin.ts';
import { duration, km, listed, plural } from '../../../common/format.ts';
import type { Request } from '../../../planning/request.ts';
import { sightsOn } from './summary.ts';
import type { Walk } from './use-plans.ts';

const sizeOf = (places: number[] = []) => places.length;

/**
 * Whether the start or the time changed, or the request became less strict. A place that then leaves the plan was
 * replaced by a better one, so the sentence must not say that it "no longer fits".
 */
function isLooser(before: Request, after: Request): boolean {
  return (
    after.start !== before.start ||
    after.day !== before.day ||
    after.at !== before.at ||
    (after.lunch ?? 0) < (before.lunch ?? 0) ||
    (after.hours ?? 0) > (before.hours ?? 0) ||
    sizeOf(after.must) < sizeOf(before.must) ||
    sizeOf(after.closed) !== sizeOf(before.closed) ||
    after.walkPenalty !== before.walkPenalty
  );
}

function namesOnlyIn({ city, stops }: Walk, other: Walk, asked: (number | undefined)[]): string[] {
  return stops
    .filter((place) => !other.stops.includes(place) && !asked.includes(place) && !isPin(city.places[place]))
    .map((place) => city.places[place].name);
}

/** What `walk` gives up for its required places, where `unforced` is the best walk that was found without them. */
export function costSentence(walk: Walk, unforced?: Walk): string | undefined {
  if (!unforced) return undefined;
  const wished = (walk.request.must ?? [])
    .filter((place) => !unforced.stops.includes(place))
    .map((place) => walk.city.places[place].name);
  const missed = namesOnlyIn(unforced, walk, []);
  if (wished.length === 0 || missed.length === 0) return undefined;
  const extentOf = (one: Walk) => `${plural(sightsOn(one), 'sight')} and ${km(one.schedule.km)}`;
  return `Without ${listed(wished)}, the best walk would add ${listed(missed)}. That walk has ${extentOf(unforced)}, and this one has ${extentOf(walk)}.`;
}

/** What a change did to the plan, in a sentence or two. What the user asked for is left out, because they know it already. */
export function changeSentence(before: Walk, after: Walk): string {
  const { start, end, must = [], closed = [] } = after.request;
  const lost = namesOnlyIn(before, after, closed);
  const gained = namesOnlyIn(after, before, [start, end, ...must]);
  const several = lost.length > 1;
  const goes = isLooser(before.request, after.request)
    ? `${several ? 'are' : 'is'} no longer in the plan`
    : `no longer ${several ? 'fit' : 'fits'} in this plan`;
  const news = [
    lost.length > 0 && `${listed(lost)} ${goes}.`,
    gained.length > 0 && `The plan adds ${listed(gained)}.`,
  ].filter(Boolean);
  if (news.length > 0) return news.join(' ');
  if (after.schedule.minutes !== before.schedule.minutes)
    return `Every other place stays. The day now takes ${duration(after.schedule.minutes)}, where the last plan took ${duration(before.schedule.minutes)}.`;
  return 'The plan has the same places as before.';
}
