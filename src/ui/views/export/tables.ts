export interface Cells {
  header: string[];
  rows: (string | number)[][];
}

/** A row for each record, under the names of its fields. All must have the same fields. What is not a finite number is left empty. */
export function cellsOf(records: Record<string, string | number | undefined>[]): Cells {
  return {
    header: Object.keys(records.at(0) ?? {}),
    rows: records.map((record) =>
      Object.values(record).map((cell = '') =>
        typeof cell === 'string' || Number.isFinite(cell) ? cell : '',
      ),
    ),
  };
}

export type Emphasis = 'bold' | 'underline';

export interface TableData extends Cells {
  caption: string;
  /** What a reader needs to know, away from the app: the model, the meaning of ±, the source of quoted rows. */
  note?: string;
  /** For each cell of `rows`. The note says what it means. */
  emphasis?: (Emphasis | undefined)[][];
  /** For each row, whether its figures come from elsewhere. A line sets such rows apart from those above. */
  quoted?: boolean[];
  /** For CSV: the same values as plain, unrounded numbers, one to a cell. */
  data?: () => Cells;
}

/** A caption without its number, which is the paper's and would clash with that of the document it goes into. */
export function unnumbered(caption: string): string {
  return caption.replace(/^(Table|Figure) \d\. /, '');
}

export function fullCaption({ caption, note }: TableData): string {
  return note ? `${unnumbered(caption)}. ${note}` : unnumbered(caption);
}

/** A spreadsheet would run a cell that starts like a formula, so such text gets a leading apostrophe. */
function csvCell(cell: string | number): string {
  if (typeof cell === 'number') return String(cell);
  const inert = /^\s*[=+\-@]|^[\t\r]/.test(cell) && !/^[+-]?\d+(\.\d+)?%?$/.test(cell) ? `'${cell}` : cell;
  return /[",;\n\r]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** The byte-order mark makes Excel read it as UTF-8. */
export function toCsv({ header, rows }: Cells): string {
  return `\ufeff${[header, ...rows].map((row) => row.map(csvCell).join(',')).join('\r\n')}\r\n`;
}

const stressed = (text: string, how?: Emphasis) =>
  how === 'bold' ? `**${text}**` : how ? `<ins>${text}</ins>` : text;

export function toMarkdown(table: TableData): string {
  const { header, rows, emphasis } = table;
  const escape = (cell: string | number) =>
    String(cell)
      .replace(/[\\`*_[\]<>|&~$#]/g, '\\$&')
      .replace(/\s+/g, ' ');
  const line = (cells: string[]) => `| ${cells.join(' | ')} |`;
  const body = [
    line(header.map(escape)),
    line(header.map(() => '---')),
    ...rows.map((cells, row) =>
      line(cells.map((cell, column) => stressed(escape(cell), emphasis?.[row][column]))),
    ),
  ];
  return `${escape(fullCaption(table))}\n\n${body.join('\n')}\n`;
}
