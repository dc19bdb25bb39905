import { isPin } from '../../../cities/pin.ts';
import { duration, km, listed, plural } from '../../../common/format.ts';
import type { Request } from '../../../planning/request.ts';
import { sightsOn } from './summary.ts';
import type { Walk } from './use-plans.ts';

const sizeOf = (places: number[] = []) => places.length;

/** After a change that only gives more freedom, a place that goes has been passed over, and has not been squeezed out. */
function isLooser(before: Request, after: Request): boolean {
  return (
    (after.hours ?? 0) > (before.hours ?? 0) ||
    sizeOf(after.must) < sizeOf(before.must) ||
    sizeOf(after.closed) !== sizeOf(before.closed) ||
    after.walkPenalty !== before.walkPenalty
  );
}

/** What a change did to the plan, in a sentence or two. What the user asked for is named only as a cause. */
export function changeSentence(before: Walk, after: Walk): string {
  const namesOnlyIn = ({ city, stops }: Walk, other: Walk, asked: (number | undefined)[]) =>
    stops
      .filter((place) => !other.stops.includes(place) && !asked.includes(place) && !isPin(city.places[place]))
      .map((place) => city.places[place].name);
  const { start, end, must = [], closed = [] } = after.request;
  const lost = namesOnlyIn(before, after, [before.request.start, ...closed]);
  const gained = namesOnlyIn(after, before, [start, end, ...must]);
  const several = lost.length > 1;
  const goes = isLooser(before.request, after.request)
    ? `${several ? 'are' : 'is'} no longer in the plan`
    : `no longer ${several ? 'fit' : 'fits'} in this plan`;
  const wished = must.filter(
    (place) => !before.stops.includes(place) && !before.request.must?.includes(place),
  );
  const cause = listed(wished.map((place) => after.city.places[place].name));
  const costOf = (walk: Walk) => `${plural(sightsOn(walk), 'sight')} and ${km(walk.schedule.km)}`;
  const news = [
    lost.length > 0 &&
      (cause ? `To make room for ${cause}, this walk drops ${listed(lost)}.` : `${listed(lost)} ${goes}.`),
    gained.length > 0 && `The plan adds ${listed(gained)}.`,
    cause && lost.length > 0 && `It has ${costOf(after)}, in place of ${costOf(before)}.`,
  ].filter(Boolean);
  if (news.length > 0) return news.join(' ');
  if (after.schedule.minutes !== before.schedule.minutes)
    return `Every other place stays. The day now takes ${duration(after.schedule.minutes)}, where the last plan took ${duration(before.schedule.minutes)}.`;
  return 'The plan has the same places as before.';
}
