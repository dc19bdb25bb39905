import { InputError } from '../common/errors.ts';
import { countsOf, type City, type Counts } from '../cities/city.ts';
import { flowsOf, type Flows } from '../cities/flows.ts';
import { withOwnId } from '../cities/identity.ts';
import { restoreCity } from './saved-city.ts';
import { warningOf } from '../cities/reading/doubts.ts';
import { FileError, type InputFile, type Remedy } from '../cities/reading/file.ts';
import { emptyReport, type ReadOptions, type Report } from '../cities/reading/options.ts';
import { readCity } from '../cities/reading/read-city.ts';
import type { FileKind } from './file-kind.ts';
import { readJson } from '../cities/reading/text.ts';

export type ImportFiles = Partial<Record<FileKind, InputFile>>;

/** What an import would give, or why it would fail. Nothing has been stored. */
export interface Preview {
  columns: Report['surveys'];
  doubts: Report['doubts'];
  /** A file was not Unicode, so its encoding may be chosen. That can also mend a failed reading. */
  legacyText: boolean;
  /**
   * `city` is without its trips, which can be large. `flows` is all that the map needs of them. `warnings` are those
   * that no question stands for.
   */
  read?: { city: City; flows: Flows; counts: Counts; singles: number; warnings: string[]; report: Report };
  error?: { message: string; remedy?: Remedy };
}

/** Reads dropped files into a city with an id of its own. An empty name keeps a saved city's. */
export async function importCity(
  files: ImportFiles,
  name: string,
  options: ReadOptions,
  report = emptyReport(),
): Promise<{ city: City; report: Report }> {
  const city = files.saved
    ? restoreCity(files.saved.name, readJson(files.saved))
    : (await readCity({ id: '', name, source: 'imported' }, files, options, report)).city;
  return { city: withOwnId({ ...city, name: name || city.name }), report };
}

export async function previewImport(files: ImportFiles, options: ReadOptions): Promise<Preview> {
  const report = emptyReport();
  const noticed = () => ({
    columns: report.surveys,
    doubts: report.doubts,
    legacyText: report.warnings.some((warning) => warning.includes('Windows-1252')),
  });
  try {
    const { city } = await importCity(files, '', options, report);
    const counts = countsOf(city);
    const singles = city.trips.length - counts.trips;
    const asked = report.doubts.map(warningOf);
    const warnings = city.warnings.filter((warning) => !asked.includes(warning));
    return {
      ...noticed(),
      read: { city: { ...city, trips: [] }, flows: flowsOf(city), counts, singles, warnings, report },
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return {
      ...noticed(),
      error: { message: error.message, remedy: error instanceof FileError ? error.remedy : undefined },
    };
  }
}
