import { useMemo } from 'react';
import { DEFAULT_METHOD, METHOD_IDS, type MethodId } from '../../decoding/methods.ts';
import type { Passes } from '../../decoding/recording.ts';
import type { Replay } from '../narration/frame.ts';
import type { JobState } from './use-job.ts';
import type { CityProblem } from './use-problem.ts';
import { useRun, type Run } from './use-run.ts';

export interface Running {
  job: JobState<Run>;
  replay?: Replay;
}

function useRunning(
  method: MethodId,
  cityProblem: CityProblem | undefined,
  best?: number,
  passes?: Passes,
): Running {
  const job = useRun(method, cityProblem?.problem);
  const run = job.value;
  const replay = useMemo(
    () =>
      run &&
      cityProblem && {
        recording: run,
        problem: run.problem,
        trellis: cityProblem.trellis,
        settings: run.settings,
        format: cityProblem.format,
        best,
        passes,
      },
    [run, cityProblem, best, passes],
  );
  return { job, replay };
}

/** Runs the wanted methods on one problem. */
function useRuns(
  cityProblem: CityProblem | undefined,
  wanted: MethodId[],
  best?: number,
  passes?: Passes,
): Record<MethodId, Running> {
  const runs = METHOD_IDS.map((method) => [
    method,
    // eslint-disable-next-line react-hooks/rules-of-hooks -- METHOD_IDS is constant, so the hooks keep their order.
    useRunning(method, wanted.includes(method) ? cityProblem : undefined, best, passes),
  ]);
  return Object.fromEntries(runs) as Record<MethodId, Running>;
}

/** The same, and branch and bound even if it is not wanted: it tells the others how far they are from the best. */
export function useReplays(
  cityProblem: CityProblem | undefined,
  wanted: MethodId[],
  passes?: Passes,
  needsBest = true,
): Record<MethodId, Running> {
  const runsExact = needsBest || wanted.includes(DEFAULT_METHOD);
  const exact = useRunning(DEFAULT_METHOD, runsExact ? cityProblem : undefined, undefined, passes);
  const best = exact.job.value?.status === 'optimal' ? exact.job.value.routes[0].score : undefined;
  const others = wanted.filter((method) => method !== DEFAULT_METHOD);
  return { ...useRuns(cityProblem, others, best, passes), [DEFAULT_METHOD]: exact };
}
