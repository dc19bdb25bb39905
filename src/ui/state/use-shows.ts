import { useMemo } from 'react';
import { METHOD_IDS, type MethodId } from '../../decoding/methods.ts';
import type { Passes } from '../../decoding/recording.ts';
import type { Show } from '../presenters/frame.ts';
import type { JobState } from './use-job.ts';
import type { Posed } from './use-posed.ts';
import { useRun, type Run } from './use-run.ts';

export interface Running {
  job: JobState<Run>;
  show?: Show;
}

function useRunning(method: MethodId, posed: Posed | undefined, best?: number, passes?: Passes): Running {
  const job = useRun(method, posed?.problem);
  const run = job.value;
  const show = useMemo(
    () =>
      run &&
      posed && {
        recording: run,
        trellis: run.problem,
        settings: run.settings,
        voice: posed.voice,
        best,
        passes,
      },
    [run, posed, best, passes],
  );
  return { job, show };
}

/** Runs the wanted methods on one problem. */
export function useRuns(
  posed: Posed | undefined,
  wanted: MethodId[],
  best?: number,
  passes?: Passes,
): Record<MethodId, Running> {
  const runs = METHOD_IDS.map((method) => [
    method,
    // eslint-disable-next-line react-hooks/rules-of-hooks -- METHOD_IDS is constant, so the hooks keep their order.
    useRunning(method, wanted.includes(method) ? posed : undefined, best, passes),
  ]);
  return Object.fromEntries(runs) as Record<MethodId, Running>;
}

/** The same, and branch and bound whether it is wanted or not: it tells the others how far they are from the best. */
export function useShows(
  posed: Posed | undefined,
  wanted: MethodId[],
  passes?: Passes,
): Record<MethodId, Running> {
  const exact = useRunning('branch-bound', posed, undefined, passes);
  const best = exact.job.value?.status === 'optimal' ? exact.job.value.routes[0].score : undefined;
  const others = wanted.filter((method) => method !== 'branch-bound');
  return { ...useRuns(posed, others, best, passes), 'branch-bound': exact };
}
