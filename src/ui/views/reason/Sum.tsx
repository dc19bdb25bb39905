import { Fragment } from 'react';
import { range } from '../../../common/numbers.ts';
import type { Formatter } from '../../narration/formatter.ts';
import type { Fork, Part } from '../../narration/scene.ts';
import { widest } from '../../widgets/measure-text.ts';

/** A fork's sums as text, in columns that line up. Lengths are in units of the font size. */
export interface Sums {
  /** For each rival, its terms and then its total, each with the sign that stands before it. */
  rows: { sign: string; text: string }[][];
  /** Where each column begins and ends. */
  columns: { left: number; right: number; part?: Part }[];
  width: number;
}

const SIGN = 1.45;

/** `least` is the width that each term's column must have under a heading. With `totalsOnly` the terms are left out. */
export function sumsOf({ rivals, headings }: Fork, format: Formatter, least = 0, totalsOnly = false): Sums {
  const totals = format.scores(rivals.map(({ total }) => total));
  const terms = totalsOnly || headings.length < 2 ? [] : headings;
  const rows = rivals.map((rival, row) => [
    ...terms.map((_, column) => {
      const text = format.score(rival.terms[column]);
      if (column === 0) return { sign: '', text };
      if (format.probabilities) return { sign: '×', text };
      return text.startsWith('−') ? { sign: '−', text: text.slice(1) } : { sign: '+', text };
    }),
    { sign: terms.length > 0 ? format.equals(rival.terms) : '', text: totals[row] },
  ]);
  let width = -SIGN;
  const columns = range(terms.length + 1).map((column) => {
    const left = width + SIGN;
    // A heading is in smaller type, and may reach over the signs beside its column.
    const headed = least > 0 && column < terms.length;
    const heading = headed ? Math.max(least, widest(terms[column].label.split(' '), 0.75) - 0.7 * SIGN) : 0;
    width = left + Math.max(heading, widest(rows.map((row) => row[column].text.replace(/\d/g, '0'))));
    return { left, right: width, part: terms.at(column)?.part };
  });
  return { rows, columns, width };
}

/** One rival's sum, from `x` to the right. Each term has the colour of its part of the route. */
export function Sum({ sums, row, x, font }: { sums: Sums; row: number; x: number; font: number }) {
  return (
    <g className="sum" fontSize={font}>
      {sums.rows[row].map(({ sign, text }, index) => {
        const { left, right, part = 'shared' } = sums.columns[index];
        return (
          <Fragment key={index}>
            <text x={x + (left - SIGN / 2) * font} dy="0.35em">
              {sign}
            </text>
            <text
              className={index === sums.columns.length - 1 ? 'total' : part}
              x={x + ((left + right) / 2) * font}
              dy="0.35em"
            >
              {text}
            </text>
          </Fragment>
        );
      })}
      <path className="strike" d={`M${x - 2} 0h${sums.width * font + 4}`} />
    </g>
  );
}

/** A fork in words, for a screen reader. */
export function describeFork({ rivals }: Fork, format: Formatter): string {
  return rivals
    .map(({ place, terms, state, note }) => {
      const sum = terms.length > 1 ? format.equation(terms) : format.score(terms[0]);
      return `${format.name(place)}: ${sum}, ${state === 'wins' ? 'chosen, ' : state === 'out' ? 'struck out, ' : ''}${note}.`;
    })
    .join(' ');
}
