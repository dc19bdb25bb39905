import { useMemo } from 'react';
import { FLICKR_CITIES, FLICKR_CREDIT } from '../../../cities/flickr/catalogue.ts';
import { PROTOCOLS } from '../../../evaluation/protocols.ts';
import { publishedStandings } from '../../../evaluation/published-standings.ts';
import { Credit, useCredit } from '../../state/credit.ts';
import { update, useFields } from '../../state/store.ts';
import { DataTable } from '../../views/charts/DataTable.tsx';
import { TableExport } from '../../views/export/ExportMenu.tsx';
import type { TableData } from '../../views/export/tables.ts';
import { Check, Segments, Select } from '../../widgets/controls.tsx';
import type { Board, View } from './boards.ts';
import { rankedOn } from './cases.ts';
import { countsTable, inflationTable, scoreTable } from './tables.ts';
import { useOtherBoards } from './use-boards.ts';

export function CaptionedTable({ table }: { table: TableData }) {
  return (
    <section className="captioned" aria-label={table.caption}>
      <div className="figure-head">
        <h2 className="what">{table.caption}</h2>
        {table.rows.length > 0 && <TableExport what={table.caption} table={table} />}
      </div>
      {table.rows.length > 0 ? (
        <>
          <DataTable
            table={table}
            rowProps={(row) => ({ className: table.quoted?.[row] ? 'quoted' : undefined })}
          />
          <p className="note">{table.note}</p>
        </>
      ) : (
        <p className="why">
          There are no figures for this table yet. Press Run, or change the choices above.
        </p>
      )}
    </section>
  );
}

const isFlickr = ({ id }: Board) => FLICKR_CITIES.some((city) => city.id === id);

/** One table, whose switches give each table of the papers. */
export function Table({ board, view }: { board: Board; view: View }) {
  const { table, looping, cities, ...link } = useFields('table', 'looping', 'published', 'cities');
  // Until a city is measured, its published figures are all that there is to show.
  const onlyPublished = board.entrants.length === 0 && isFlickr(board);
  const published = link.published || onlyPublished;
  const others = useOtherBoards(board.id, view);
  // The papers' cities stand in for a city that has no published figures of its own.
  const borrows = published && publishedStandings(board.id, view).length === 0;
  const boards = useMemo(
    () => [board, ...others.filter((other) => cities || (borrows && isFlickr(other)))],
    [board, others, cities, borrows],
  );
  const shown = useMemo(() => {
    if (table === 'data') return countsTable(boards, view, published);
    if (table !== 'inflation')
      return scoreTable(boards, view, { looping, published, gain: table === 'gain' });
    return inflationTable({ ...board, entrants: rankedOn(board, view) }, view);
  }, [board, boards, view, table, looping, published]);
  const credit = useCredit();
  const addsFlickr =
    table !== 'inflation' && !isFlickr(board) && boards.some((one) => isFlickr(one) && one.counts);
  return (
    <Credit value={addsFlickr ? `${credit} ${FLICKR_CREDIT}` : credit}>
      <div className="row">
        <Select
          label="Show"
          value={table}
          options={[
            ['accuracy', 'Accuracy'],
            ['gain', 'Improvement over Viterbi'],
            ['data', 'The data'],
            ['inflation', 'What inflates the scores'],
          ]}
          onChange={(value) => update({ table: value })}
        />
        {(table === 'accuracy' || table === 'gain') && (
          <Segments
            label="Subset"
            value={looping}
            options={[
              [false, `All ${PROTOCOLS[view.protocol].unit[1]}`],
              [true, 'Where Viterbi loops'],
            ]}
            onChange={(value) => update({ looping: value })}
          />
        )}
        {table !== 'inflation' && (
          <>
            <Check
              label="Published figures"
              value={published}
              disabled={onlyPublished}
              onChange={(value) => update({ published: value })}
            />
            <Check label="Every city" value={cities} onChange={(value) => update({ cities: value })} />
          </>
        )}
      </div>
      <CaptionedTable table={shown} />
    </Credit>
  );
}
