import { useMemo } from 'react';
import { isListViterbi, listsRoutes, usesBranchBound, type MethodId } from '../../decoding/methods.ts';
import type { Problem } from '../../decoding/problem.ts';
import type { Recording } from '../../decoding/recording.ts';
import type { Settings } from '../../decoding/result.ts';
import { MOST } from '../../decoding/settings.ts';
import { lanes } from './lanes.ts';
import { update, useFields, useLink } from './store.ts';
import { pause, useJob, type Job, type JobState } from './use-job.ts';

/** A recording with the problem and settings that it answers. */
export interface Run extends Recording {
  problem: Problem;
  settings: Settings;
}

/** Branch and bound feeds the whole page, so it gets this share of the ILP's time. */
const BEST_SHARE = 0.2;
const SLOW_START_MS = 180;

/** The link's settings, reduced to those that this method reads: a change to any other does not run it again. */
function useSettings(method: MethodId, overrides?: Settings): Settings {
  const link = useFields('top', 'pruned', 'budget', 'seconds', 'width', 'diversity');
  const settings: Settings = {
    ...(listsRoutes(method) && { top: method === 'diverse' ? Math.max(5, link.top) : link.top }),
    ...(isListViterbi(method) && { budget: link.budget, pruned: link.pruned, seconds: 600 }),
    ...(method === 'ilp' && { seconds: link.seconds }),
    ...(usesBranchBound(method) && { seconds: BEST_SHARE * link.seconds }),
    ...(method === 'beam' && { width: link.width }),
    ...(method === 'diverse' && { diversity: link.diversity }),
    ...overrides,
  };
  const key = JSON.stringify(settings);
  return useMemo(() => JSON.parse(key) as Settings, [key]);
}

function laneOf(method: MethodId, { top = 1 }: Settings) {
  if (method === 'ilp') return lanes.solver;
  if (isListViterbi(method)) return lanes.lists;
  if (method === 'branch-bound' && top === 1) return lanes.best;
  return usesBranchBound(method) ? lanes.extras : lanes.quick;
}

/** Runs one method in a worker. Without a problem, it runs nothing. */
export function useRun(method: MethodId, problem: Problem | undefined, overrides?: Settings): JobState<Run> {
  const settings = useSettings(method, overrides);
  const job = useMemo((): Job<Run> | undefined => {
    if (!problem) return undefined;
    return async (signal, report) => {
      const lane = laneOf(method, settings);
      // On few cores, slow work would hold up the quick answers, so it lets them go first.
      if (method === 'ilp' || (lane !== lanes.quick && !lane.running)) await pause(SLOW_START_MS, signal);
      const recording = await lane.run((api) => api.record(method, problem, settings, report), signal);
      return { ...recording, problem, settings };
    };
  }, [method, problem, settings]);
  return useJob(job);
}

/** What "go on" means for a search that stopped: ten times the routes, or four times the time. */
export function goOn(run: Run): (() => void) | undefined {
  const { budget, seconds } = useLink.getState();
  if (run.status !== 'stopped' || run.outOfMemory) return undefined;
  if (!isListViterbi(run.method))
    return seconds < 3600 ? () => update({ seconds: Math.min(3600, 4 * seconds) }) : undefined;
  const ranOutOfBudget = run.examined >= budget && budget < MOST.budget;
  return ranOutOfBudget ? () => update({ budget: Math.min(MOST.budget, 10 * budget) }) : undefined;
}
