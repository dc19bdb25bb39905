import { checkSize, type InputFile } from '../../cities/reading/file.ts';
import { messageOf } from '../../common/errors.ts';

/** Reads each file in turn and hands it to `take`. It returns one message for each file that failed, and goes on to the next. */
export async function openFiles(files: File[], take: (file: InputFile) => Promise<void>): Promise<string[]> {
  const refusals: string[] = [];
  for (const source of files) {
    try {
      checkSize(source.name, source.size);
      await take({ name: source.name, bytes: new Uint8Array(await source.arrayBuffer()) });
    } catch (error) {
      const message = messageOf(error);
      refusals.push(message.startsWith(source.name) ? message : `${source.name}: ${message}`);
    }
  }
  return refusals;
}
