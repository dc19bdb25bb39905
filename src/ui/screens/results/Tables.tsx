import { useState } from 'react';
import { FLICKR_CITIES } from '../../../cities/flickr/catalogue.ts';
import { PAIR_RULE_IDS } from '../../../evaluation/experiment.ts';
import { METRICS } from '../../../evaluation/metrics.ts';
import { PROTOCOLS } from '../../../evaluation/protocols.ts';
import { START_END_SOURCE } from '../../../evaluation/published-start-end.ts';
import { PUBLISHED_MODELS_SOURCE, PUBLISHED_SOURCE } from '../../../evaluation/published.ts';
import { useLibrary } from '../../state/library.ts';
import { update } from '../../state/store.ts';
import { DownloadButton } from '../../views/workspace/DownloadButton.tsx';
import { Check, Segments, Select } from '../../widgets/controls.tsx';
import { everyoneOn, type Board, type View } from './boards.ts';
import { PAIR_RULE_NAMES, startEndTable } from './start-end-tables.ts';
import { TableCard } from './TableCard.tsx';
import { countsTable, inScope, publishedModelTable, SCORE_TABLES, scoreTable } from './tables.ts';

interface Props {
  boards: Board[];
  view: View;
}

function PaperTables({ boards, view }: Props) {
  const [improvement, setImprovement] = useState(false);
  return (
    <>
      <TableCard table={countsTable(boards, view.model)} />
      <div className="row">
        <Segments
          label="Form of Tables 2 to 5"
          value={improvement}
          options={[
            [false, 'Mean ± standard error'],
            [true, 'Improvement over Viterbi'],
          ]}
          onChange={setImprovement}
        />
      </div>
      {SCORE_TABLES.map(({ scope, metric }) => (
        <TableCard
          key={scope + metric}
          table={scoreTable(boards, view, scope, metric, improvement)}
          behind={{ view, fields: boards.map((board) => ({ ...board, contenders: inScope(board, scope) })) }}
        />
      ))}
      <TableCard table={publishedModelTable(boards, view.model)} />
    </>
  );
}

export function PairRulePicker({ view }: { view: View }) {
  return (
    <Select
      label="A repeated pair counts"
      value={view.pairs}
      options={PAIR_RULE_IDS.map((rule) => [rule, PAIR_RULE_NAMES[rule]] as const)}
      onChange={(pairs) => update({ pairs })}
    />
  );
}

function StartEndTables({ boards, view }: Props) {
  return METRICS.map((metric) => (
    <TableCard
      key={metric}
      table={startEndTable(boards, view, metric)}
      behind={{ view, fields: boards.map((board) => ({ ...board, contenders: everyoneOn(board) })) }}
      tools={metric === 'pairF1' && <PairRulePicker view={view} />}
    >
      {metric === 'pairF1' && (
        <p className="note">
          The published rows count a repeated pair each time. The two rules agree on a route that repeats no
          place.
        </p>
      )}
    </TableCard>
  ));
}

/** The tables of the protocol's own paper, with our figures and the user's beside the published ones. */
export function Tables({ boards, view, ownCity }: Props & { ownCity: boolean }) {
  const { entries } = useLibrary();
  const [everyCity = !ownCity, setEveryCity] = useState<boolean>();
  const missing = FLICKR_CITIES.filter(({ id }) => !entries.some((entry) => entry.id === id));
  const { givesEnd } = PROTOCOLS[view.protocol];
  const source = givesEnd
    ? START_END_SOURCE
    : view.model === 'sr'
      ? PUBLISHED_SOURCE
      : PUBLISHED_MODELS_SOURCE;
  const shown = everyCity ? boards : boards.slice(0, 1);
  return (
    <>
      <header>
        <h2>The tables</h2>
        <p>
          {givesEnd
            ? "Each trip of three or more stops is held out in turn. The model is fitted again, is given that trip's start, end and length, and its route is scored against the trip."
            : "For each query, every trip with that start and length is held out. The model is fitted again, and each method's route is scored against the closest of those trips."}{' '}
          Rows marked <i>published</i> are from {source}, and were not measured here.
        </p>
        <div className="row">
          {missing.length > 0 && <DownloadButton cities={missing} />}
          <Check label="Other cities too" value={everyCity} onChange={setEveryCity} />
        </div>
      </header>
      {givesEnd ? <StartEndTables boards={shown} view={view} /> : <PaperTables boards={shown} view={view} />}
    </>
  );
}
