import { isPin } from '../../../cities/pin.ts';
import { duration, km, plural } from '../../../common/format.ts';
import type { Walk } from './use-plans.ts';

export function sightsOn({ schedule }: Walk): number {
  return schedule.visits.filter(({ place, isReturn }) => !isReturn && !isPin(place)).length;
}

/** "6 sights · 3 h 50 min · 4.1 km on foot" */
export function summaryOf(walk: Walk): string {
  return `${plural(sightsOn(walk), 'sight')} · ${duration(walk.schedule.minutes)} · ${km(walk.schedule.km)} on foot`;
}
