import { useRef, useState, type ReactNode } from 'react';
import { ExportMenu, PictureItems, TableItems } from '../export/ExportMenu.tsx';
import type { TableData } from '../export/tables.ts';
import { useCredit } from '../../state/credit.ts';
import { IconButton } from '../../widgets/controls.tsx';
import { Legend, type LegendEntry } from '../methods/Glyph.tsx';
import { DataTable } from './DataTable.tsx';
import { Table2 } from '../../widgets/icons.ts';

interface Props {
  legend: LegendEntry[];
  /** Words above a chart that names its own rows, and so needs no legend. */
  heading?: string;
  /** The same data as text. Its caption is the figure's title. */
  table: TableData;
  /** Takes the height of its container in place of a fixed one. */
  fills?: boolean;
  children: ReactNode;
}

/** What every chart has: a legend, a table in its place on request, and export. */
export function Figure({ legend, heading, table, fills, children }: Props) {
  const [asTable, setAsTable] = useState(false);
  const drawing = useRef<HTMLDivElement>(null);
  const credit = useCredit(table.note);
  return (
    <div className={fills ? 'figure fills' : 'figure'}>
      <div className="figure-head">
        {heading ? <p className="note">{heading}</p> : <Legend entries={legend} />}
        <IconButton
          label={`Show as a table: ${table.caption}`}
          aria-pressed={asTable}
          onClick={() => setAsTable(!asTable)}
        >
          <Table2 />
        </IconButton>
        <ExportMenu what={table.caption}>
          {!asTable && <PictureItems of={drawing} caption={{ title: table.caption, legend, credit }} />}
          <TableItems table={table} />
        </ExportMenu>
      </div>
      {asTable ? (
        <DataTable table={table} />
      ) : (
        <div className="figure-drawing" ref={drawing}>
          {children}
        </div>
      )}
    </div>
  );
}
