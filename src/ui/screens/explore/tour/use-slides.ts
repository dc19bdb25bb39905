import { useMemo } from 'react';
import { nextDayWith } from '../../../../common/days.ts';
import { METHODS } from '../../../../decoding/methods.ts';
import { ordinaryDay } from '../../../../planning/doors.ts';
import { DEFAULT_AT } from '../../../../planning/request.ts';
import { serial } from '../../../state/cache.ts';
import { NO_RULES, type LinkState } from '../../../state/fields.ts';
import { HOURS_READER } from '../../../state/hours.ts';
import { lanes } from '../../../state/lanes.ts';
import { plansJob } from '../../../state/plans.ts';
import { useCityProblem } from '../../../state/problem.ts';
import { requestIn } from '../../../state/resolve/request.ts';
import { useRuns } from '../../../state/runs.ts';
import { useFields, useLink } from '../../../state/store.ts';
import { plannerJob } from '../../../state/training.ts';
import { useHeld, useJob, useJobs } from '../../../state/use-job.ts';
import type { Ready } from '../../../state/use-workspace.ts';
import { lastSlide } from './last-slide.ts';
import { slidesOf, TOUR_METHODS } from './slides.ts';

/** The length of the day on the last slide, unless the link gives one. */
export const DAY_HOURS = 8;
/** These are tried in turn where the plan does not win. */
const OTHER_HOURS = [8, 7, 6, 5, 4];

/** The slides about tours with a fixed number of stops. `trouble` says why there are none. `clearer` is a better number. */
export function useStory(ready: Ready) {
  const { city, model } = ready;
  // The hours belong to the last slide alone.
  const on = useCityProblem({ ...ready, request: { ...ready.request, hours: undefined } });
  const { format, request } = on;
  const { closed } = request;
  const runs = useRuns(TOUR_METHODS.map((id) => ({ method: METHODS[id], on })));
  const [viterbi, cut, greedy, best] = runs.map(({ value }) => value?.recording);
  const slides = useHeld(
    useMemo(() => {
      if (!viterbi?.routes.length || !cut?.routes.length || !greedy?.routes.length || !best?.routes.length)
        return undefined;
      const all = { viterbi, 'loop-elim': cut, greedy, 'branch-bound': best };
      return slidesOf(city, model.id, closed ?? [], all, format);
    }, [city, model, closed, format, viterbi, cut, greedy, best]),
  );
  const trouble = best?.routes.length === 0 && 'No tour of this length was found. Ask for fewer stops.';
  const stops = useJob({
    key: ['tour length', serial(on)],
    run: (signal) => lanes.extras.run((api) => api.learning.tourLength(model, request, closed), signal),
  }).value;
  const clearer = stops === request.length ? undefined : stops;
  return { slides, trouble, clearer, job: runs.find(({ value }) => !value) ?? runs[0] };
}

/** The last slide, and the link that opens its day on Plan. It asks Plan's own question, so both show one walk. */
export function useDay({ city }: Ready, onShow: boolean) {
  const { start, closed, hours = DAY_HOURS } = useFields('start', 'closed', 'hours');
  const reader = useJob(city.schematic ? undefined : HOURS_READER);
  const readHours = reader.value;
  // A holiday would be unfair to the obvious walk, which never looks at the hours.
  const day = useMemo(
    () => readHours && ordinaryDay(readHours(city, nextDayWith(DEFAULT_AT))),
    [readHours, city],
  );
  const link = useMemo(
    (): Partial<LinkState> => ({
      ...NO_RULES,
      screen: 'plan',
      tour: undefined,
      pin: undefined,
      option: 1,
      start,
      closed,
      hours,
      day,
      at: DEFAULT_AT,
    }),
    [start, closed, hours, day],
  );
  const planner = useJob(city.schematic ? undefined : plannerJob(city)).value;
  const asked = useMemo(
    () =>
      planner &&
      readHours &&
      requestIn({ ...useLink.getState(), ...link, stops: undefined }, city, planner, readHours),
    [link, city, planner, readHours],
  );
  const job = useJob(
    planner && asked && !asked.conflict ? plansJob(city, planner.model, asked.request) : undefined,
  );
  // The slide makes a claim, so it waits until the plan has stopped improving. It needs no alternatives.
  const plans = job.value ?? (job.progress?.stage === 'alternatives' ? job.progress : undefined);
  const slide = useHeld(
    useMemo(() => {
      const stops = plans?.routes.at(0)?.stops;
      return asked && plans && stops && lastSlide(city, asked.request, stops, plans.proven);
    }, [city, asked, plans]),
  );
  const others =
    onShow && slide?.wins === false && asked
      ? OTHER_HOURS.map((other) => ({ ...asked.request, hours: other }))
      : [];
  const tried = useJobs(others.map((request) => planner && plansJob(city, planner.model, request)));
  const clearer = others.find((request, index) => {
    const stops = tried[index].value?.routes.at(0)?.stops;
    return stops && lastSlide(city, request, stops, true).wins;
  })?.hours;
  const trouble = city.schematic
    ? `The places of ${city.name} have no real positions, so no day can be planned. Choose another city to see a plan.`
    : (asked?.conflict ?? (plans?.advice && `No second sight fits. ${plans.advice.reason}`));
  const usualStart = planner && city.places[planner.opening.start].id;
  return { slide, trouble, clearer, job: readHours ? job : reader, link, usualStart };
}
