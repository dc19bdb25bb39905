export interface TableData {
  caption: string;
  header: string[];
  rows: (string | number)[][];
}

/** A spreadsheet would run a cell that starts like a formula, so such text gets a leading apostrophe. */
function csvCell(cell: string | number): string {
  if (typeof cell === 'number') return String(cell);
  const inert = /^\s*[=+\-@]|^[\t\r]/.test(cell) && !/^[+-]?\d+(\.\d+)?%?$/.test(cell) ? `'${cell}` : cell;
  return /[",;\n\r]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** The byte-order mark makes Excel read it as UTF-8. */
export function toCsv({ header, rows }: Omit<TableData, 'caption'>): string {
  return `\ufeff${[header, ...rows].map((row) => row.map(csvCell).join(',')).join('\r\n')}\r\n`;
}

export function toMarkdown({ caption, header, rows }: TableData): string {
  const escape = (cell: string | number) =>
    String(cell)
      .replace(/[\\`*_[\]<>|&~$#]/g, '\\$&')
      .replace(/\s+/g, ' ');
  const line = (cells: string[]) => `| ${cells.join(' | ')} |`;
  const body = [
    line(header.map(escape)),
    line(header.map(() => '---')),
    ...rows.map((row) => line(row.map(escape))),
  ];
  return `${escape(caption)}\n\n${body.join('\n')}\n`;
}

const LATEX: Partial<Record<string, string>> = {
  '\\': '\\textbackslash{}',
  '~': '\\textasciitilde{}',
  '^': '\\textasciicircum{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
  '[': '{[}',
  ']': '{]}',
  '*': '{*}',
  '±': '$\\pm$',
  '−': '$-$',
  '–': '--',
  '→': '$\\rightarrow$',
};

export function toLatex({ caption, header, rows }: TableData): string {
  const escape = (cell: string | number) =>
    String(cell)
      .replace(/[&%$#_{}\\~^<>|[\]*±−–→]/g, (sign) => LATEX[sign] ?? `\\${sign}`)
      .replace(/\s+/g, ' ');
  const line = (cells: (string | number)[]) => `    ${cells.map(escape).join(' & ')} \\\\`;
  return [
    '\\begin{table}',
    `  \\caption{${escape(caption)}}`,
    `  \\begin{tabular}{l${'r'.repeat(header.length - 1)}}`,
    '    \\hline',
    line(header),
    '    \\hline',
    ...rows.map(line),
    '    \\hline',
    '  \\end{tabular}',
    '\\end{table}\n',
  ].join('\n');
}
