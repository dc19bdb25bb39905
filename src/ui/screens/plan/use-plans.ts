import { useMemo, useState } from 'react';
import { startsByUse, type City } from '../../../cities/city.ts';
import { townOf } from '../../../cities/stays.ts';
import { scorerOf, trainForPlan } from '../../../models/registry.ts';
import type { Plans } from '../../../planning/plans.ts';
import { MOST_FREE_STOPS, type Request } from '../../../planning/request.ts';
import { scheduleOf, type Schedule } from '../../../planning/schedule.ts';
import type { LinkState } from '../../state/fields.ts';
import { lanes } from '../../state/lanes.ts';
import { useFields, useLink } from '../../state/store.ts';
import { useJob, type Job } from '../../state/use-job.ts';
import { useStart } from '../../state/use-query.ts';
import { useRules } from '../../state/use-rules.ts';

export const DEFAULT_HOURS = 4;

/** One walk, with the city and the request that it answers. */
export interface Walk {
  city: City;
  request: Request;
  stops: number[];
  schedule: Schedule;
}

/** The last answer that had a route. It stays on show while the next is sought, and when there is none. */
interface LastGood {
  plans: Plans;
  walks: Walk[];
  chosen: number;
  /** The better walk that the required places rule out. */
  unforced?: Walk;
  /** The walk that was on show before the latest change. */
  before?: Walk;
  /** The link that asked for it, to go back to. */
  link: LinkState;
}

/** The link's request, and the plans for it. */
export function usePlans(city: City) {
  const { hours = DEFAULT_HOURS, option } = useFields('hours', 'option');
  // This model only counts visitors, which is too quick to be worth a worker.
  const model = useMemo(() => trainForPlan(city), [city]);
  const byWorth = useMemo(() => {
    const scorer = scorerOf(model, { start: 0, length: 2 });
    return model.candidates.toSorted((a, b) => scorer.stop(b) - scorer.stop(a));
  }, [model]);
  const start = useStart(
    city,
    model,
    useMemo(() => startsByUse(city).at(0) ?? byWorth[0], [city, byWorth]),
  );
  const length = Math.min(MOST_FREE_STOPS, model.candidates.length);
  const { request, conflict } = useRules(city, model, { start, length, shortest: 2, hours });

  const job = useJob(
    useMemo((): Job<Plans, Plans> | undefined => {
      if (conflict) return undefined;
      return (signal, report) =>
        lanes.best.run((api) => api.findPlans(townOf(city), model, request, report), signal);
    }, [city, model, request, conflict]),
  );
  const latest = job.value ?? job.progress;

  const [good, setGood] = useState<LastGood>();
  if (latest && latest.routes.length > 0) {
    const chosen = Math.min(option, latest.routes.length) - 1;
    if (latest !== good?.plans) {
      const walkOf = (stops: number[], asked = request): Walk => ({
        city,
        request: asked,
        stops,
        schedule: scheduleOf(townOf(city), asked, stops),
      });
      const walks = latest.routes.map(({ stops }) => walkOf(stops));
      const unforced = latest.unforced && walkOf(latest.unforced.stops, { ...request, must: [] });
      // The same request is answered again while its search improves, and when its walks have been measured.
      const shown = good?.walks[good.chosen];
      // A pin is the city's last place, so moving it changes no number in the request.
      const [was, is] = [shown?.city, city].map((one) => one?.places.at(-1));
      const isAgain =
        was?.lat === is?.lat &&
        was?.lon === is?.lon &&
        JSON.stringify(shown?.request) === JSON.stringify(request);
      const before = isAgain ? (good?.before ?? (shown?.city === city ? undefined : shown)) : shown;
      setGood({ plans: latest, walks, chosen, unforced, before, link: useLink.getState() });
    } else if (chosen !== good.chosen) setGood({ ...good, chosen, before: undefined });
  }
  return {
    byWorth,
    request,
    conflict,
    job,
    latest,
    good,
    // An alternative gives places up for reasons of its own, so only the best walk shows what the required ones cost.
    unforced: good?.chosen === 0 ? good.unforced : undefined,
    isCurrent: good?.walks[0].request === request,
  };
}

export type Planning = ReturnType<typeof usePlans>;
