import type { ReactNode } from 'react';
import { count } from '../../../../common/format.ts';
import type { Formatter } from '../../../narration/formatter.ts';
import { highlight, pointsAt } from '../../../state/highlight.ts';
import { DataTable } from '../../../views/charts/DataTable.tsx';
import { resultOf, totalOf, type Formula, type Piece, type Pointable } from './formula.ts';
import { Tex } from './Tex.tsx';

const MOST_RIVALS = 4;

/** Lights its part of the figure under the pointer, with the focus, or after a tap. */
function Lights({
  says,
  light,
  part = '',
  children,
}: Partial<Pointable> & { part?: string; children: ReactNode }) {
  if (!light) return <span className={part}>{children}</span>;
  return (
    <button
      type="button"
      className={`term ${part}`}
      aria-label={says}
      title={says}
      {...pointsAt(light)}
      onClick={({ currentTarget }) => highlight(light, currentTarget)}
    >
      {children}
    </button>
  );
}

/** A screen reader gets the line whole, and then its terms in words. The eye gets it in pieces, so that it can wrap. */
function Line({ line, formula: { parts, columns } }: { line: Piece[]; formula: Formula }) {
  const pieces = line.map((piece) => (typeof piece === 'string' ? { tex: piece } : piece));
  return (
    <div className="formula-line">
      <Tex tex={pieces.map(({ tex }) => tex).join(' ')} output="mathml" />
      {pieces.map(({ tex, ...pointable }, index) => (
        <Lights key={index} {...pointable} part={parts?.[columns.indexOf(tex)]}>
          <Tex tex={tex} output="html" large />
        </Lights>
      ))}
    </div>
  );
}

function Numbers({ formula, format }: { formula: Formula; format: Formatter }) {
  const { given, columns, rows, takes, result, counts } = formula;
  if (rows.length === 0) return <p>{given} No place is possible there.</p>;
  const shown = takes === 'sum' ? rows : rows.slice(0, MOST_RIVALS);
  const write = counts ? count : format.score;
  const summed = columns.length > 1;
  const headings = columns.map((tex) => (
    <>
      <span className="unseen">Term: </span>
      <Tex tex={tex} />
    </>
  ));
  const cells = shown.map((row) => [
    row.label,
    ...row.terms.map(
      (term, column) =>
        term && (
          <Lights
            says={`${write(term.value)}, ${term.says}`}
            light={term.light}
            part={formula.parts?.[column]}
          >
            {write(term.value)}
          </Lights>
        ),
    ),
    ...(summed ? [write(totalOf(row))] : []),
  ]);
  const name = (
    <>
      <span className="unseen">Result: </span>
      {takes === 'largest' && rows.length > 1 && <small>the largest of {rows.length}: </small>}
      <Tex tex={`${result}=`} />
    </>
  );
  return (
    <DataTable
      className="formula-numbers"
      title={given}
      table={{ header: ['', ...headings, ...(summed ? ['Sum'] : [])], rows: cells }}
      rowProps={(row) => ({ className: takes === 'largest' && row === 0 ? 'wins' : undefined })}
      result={{ name, value: write(resultOf(formula)) }}
    />
  );
}

interface Props {
  formula: Formula;
  format: Formatter;
  /** The numbers would answer a question, so only the symbols are shown. */
  secret: boolean;
}

export function FormulaView({ formula, format, secret }: Props) {
  const lines = secret
    ? formula.lines.map((line) => line.map((piece) => (typeof piece === 'string' ? piece : piece.tex)))
    : formula.lines;
  return (
    <>
      <div>
        {lines.map((line, index) => (
          <Line key={index} line={line} formula={formula} />
        ))}
      </div>
      <p className="formula-meaning">{formula.meaning}</p>
      {secret ? (
        <p className="note">The numbers are hidden here, because Predict asks you to work them out.</p>
      ) : (
        <Numbers formula={formula} format={format} />
      )}
      <p className="note formula-source">Source: {formula.source}</p>
    </>
  );
}
