import { RAISED } from '../../../common/format.ts';

export interface Cells {
  header: string[];
  rows: (string | number)[][];
}

export interface TableData extends Cells {
  caption: string;
  /** What a reader needs to know, away from the app: the model, the meaning of ±, the source of quoted rows. */
  note?: string;
  /** For CSV: the same values as plain, unrounded numbers, one to a cell. */
  data?: () => Cells;
}

/** A caption without its number, which is the paper's and would clash with that of the document it goes into. */
export function unnumbered(caption: string): string {
  return caption.replace(/^(Table|Figure) \d\. /, '');
}

function fullCaption({ caption, note }: TableData): string {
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

export function toMarkdown(table: TableData): string {
  const { header, rows } = table;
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
  return `${escape(fullCaption(table))}\n\n${body.join('\n')}\n`;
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
  '∞': '$\\infty$',
  α: '$\\alpha$',
  β: '$\\beta$',
  '†': '\\dag{}',
};

function latexPower(raised: string): string {
  const exponent = raised.replace(/./g, (sign) => (sign === '⁻' ? '-' : String(RAISED.indexOf(sign))));
  return `$\\times 10^{${exponent}}$`;
}

/** A float holds no more rows than this, and a line of text no more characters. */
const PAGE = { rows: 40, characters: 75 };

export function toLatex(table: TableData): string {
  const { header, rows } = table;
  const escape = (cell: string | number) =>
    String(cell)
      .replace(/[&%$#_{}\\~^<>|[\]*±−–→αβ†∞]/g, (sign) => LATEX[sign] ?? `\\${sign}`)
      .replace(/\s+/g, ' ')
      .replace(new RegExp(` × 10([⁻${RAISED}]+)`, 'g'), (_, raised: string) => latexPower(raised));
  const line = (cells: (string | number)[]) => `  ${cells.map(escape).join(' & ')} \\\\`;
  const columns = `l${'r'.repeat(header.length - 1)}`;
  const caption = `  \\caption{${escape(fullCaption(table))}}`;
  const head = ['  \\hline', line(header), '  \\hline'];
  const body = [...rows.map(line), '  \\hline'];
  const wide = [header, ...rows].some((row) => row.join('  ').length > PAGE.characters);
  if (rows.length > PAGE.rows) {
    const long = [
      `\\begin{longtable}{${columns}}`,
      `${caption} \\\\`,
      ...head,
      '  \\endfirsthead',
      ...head,
      '  \\endhead',
      ...body,
      '\\end{longtable}',
    ];
    const turned = ['\\begin{landscape}\\tiny\\setlength{\\tabcolsep}{3pt}', ...long, '\\end{landscape}'];
    return ['% Needs \\usepackage{longtable,lscape}', ...(wide ? turned : long), ''].join('\n');
  }
  const tabular = [`  \\begin{tabular}{${columns}}`, ...head, ...body, '  \\end{tabular}'];
  return [
    ...(wide ? ['% Needs \\usepackage{graphicx}'] : []),
    '\\begin{table}',
    '  \\centering',
    caption,
    ...(wide ? ['  \\resizebox{\\linewidth}{!}{%', ...tabular, '  }'] : tabular),
    '\\end{table}\n',
  ].join('\n');
}
