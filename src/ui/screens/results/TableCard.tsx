import { Gauge } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import { DataTable } from '../../views/charts/DataTable.tsx';
import { TableExport } from '../../views/export/ExportMenu.tsx';
import type { TableData } from '../../views/export/tables.ts';
import { Toggle } from '../../widgets/controls.tsx';
import { Panel } from '../../widgets/Panel.tsx';
import type { View } from './boards.ts';
import { inflationIn, type Field } from './inflation-table.ts';
import { isPublished } from './tables.ts';

function Inflation({ field, view }: { field: Field; view: View }) {
  const { table, sentence } = useMemo(() => inflationIn(field, view), [field, view]);
  return (
    <section className="inflation" aria-label={table.caption}>
      <header className="figure-head">
        <h3>{table.caption}</h3>
        <TableExport what={table.caption} table={table} />
      </header>
      <p>{table.note}</p>
      <DataTable table={table} isQuoted={(row) => row < table.baselines} />
      <p className="note">{sentence}</p>
    </section>
  );
}

interface Props {
  table: TableData;
  /** The routes behind a table of scores, city by city. With them, it can show what inflates those scores. */
  behind?: { fields: Field[]; view: View };
  tools?: ReactNode;
  children?: ReactNode;
}

export function TableCard({ table, behind, tools, children }: Props) {
  const [inflation, setInflation] = useState(false);
  if (table.rows.length === 0) return null;
  const fields = behind?.fields.filter(({ contenders }) => contenders.length > 0) ?? [];
  return (
    <Panel
      title={table.caption}
      tools={
        <>
          {tools}
          {behind && (
            <Toggle label="What inflates this?" icon={<Gauge />} value={inflation} onChange={setInflation} />
          )}
          <TableExport what={table.caption} table={table} />
        </>
      }
    >
      {inflation &&
        behind &&
        fields.map((field) => <Inflation key={field.id} field={field} view={behind.view} />)}
      {inflation && fields.length === 0 && (
        <p className="inflation">
          This needs routes, which published figures lack. Run the experiment, or add a predictions file.
        </p>
      )}
      <DataTable table={table} isQuoted={(row) => isPublished(table.rows[row])} />
      {children}
    </Panel>
  );
}
