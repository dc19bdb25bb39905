// A page's use of the user's files. The code that reads and stores them loads on first use.
import { useMemo } from 'react';
import type { City } from '../../cities/city.ts';
import type { Job } from './cache.ts';
import type { LinkState } from './fields.ts';
import { useFromFiles } from './from-files.ts';
import type { withOwnScores } from './resolve/own-scores.ts';
import { useJob } from './use-job.ts';

/** Reads the stored files. Its answer is the code that puts a user's scores into a city, which only such files need. */
export const FILES_JOB: Job<typeof withOwnScores> = {
  key: ['own files'],
  async run() {
    await (await import('./predictions.ts')).loadPredictions();
    return (await import('./resolve/own-scores.ts')).withOwnScores;
  },
};

/**
 * The city under the user's own model, if the link names one. Only a link that names a user's method or model waits for
 * their files. Compare offers them, so it asks for them too.
 */
export function useOwnFiles(
  { screen, method, methods, scored, start, stops, end, trip, ...link }: LinkState,
  city?: City,
) {
  const namesOwn = scored !== undefined || [method, ...methods].some((id) => id.includes('own-'));
  const job = useJob(namesOwn || screen === 'compare' ? FILES_JOB : undefined);
  const { models } = useFromFiles(link.city);
  const withScores = job.value;
  const own = useMemo(
    () =>
      city && scored !== undefined
        ? withScores?.({ scored, start, stops, end, trip }, city, models)
        : undefined,
    [city, scored, start, stops, end, trip, models, withScores],
  );
  return { own, awaited: namesOwn && job.pending && job };
}
