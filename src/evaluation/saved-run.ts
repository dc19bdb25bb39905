import * as z from 'zod/mini';
import { withDatabase } from '../cities/database.ts';
import { METHOD_IDS } from '../decoding/methods.ts';
import { STATUSES } from '../decoding/result.ts';
import { MODEL_IDS } from '../models/catalogue.ts';
import type { Experiment, Fold } from './experiment.ts';

const FORMAT = 'loopless-run';
const VERSION = 1;

/** An evaluation of one model on one city. The browser keeps the latest finished one for each pair. */
export interface EvaluationRun {
  city: string;
  experiment: Experiment;
  folds: Fold[];
  seconds: number;
}

const method = z.enum(METHOD_IDS);
const accuracy = { pointF1: z.number(), pairF1: z.number() };

const version1 = z.object({
  format: z.literal(FORMAT),
  version: z.literal(VERSION),
  run: z.object({
    city: z.string(),
    seconds: z.number(),
    experiment: z.object({
      model: z.enum(MODEL_IDS),
      methods: z.array(method),
      c: z.union([z.number(), z.literal('tune')]),
      bestOfK: z.boolean(),
      budget: z.number(),
      seconds: z.number(),
      width: z.number(),
      diversity: z.number(),
    }),
    folds: z.array(
      z.object({
        start: z.int(),
        length: z.int(),
        trips: z.int(),
        skipped: z.optional(z.string()),
        loops: z.boolean(),
        c: z.optional(z.number()),
        predictions: z.partialRecord(
          method,
          z.object({
            ...accuracy,
            stops: z.array(z.int()),
            status: z.enum(STATUSES),
            examined: z.number(),
            ms: z.number(),
            standIn: z.optional(method),
            bestOf: z.optional(z.array(z.object(accuracy))),
            listStopped: z.optional(z.boolean()),
          }),
        ),
      }),
    ),
  }),
});

export async function storeRun(run: EvaluationRun): Promise<void> {
  await withDatabase((database) =>
    database.put('runs', { format: FORMAT, version: VERSION, run }, [run.city, run.experiment.model]),
  );
}

/** Runs that this version cannot read, such as a newer version's, are counted and left in storage. */
export async function storedRuns(): Promise<{ runs: EvaluationRun[]; unreadable: number }> {
  const saved = await withDatabase((database) => database.getAll('runs'));
  const runs = saved.flatMap((record) => version1.safeParse(record, { jitless: true }).data?.run ?? []);
  return { runs, unreadable: saved.length - runs.length };
}
