import Papa from 'papaparse';
import { headerKey, recognisedCount, type Aliases } from './columns.ts';
import { FileError, LIMITS, RowError } from './file.ts';
import type { ReadOptions, Report } from './options.ts';

/** Rows of trimmed cells under a header, from a delimited file or from GeoJSON. */
export interface Table {
  file: string;
  headers: string[];
  /** What a row is called in messages. */
  unit: 'row' | 'feature';
  /** Whether numbers are likely to have decimal commas. */
  continental: boolean;
  /** Visits each data row, numbered as a spreadsheet would show it. A broken row arrives as a RowError. */
  scan(
    visit: (cells: string[] | RowError, row: number) => void,
    report: Report,
    onProgress?: (share: number) => void,
  ): void;
}

const DELIMITERS = [',', ';', '\t', '|'];
const HEADER_WITHIN_ROWS = 50;
const ROWS_PER_PROGRESS = 20_000;

/** `a, "b"` is not CSV, but people type it. Matching whole quoted cells leaves the text inside them alone. */
function trimAroundQuotes(text: string, delimiter: string): string {
  if (!text.includes(' "') && !text.includes('" ')) return text;
  const cell = new RegExp(`(^|[${delimiter}]) *("[^"]*(?:""[^"]*)*") *(?=[${delimiter}]|$)`, 'gm');
  return text.replace(cell, '$1$2');
}

/** The delimiter and row that give the most recognised headers, or failing that the most cells. */
function findHeader(text: string, aliases: Aliases<string>) {
  const head = text.slice(0, 100_000);
  let best = { delimiter: ',', row: 1, headers: [] as string[], merit: -1 };
  for (const delimiter of DELIMITERS) {
    const config = { delimiter, newline: '\n', preview: HEADER_WITHIN_ROWS } as const;
    Papa.parse<string[]>(trimAroundQuotes(head, delimiter), config).data.forEach((cells, index) => {
      const headers = cells.map((cell) => cell.trim());
      const known = recognisedCount(headers, aliases);
      // One familiar word is no proof of a header: "Place" may as well be a value.
      const merit = known >= 2 ? known * 1e6 : headers.filter(Boolean).length;
      if (merit > best.merit) best = { delimiter, row: index + 1, headers, merit };
    });
  }
  return best;
}

function checkRowCount(file: string, text: string): void {
  let lines = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1))
    if (text[at - 1] !== '\n') lines++;
  if (lines <= LIMITS.rows + HEADER_WITHIN_ROWS) return;
  throw new FileError(
    file,
    `it has ${lines.toLocaleString('en')} rows, and the limit is a million. Keep fewer trips.`,
  );
}

export function delimitedTable(file: string, raw: string, aliases: Aliases<string>): Table {
  checkRowCount(file, raw);
  // Joined files carry a byte-order mark in the middle, DOS tools end a file with Ctrl-Z, and macOS decomposes accents.
  const text = raw.replaceAll('\ufeff', '').replaceAll('\x1a', '').normalize();
  const { delimiter, row: headerRow, headers } = findHeader(text, aliases);
  const isHeader = (cells: string[]) =>
    headers.every((header, i) => headerKey(header) === headerKey(cells.at(i) ?? ''));
  const width = headers.findLastIndex(Boolean) + 1;

  function scan(...[visit, report, onProgress]: Parameters<Table['scan']>): void {
    let row = 0;
    const shortRows: number[] = [];
    Papa.parse<string[]>(trimAroundQuotes(text, delimiter), {
      delimiter,
      newline: '\n',
      fastMode: false,
      step: ({ data, errors, meta }) => {
        if (++row % ROWS_PER_PROGRESS === 0) onProgress?.(meta.cursor / text.length);
        // A stray quote swallows the rows after it, so this one cannot be skipped.
        if (errors.length > 0) {
          throw new FileError(
            `${file}, row ${row}`,
            'a quotation mark is not closed. Inside a quoted cell, write it twice.',
          );
        }
        const cells = data.map((cell) => cell.trim());
        const filled = cells.findLastIndex(Boolean) + 1;
        if (filled === 0 || row === headerRow) return;
        const leaveOut = (reason: string) => report.leftOut.push({ file, row, reason });
        if (row < headerRow) leaveOut('It stands above the header.');
        else if (filled === 1 && cells[0].startsWith('#')) leaveOut('It is a comment.');
        else if (cells[0].length === headers[0].length && isHeader(cells)) leaveOut('It repeats the header.');
        else if (filled > headers.length) {
          const problem = `it has ${filled} cells under ${headers.length} headers. Put quotes around any value with ${JSON.stringify(delimiter)} in it.`;
          visit(new RowError(problem), row);
        } else {
          if (cells.length < width) shortRows.push(row);
          visit(cells, row);
        }
      },
    });
    if (shortRows.length > 0) {
      report.warnings.push(
        `${file}: ${shortRows.length} of its rows end early, the first being row ${shortRows[0]}. The missing cells were taken as empty.`,
      );
    }
  }
  return { file, headers, unit: 'row', continental: delimiter === ';', scan };
}

export function locate({ file, unit }: Table, row: number, column?: string): string {
  return `${file}, ${unit} ${row}${column === undefined ? '' : `, column "${column}"`}`;
}

/** Reads one row's cells by role. A parser's RowError is given the column's name. */
export type CellReader<Role> = <T>(role: Role, parse: (text: string) => T) => T;

/** Runs `read` on every row. A RowError stops the reading or, if the options allow, leaves that row out. */
export function readRows<Role extends string>(
  table: Table,
  columns: Partial<Record<Role, number>>,
  options: ReadOptions,
  report: Report,
  read: (cell: CellReader<Role>, row: number) => void,
): void {
  let current: string[] = [];
  const cell: CellReader<Role> = (role, parse) => {
    const index = columns[role];
    try {
      return parse(index === undefined ? '' : (current.at(index) ?? ''));
    } catch (error) {
      throw error instanceof RowError && index !== undefined
        ? new RowError(error.message, table.headers[index])
        : error;
    }
  };
  const visit = (cells: string[] | RowError, row: number) => {
    try {
      if (cells instanceof RowError) throw cells;
      current = cells;
      read(cell, row);
    } catch (error) {
      if (!(error instanceof RowError)) throw error;
      if (!options.skipBadRows) throw new FileError(locate(table, row, error.column), error.message, 'skip');
      const reason =
        error.column === undefined
          ? `Faulty: ${error.message}`
          : `Column "${error.column}": ${error.message}`;
      report.leftOut.push({ file: table.file, row, reason });
    }
  };
  table.scan(visit, report, options.onProgress);
}
