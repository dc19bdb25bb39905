import type { ComponentProps, CSSProperties, ReactNode } from 'react';
import type { TableData } from '../export/tables.ts';

interface Sort {
  column: number;
  falling: boolean;
}

interface Props {
  table: Pick<TableData, 'emphasis'> & { caption?: string; header: ReactNode[]; rows: ReactNode[][] };
  /** Stands over the table. A `caption` is only for screen readers. */
  title?: string;
  /** A last row, with one value under the last column. */
  result?: { name: ReactNode; value: ReactNode };
  className?: string;
  /** A row's own attributes, such as a class that sets it apart. */
  rowProps?: (row: number) => ComponentProps<'tr'>;
  /** Makes the headings into buttons. The rows must come in this order already. */
  sort?: Sort & { onChange: (sort: Sort) => void };
}

const TAGS = { bold: 'b', underline: 'u' } as const;

/** A table whose first column names its rows. With a caption, it scrolls if it must. Without, its panel should. */
export function DataTable({
  table: { caption, header, rows, emphasis },
  title,
  result,
  className = 'data',
  rowProps,
  sort,
}: Props) {
  const table = (
    <table className={className} style={{ '--columns': header.length } as CSSProperties}>
      {title && <caption>{title}</caption>}
      <thead>
        <tr>
          {header.map((name, column) => {
            if (name === '') return <td key={column} />;
            const order = column === sort?.column ? (sort.falling ? 'descending' : 'ascending') : undefined;
            return (
              <th key={column} scope="col" aria-sort={order}>
                {sort ? (
                  <button
                    type="button"
                    onClick={() => sort.onChange({ column, falling: order !== 'descending' })}
                  >
                    {name}
                  </button>
                ) : (
                  name
                )}
              </th>
            );
          })}
        </tr>
      </thead>
      <tbody>
        {rows.map(([first, ...cells], row) => (
          <tr key={row} {...rowProps?.(row)}>
            <th scope="row">{first}</th>
            {cells.map((cell, column) => {
              const stress = emphasis?.[row][column + 1];
              const Tag = stress && TAGS[stress];
              return <td key={column}>{Tag ? <Tag>{cell}</Tag> : cell}</td>;
            })}
          </tr>
        ))}
      </tbody>
      {result && (
        <tfoot>
          <tr>
            <th scope="row" colSpan={header.length - 1}>
              {result.name}
            </th>
            <td>{result.value}</td>
          </tr>
        </tfoot>
      )}
    </table>
  );
  if (caption === undefined) return table;
  return (
    <div className="table-scroll" tabIndex={0} role="group" aria-label={caption}>
      {table}
    </div>
  );
}
