import { useMemo } from 'react';
import { queryKey, type Query } from '../../../../cities/city.ts';
import type { Finding, Question } from '../../../../teaching/survey.ts';
import { Lane } from '../../../../worker/lane.ts';
import { useJob, type Job } from '../../../state/use-job.ts';

/** The grid has a worker of its own, so that the maps never wait for it. */
const lane = new Lane('grid');

const KEPT = 12;

/** The latest few questions' findings, by the model or the city that they are about. They outlast Cancel. */
const kept = new WeakMap<object, Map<string, Map<string, Finding>>>();

function findingsFor(question: Question): Map<string, Finding> {
  const [owner, key] =
    question.measure === 'f1'
      ? [question.data.places, JSON.stringify({ ...question, data: undefined })]
      : [question.model, JSON.stringify({ ...question, model: undefined })];
  const known = kept.get(owner)?.get(key);
  if (known) return known;
  const findings = new Map<string, Finding>();
  kept.set(owner, new Map([...(kept.get(owner) ?? []), [key, findings] as const].slice(-KEPT)));
  return findings;
}

/** Puts a question to those of the queries that have no finding yet. `findings` follows the order of `queries`. */
export function useSurvey(question: Question, queries: Query[]) {
  const known = useMemo(() => findingsFor(question), [question]);
  const work = useMemo(
    (): Job<void> => async (signal, report) => {
      const keep = (found: Finding[]) => {
        for (const finding of found) known.set(queryKey(finding), finding);
        report(known.size);
      };
      // Short routes are quick, so the grid fills from the left.
      const missing = queries
        .filter((query) => !known.has(queryKey(query)))
        .sort((a, b) => a.length - b.length);
      if (missing.length > 0) keep(await lane.run((api) => api.survey(question, missing, keep), signal));
    },
    [question, queries, known],
  );
  const job = useJob(work);
  const { size } = known;
  const findings = useMemo(
    () => queries.map((query) => (size > 0 ? known.get(queryKey(query)) : undefined)),
    [queries, known, size],
  );
  return { job, findings };
}
