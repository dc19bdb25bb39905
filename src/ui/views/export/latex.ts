// A table as LaTeX that fits the page. Its first lines say which packages and which engine it needs.
import { clipped, RAISED } from '../../../common/format.ts';
import { range, sum } from '../../../common/numbers.ts';
import { fileStem } from './save.ts';
import { fullCaption, type TableData } from './tables.ts';
import { wrap } from './wrap.ts';

const SIGNS: Partial<Record<string, string>> = {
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
  '≈': '$\\approx$',
  '≤': '$\\le$',
  '≥': '$\\ge$',
  '†': '\\dag{}',
  '‡': '\\ddag{}',
};

function power(raised: string): string {
  const exponent = raised.replace(/./g, (sign) => (sign === '⁻' ? '-' : String(RAISED.indexOf(sign))));
  return `$\\times 10^{${exponent}}$`;
}

function escape(text: string): string {
  return (
    text
      .replace(/./gu, (sign) => SIGNS[sign] ?? ('&%$#_{}'.includes(sign) ? `\\${sign}` : sign))
      // Inside a Greek name, these two are letters and not symbols.
      .replace(/(?<!\p{L})[αβ](?!\p{L})/gu, (letter) => (letter === 'α' ? '$\\alpha$' : '$\\beta$'))
      .replace(new RegExp(` × 10([⁻${RAISED}]+)`, 'g'), (_, raised: string) => power(raised))
  );
}

const plain = (cell: string | number) =>
  String(cell)
    .normalize()
    .replace(/[\s\p{Cc}]+/gu, ' ');

/** Runs of the letters that pdfLaTeX cannot set: all but those of the T1 encoding. */
const BEYOND_PDFLATEX = /(?:[^\p{ASCII}¡-žȘ-ț—‘’“”„…€]|[ĦħĸĿŀŉŦŧ])+/gu;
const WIDE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/u;

/** Comments on how to compile this text, if plain LaTeX will not do. */
function engineNotes(latex: string): string[] {
  const foreign = latex.match(BEYOND_PDFLATEX) ?? [];
  if (foreign.length === 0)
    return /\P{ASCII}/u.test(latex) ? ['% With pdfLaTeX, needs \\usepackage[T1]{fontenc}'] : [];
  const font = foreign.some((text) => WIDE.test(text)) ? 'Noto Serif CJK JP' : 'Noto Serif';
  const example = clipped(
    foreign.reduce((a, b) => (b.length > a.length ? b : a)),
    20,
  );
  return [
    `% Needs XeLaTeX or LuaLaTeX, because pdfLaTeX cannot set names such as ${example}.`,
    `% Choose a font that has their letters, for example: \\usepackage{fontspec} \\setmainfont{${font}}`,
  ];
}

/**
 * Sizes for the article class, counted in digits of small type: the page, the page for a float that may shrink a little,
 * the widest cell, and the space between columns. A float holds `lines`, and its caption takes one for every so many letters.
 */
const ROOM = { page: 76, shrunk: 92, cell: 32, gap: 2, caption: 50, lines: 42 };

const widthOf = (text: string) =>
  sum(
    Array.from(text, (letter) =>
      WIDE.test(letter) ? 2 : /[\p{Lu}mw%±→@]/u.test(letter) ? 1.6 : /[ .,:;il]/.test(letter) ? 0.7 : 1,
    ),
  );

/** Deals the columns into parts that each fit the page. Every part begins with the first column. */
function partsOf(widths: number[], room: number): number[][] {
  const parts = [[0]];
  for (const column of range(widths.length).slice(1)) {
    const last = parts[parts.length - 1];
    const fits = sum([...last, column].map((index) => widths[index] + ROOM.gap)) <= room;
    if (fits || last.length === 1) last.push(column);
    else parts.push([0, column]);
  }
  return parts;
}

export function toLatex(table: TableData): string {
  const body = table.rows.map((row) => row.map((cell) => wrap(plain(cell), ROOM.cell, widthOf)));
  // A heading wraps to the width of its column's cells, so that long names do not push numbers apart.
  const widths = table.header.map((name, column) => {
    const texts = [...plain(name).split(' '), ...body.flatMap((row) => row.at(column) ?? [])];
    return Math.min(
      ROOM.cell,
      texts.reduce((most, text) => Math.max(most, widthOf(text)), Math.min(14, widthOf(name))),
    );
  });
  const header = table.header.map((name, column) => wrap(plain(name), widths[column], widthOf));
  const sideOf = (column: number) =>
    column === 0 || body.some((row) => (row.at(column)?.length ?? 0) > 1) ? 'l' : 'r';
  const sides = widths.map((_, column) => sideOf(column));

  /** `row` is undefined for the header, whose lines stand on the rule below it. */
  function line(cells: string[][], part: number[], row?: number): string {
    const written = part.map((column) => {
      const stress = row === undefined ? undefined : table.emphasis?.[row][column];
      const lines = (cells.at(column) ?? [])
        .map(escape)
        .map((text) => (stress ? `\\${stress === 'bold' ? 'textbf' : 'underline'}{${text}}` : text));
      return lines.length > 1
        ? `\\begin{tabular}[${row === undefined ? 'b' : 't'}]{@{}${sides[column]}@{}}${lines.join('\\\\')}\\end{tabular}`
        : lines.join('');
    });
    return `  ${written.join(' & ')} \\\\`;
  }
  const columnsOf = (part: number[]) => part.map((column) => sides[column]).join('');
  const headOf = (part: number[]) => ['  \\hline', line(header, part), '  \\hline'];
  const { quoted = [] } = table;
  const ruleOver = (row: number) => (row > 0 && quoted[row] && !quoted[row - 1] ? '  \\hline\n' : '');
  const rowsOf = (part: number[]) => [
    ...body.map((cells, row) => ruleOver(row) + line(cells, part, row)),
    '  \\hline',
  ];
  const label = fileStem(table.caption.replace(/\P{ASCII}/gu, ' '));
  const caption = `  \\caption{${escape(plain(fullCaption(table)))}}\\label{tab:${label}}`;
  const small = '\\footnotesize\\setlength{\\tabcolsep}{4pt}';

  const stacked = partsOf(widths, ROOM.shrunk);
  const height = sum([header, ...body].map((cells) => Math.max(...cells.map(({ length }) => length)))) + 1;
  const lines =
    stacked.length * height + caption.length / ROOM.caption <= ROOM.lines
      ? [
          '% Needs \\usepackage{graphicx}',
          '\\begin{table}',
          '  \\centering',
          caption,
          `  ${small}`,
          ...stacked.flatMap((part) => [
            // It shrinks only if it must, as in a paper with two columns.
            '  \\par\\medskip\\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{%',
            `  \\begin{tabular}{${columnsOf(part)}}`,
            ...headOf(part),
            ...rowsOf(part),
            '  \\end{tabular}}',
          ]),
          '\\end{table}',
        ]
      : [
          '% Needs \\usepackage{longtable}, and a page with one column',
          `{${small}`,
          ...partsOf(widths, ROOM.page).flatMap((part, index) => [
            // Each longtable takes a number, and the parts are one table.
            `${index > 0 ? '\\addtocounter{table}{-1}' : ''}\\begin{longtable}{${columnsOf(part)}}`,
            ...(index === 0 ? [`${caption} \\\\`, ...headOf(part), '  \\endfirsthead'] : []),
            ...headOf(part),
            '  \\endhead',
            ...rowsOf(part),
            '\\end{longtable}',
          ]),
          '}',
        ];
  return [...engineNotes(lines.join('')), ...lines, ''].join('\n');
}
