import { useMemo } from 'react';
import type { City } from '../../../cities/city.ts';
import { METRIC_NAMES } from '../../../evaluation/metrics.ts';
import { CAN_REPEAT } from '../../../evaluation/published-standings.ts';
import { REPEATS } from '../../../evaluation/standings.ts';
import { navigate } from '../../state/store.ts';
import { IntervalChart, type IntervalRow } from '../../views/charts/IntervalChart.tsx';
import { lookOrPlain } from '../../views/methods/method-style.ts';
import type { Board, View } from './boards.ts';
import { Headline } from './Headline.tsx';
import { leadOf, type LeadRow } from './lead.ts';
import { runNotes } from './run-notes.ts';

function toneOf({ faults, rank }: LeadRow): IntervalRow['tone'] {
  if (faults.length > 0) return faults[0].startsWith(REPEATS) || faults[0] === CAN_REPEAT ? 'loop' : 'flaw';
  return rank === 'best' || rank === 'level' ? rank : undefined;
}

interface Props {
  /** A city that is not downloaded has only its published figures. */
  city?: City;
  board: Board;
  view: View;
  obstacle?: string;
}

/** "Which is most accurate on this city?" */
export function Overview({ city, board, view, obstacle }: Props) {
  const { what, why, chart } = useMemo(() => leadOf(board, view, obstacle), [board, view, obstacle]);
  const canOpen = !board.partial && board.entrants.length > 1;
  return (
    <>
      <Headline what={what}>{why}</Headline>
      {chart && (
        <IntervalChart
          {...chart}
          heading={chart.reading}
          measure={METRIC_NAMES[view.metric]}
          rows={chart.rows.map((row) => ({
            label: row.name,
            value: row.score.mean,
            interval: row.interval,
            remark: row.verdict,
            tone: toneOf(row),
            look: row.look ?? lookOrPlain(row.method),
            onOpen: canOpen
              ? () => navigate({ show: 'queries', plus: row.id, minus: undefined, case: undefined })
              : undefined,
          }))}
        />
      )}
      {city && board.entrants.length > 0 && board.partial !== 'running' && (
        <p className="note run-note">
          {runNotes(city, board).join(' ')} {canOpen && 'Choose a row to see where that method loses.'}
        </p>
      )}
    </>
  );
}
