import * as z from 'zod/mini';
import { PROTOCOL_IDS, type ProtocolId } from '../evaluation/experiment.ts';
import type { readPredictions } from '../evaluation/predictions-file.ts';
import { withDatabase } from './database.ts';

const FORMAT = 'loopless-predictions';

/** A predictions file that the browser keeps. */
export interface KeptPredictions extends Awaited<ReturnType<typeof readPredictions>> {
  id: string;
  name: string;
  /** What the file's methods were told. */
  protocol: ProtocolId;
  /** The city whose places its ids name, once that is known. */
  city?: string;
}

const route = z.array(z.string()).check(z.minLength(1));

const version1 = z.object({
  format: z.literal(FORMAT),
  version: z.literal(1),
  file: z.object({
    id: z.string(),
    name: z.string(),
    protocol: z.enum(PROTOCOL_IDS),
    city: z.optional(z.string()),
    routes: z.array(z.object({ method: z.string(), truth: route, prediction: route })),
    leftOut: z.array(z.object({ file: z.string(), row: z.number(), reason: z.string() })),
    warnings: z.array(z.string()),
  }),
});

export async function storePredictions(file: KeptPredictions): Promise<void> {
  await withDatabase((database) =>
    database.put('predictions', { format: FORMAT, version: 1, file }, file.id),
  );
}

export function deletePredictions(id: string): Promise<void> {
  return withDatabase((database) => database.delete('predictions', id));
}

/** Files that this version cannot read, such as a newer version's, are counted and left in storage. */
export async function storedPredictions(): Promise<{ files: KeptPredictions[]; unreadable: number }> {
  const saved = await withDatabase((database) => database.getAll('predictions'));
  const files = saved.flatMap((record) => version1.safeParse(record, { jitless: true }).data?.file ?? []);
  return { files, unreadable: saved.length - files.length };
}
