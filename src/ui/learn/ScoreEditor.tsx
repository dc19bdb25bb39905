import { useId, useState } from 'react';
import { sum } from '../../decoding/problem.ts';
import { pointsAt } from '../state/highlight.ts';
import { update, useLink } from '../state/store.ts';
import { Panel } from '../widgets/Panel.tsx';
import { readCell, readValues, writeCell, writeValues } from './cell-values.ts';
import type { Board } from './use-board.ts';

/** The example's numbers, all editable. A bad cell is marked with its reason, and the last good problem stays. */
export function ScoreEditor({ board: { id, example } }: { board: Board }) {
  const scores = useLink((state) => (state.example === id ? state.scores : undefined));
  const linked = scores === undefined ? example : readValues(scores, example);
  const values = 'values' in linked ? linked.values : example.values;
  const [drafts, setDrafts] = useState<Partial<Record<number, string>>>({});
  const reasonsId = useId();
  const reasons: string[] = [];

  function edit(index: number, text: string) {
    const cell = readCell(text, example);
    setDrafts({ ...drafts, [index]: text });
    if ('value' in cell) update({ example: id, scores: writeValues(values.with(index, cell.value)) });
  }
  function reset() {
    setDrafts({});
    update({ scores: undefined });
  }

  const tables = example.tables.map(({ title, rows, columns, offset }) => (
    <table key={title} className="editor">
      <caption>{title}</caption>
      <thead>
        <tr>
          <td />
          {columns.map((name) => (
            <th key={name} scope="col">
              {name}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row, r) => {
          const first = offset + r * columns.length;
          const total = sum(values.slice(first, first + columns.length).map(Number));
          return (
            <tr key={row}>
              <th scope="row">
                {row}
                {example.observations && Math.abs(total - 1) > 1e-9 && (
                  <small> sums to {Number(total.toFixed(6))}</small>
                )}
              </th>
              {columns.map((column, c) => {
                const index = first + c;
                const text = drafts[index] ?? writeCell(values[index]);
                const cell = readCell(text, example);
                const label = `${row}${rows.length > 1 ? ' to' : ''} ${column}`;
                const bad = 'reason' in cell;
                const lit =
                  columns === example.names
                    ? pointsAt(rows === columns ? { route: [r, c] } : { place: c })
                    : {};
                if (bad)
                  reasons.push(`${label}: ${cell.reason}. Until then it is ${writeCell(values[index])}.`);
                return (
                  <td key={column} {...lit}>
                    <input
                      value={text}
                      aria-label={label}
                      aria-invalid={bad}
                      aria-describedby={bad ? reasonsId : undefined}
                      data-edited={values[index] !== example.values[index]}
                      autoComplete="off"
                      onFocus={(event) => event.target.select()}
                      onChange={(event) => edit(index, event.target.value)}
                      onBlur={() => !bad && setDrafts({ ...drafts, [index]: undefined })}
                    />
                  </td>
                );
              })}
            </tr>
          );
        })}
      </tbody>
    </table>
  ));
  const changed = scores !== undefined || reasons.length > 0;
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
      {tables}
      <div id={reasonsId} role="alert" className="error">
        {reasons.join(' ')}
      </div>
      <p className="note">
        {example.observations ? `Observed: ${example.observations.join(', ')}.` : 'An x forbids that step.'}
      </p>
    </Panel>
  );
}
