import { useCallback } from 'react';
import type { City } from '../../cities/city.ts';
import { DATA_URL, lanes } from './lanes.ts';
import { useLibrary } from './library.ts';
import { LONDON } from './london.ts';
import { notify } from './notices.ts';
import { useLink } from './store.ts';
import { useJob, type JobState } from './use-job.ts';

/** The latest city that was opened, so that moving between screens does not read or train it again. */
let latest: { city: City; revision: number } | undefined;

/** The city in the link. Its value is null when this browser does not have it. */
export function useCity(): JobState<City | null> {
  const id = useLink((state) => state.city);
  const revision = useLibrary((state) => state.revision);
  const known =
    id === LONDON.id
      ? LONDON
      : latest?.city.id === id && latest.revision === revision
        ? latest.city
        : undefined;
  const open = useCallback(
    async (signal: AbortSignal) => {
      const city = await lanes.files.run((api) => api.openCity(id, DATA_URL), signal);
      if (city) latest = { city, revision };
      if (city?.edited) notify(city.warnings[0]);
      return city ?? null;
    },
    [id, revision],
  );
  const job = useJob(known ? undefined : open);
  return known ? { ...job, value: known } : job;
}
