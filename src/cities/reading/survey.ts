import { SAVED_CITY_FORMAT } from '../saved-city.ts';
import { matchColumns, PLACE_COLUMNS, recognisedCount, TRIP_COLUMNS, type Aliases } from './columns.ts';
import type { InputFile } from './file.ts';
import type { Assigned } from './options.ts';
import { delimitedTable, type Table } from './table.ts';
import { looksLikeJson, parseJson, readText } from './text.ts';

export type FileKind = 'places' | 'trips' | 'outline' | 'problem' | 'saved';

/** What a dropped file most likely is. The Data screen lets the user say otherwise. */
export function guessKind(file: InputFile): FileKind {
  const text = readText(file);
  if (!looksLikeJson(file.name, text)) {
    const { headers } = delimitedTable(file.name, text, { ...PLACE_COLUMNS, ...TRIP_COLUMNS });
    return recognisedCount(headers, { trip: TRIP_COLUMNS.trip }) > 0 || /trip|traj|visit/i.test(file.name)
      ? 'trips'
      : 'places';
  }
  const json = (parseJson(file.name, text) ?? {}) as { format?: unknown; features?: unknown };
  if (json.format === SAVED_CITY_FORMAT) return 'saved';
  if (!Array.isArray(json.features)) return 'problem';
  const features = json.features as ({ geometry?: { type?: unknown } | null } | null)[];
  const points = features.filter((feature) => feature?.geometry?.type === 'Point');
  return points.length > features.length / 2 ? 'places' : 'outline';
}

export interface Survey {
  headers: string[];
  /** The header in use for each role; empty for none. */
  roles: Record<string, string>;
}

/** A table's headers and the roles that they would be given, whether or not its rows can be read. */
export function surveyTable<Role extends string>(
  table: Table,
  aliases: Aliases<Role>,
  assigned?: Assigned<Role>,
): Survey {
  const columns: Partial<Record<string, number>> = matchColumns(table.file, table.headers, aliases, assigned);
  const headerOf = (index?: number) => (index === undefined ? '' : table.headers[index]);
  return {
    headers: table.headers.filter(Boolean),
    roles: Object.fromEntries(Object.keys(aliases).map((role) => [role, headerOf(columns[role])])),
  };
}
