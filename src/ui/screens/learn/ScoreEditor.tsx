import { useId, useState, type ClipboardEvent, type ReactNode } from 'react';
import { messageOf } from '../../../common/errors.ts';
import { sum } from '../../../common/numbers.ts';
import { readCell, showCell } from '../../../teaching/cell-values.ts';
import { cellIndex, gridsOf, tablesOf, type TableShape } from '../../../teaching/design.ts';
import { EXAMPLES } from '../../../teaching/examples.ts';
import { balanced, isBalanced } from '../../../teaching/own/edits.ts';
import type { Cell } from '../../../teaching/own/paste.ts';
import { pointsAt } from '../../state/highlight.ts';
import { navigate, useLink } from '../../state/store.ts';
import { DataTable } from '../../views/charts/DataTable.tsx';
import { Panel } from '../../widgets/Panel.tsx';
import { change, useExample } from './use-example.ts';
import type { WorkedExample } from './use-worked-example.ts';
import './editor/editor.css';

function labelOf({ rows, columns }: TableShape, row: number, column: number, table: number): string {
  return [rows[row], ...[[], ['to'], ['emits']][table], columns[column]].join(' ');
}

/**
 * The example's numbers, to type over or to paste into. A bad cell is marked with its reason, and the last good
 * problem stays.
 */
export function ScoreEditor({ worked, hint }: { worked: Pick<WorkedExample, 'id'>; hint?: string }) {
  const { id, example } = useExample(worked.id);
  const { tables, values } = example;
  const original = id === 'own' ? values : EXAMPLES[id].values;
  // What was typed is kept by the cell's label, so it stays with its cell when rows are added or removed.
  const [drafts, setDrafts] = useState<Partial<Record<string, string>>>({});
  const [pasting, setPasting] = useState<{ report?: string; refusal?: string }>({});
  const reasonsId = useId();

  function cellAt({ table, row, column }: Cell) {
    const index = cellIndex(tables[table], row, column);
    const label = labelOf(tables[table], row, column, table);
    const text = drafts[label] ?? showCell(values[index]);
    const read = readCell(text, example);
    return { index, label, text, reason: 'reason' in read ? read.reason : undefined };
  }
  function edit(at: Cell, text: string) {
    const { index, label } = cellAt(at);
    const cell = readCell(text, example);
    setDrafts({ ...drafts, [label]: text });
    setPasting({});
    if ('value' in cell) change(id, { ...example, values: values.with(index, cell.value) }, true);
  }
  async function pasteBlock(at: Cell, text: string) {
    try {
      const { paste } = await import('../../../teaching/own/paste.ts');
      const { design, bad, report } = paste(example, at, text);
      const shape = tablesOf(design)[at.table];
      change(id, design);
      setDrafts(
        Object.fromEntries(bad.map((cell) => [labelOf(shape, cell.row, cell.column, at.table), cell.text])),
      );
      setPasting({ report });
    } catch (error) {
      setPasting({ refusal: `Nothing was pasted. ${messageOf(error)}` });
    }
  }
  function onPaste(at: Cell, event: ClipboardEvent) {
    const text = event.clipboardData.getData('text/plain');
    // One cell is pasted as any text is.
    if ('value' in readCell(text, example) || !/[\s;,]/.test(text.trim())) return;
    event.preventDefault();
    void pasteBlock(at, text);
  }
  function reset() {
    setDrafts({});
    setPasting({});
    navigate({ scores: undefined, step: useLink.getState().step });
  }

  const reasons = tables.flatMap(({ rows, columns }, table) =>
    rows.flatMap((_, row) =>
      columns.flatMap((_, column) => {
        const { index, label, reason } = cellAt({ table, row, column });
        return reason ? `${label}: ${reason}. Until then it is ${showCell(values[index])}.` : [];
      }),
    ),
  );
  const totals = gridsOf(example).map((rows) => rows.map((row) => sum(row.map(Number))));
  // A long name is cut short, so it is also a tooltip.
  const heading = (name: string, remark?: ReactNode) => (
    <span title={name}>
      {name}
      {remark}
    </span>
  );
  const imbalance = (total: number) =>
    example.kind === 'hmm' && !isBalanced(total) && <small> sums to {Number(total.toFixed(6))}</small>;

  function input(at: Cell) {
    const { index, label, text, reason } = cellAt(at);
    const target = [{ place: at.column }, { route: [at.row, at.column] }, { place: at.row }][at.table];
    return (
      <div {...pointsAt(target)}>
        <input
          value={text}
          aria-label={label}
          aria-invalid={reason !== undefined}
          aria-describedby={reason && reasonsId}
          data-edited={values[index] !== original[index]}
          autoComplete="off"
          onFocus={(event) => event.target.select()}
          onChange={(event) => edit(at, event.target.value)}
          onPaste={(event) => onPaste(at, event)}
          onBlur={() => !reason && setDrafts({ ...drafts, [label]: undefined })}
        />
      </div>
    );
  }

  const changed = values.some((value, index) => value !== original[index]) || reasons.length > 0;
  return (
    <Panel
      title="Edit any number"
      className="editor-panel"
      scrolls
      tools={
        changed && (
          <button type="button" className="button small" onClick={reset}>
            Reset
          </button>
        )
      }
    >
      {hint && <p className="note paste-hint">{hint}</p>}
      {tables.map(({ title, rows, columns }, table) => (
        <DataTable
          key={title}
          className="editor"
          title={title}
          table={{
            header: ['', ...columns.map((name) => heading(name))],
            rows: rows.map((name, row) => [
              heading(name, imbalance(totals[table][row])),
              ...columns.map((_, column) => input({ table, row, column })),
            ]),
          }}
        />
      ))}
      <div className="editor-messages">
        <div id={reasonsId} role="alert" className="error">
          {[pasting.refusal, ...reasons.slice(0, 3), reasons.length > 3 && 'More cells are marked.']
            .filter(Boolean)
            .join(' ')}
        </div>
        <div aria-live="polite" className="note">
          {pasting.report}
        </div>
      </div>
      {example.kind === 'hmm' && !totals.flat().every(isBalanced) && (
        <button type="button" className="button small" onClick={() => change(id, balanced(example))}>
          Scale each row to sum to 1
        </button>
      )}
      <p className="note">
        {example.observations ? `Observed: ${example.observations.join(', ')}.` : 'An x forbids that step.'}
      </p>
    </Panel>
  );
}
