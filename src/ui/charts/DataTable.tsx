import type { TableData } from '../export/tables.ts';

/** A plain table that scrolls if it must. Rows whose first cell says "published" are set apart from measured ones. */
export function DataTable({ table: { caption, header, rows } }: { table: TableData }) {
  return (
    <div className="table-scroll" tabIndex={0} role="group" aria-label={caption}>
      <table className="data">
        <thead>
          <tr>
            {header.map((cell, column) => (
              <th key={column} scope="col">
                {cell}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(([first, ...cells], index) => (
            <tr key={index} className={String(first).endsWith(', published') ? 'published' : undefined}>
              <th scope="row">{first}</th>
              {cells.map((cell, column) => (
                <td key={column}>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
