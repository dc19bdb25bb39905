import * as z from 'zod/mini';
import en from 'zod/v4/locales/en.js';
import { FileError } from './file.ts';

/** The parsed value, or an error that names the first field at fault. */
export function conform<T>(schema: z.ZodMiniType<T>, value: unknown, file: string, fix: string): T {
  const parsed = z.safeParse(schema, value, { error: en().localeError, jitless: true });
  if (parsed.success) return parsed.data;
  const [{ path, message }] = parsed.error.issues;
  throw new FileError(path.length > 0 ? `${file}, at ${z.core.toDotPath(path)}` : file, `${message}. ${fix}`);
}
