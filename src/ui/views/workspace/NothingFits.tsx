import { useCallback } from 'react';
import type { City } from '../../../cities/city.ts';
import { townOf } from '../../../cities/stays.ts';
import type { Model } from '../../../models/registry.ts';
import type { Request } from '../../../planning/request.ts';
import { lanes } from '../../state/lanes.ts';
import { useJob } from '../../state/use-job.ts';
import { Remedies } from './Remedies.tsx';

const stopsIn = ({ length, shortest = length }: Request) =>
  shortest < length ? `${shortest} to ${length} stops` : `${length} stops`;

/** For a request that no route meets: why, and the changes that would help. The hours of a plan often lead here. */
export function NothingFits({ city, model, request }: { city: City; model: Model; request: Request }) {
  const advice = useJob(
    useCallback(
      (signal: AbortSignal) => lanes.extras.run((api) => api.adviceFor(townOf(city), model, request), signal),
      [city, model, request],
    ),
  ).value;
  return (
    <div className="notice nothing-fits" role="alert">
      <p>
        <b>No route of {stopsIn(request)} keeps the rules.</b> {advice?.reason}
      </p>
      <Remedies city={city} remedies={advice?.remedies ?? []} />
    </div>
  );
}
