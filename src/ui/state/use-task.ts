import { useState } from 'react';
import { useJob, type Job, type JobState } from './use-job.ts';

/** A job that starts when the user asks for it. Leaving the screen cancels it. */
export function useTask<T, Progress = number>(): JobState<T, Progress> & {
  start: (job: Job<T, Progress>) => void;
} {
  const [job, setJob] = useState<Job<T, Progress>>();
  return { ...useJob(job), start: (next) => setJob(() => next) };
}
