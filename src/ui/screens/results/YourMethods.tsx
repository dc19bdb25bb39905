import { X } from 'lucide-react';
import { useMemo } from 'react';
import { titleOf, type City } from '../../../cities/city.ts';
import { clipped, count, plural, sentences, time } from '../../../common/format.ts';
import { meanOver } from '../../../evaluation/contenders.ts';
import { formatEstimate } from '../../../evaluation/estimate.ts';
import { PROTOCOL_IDS } from '../../../evaluation/experiment.ts';
import { shareOfTrips, unknownPlaces } from '../../../evaluation/file-fit.ts';
import { METRIC_NAMES, METRICS } from '../../../evaluation/metrics.ts';
import { PROTOCOLS } from '../../../evaluation/protocols.ts';
import { predictionsOf, queries, scoresOf } from '../../../evaluation/summary.ts';
import { type KeptFile, type KeptPredictions } from '../../../storage/saved-predictions.ts';
import { points, pointsFormatter } from '../../narration/formatter.ts';
import { broughtInFiles, type Brought } from '../../state/brought.ts';
import { Credit } from '../../state/credit.ts';
import { FIELDS, NO_LINKED_ROUTES } from '../../state/fields.ts';
import { useLibrary } from '../../state/library.ts';
import { LONDON } from '../../state/london.ts';
import { changePredictions, linkToFile, removePredictions, usePredictions } from '../../state/predictions.ts';
import { update, useFields } from '../../state/store.ts';
import { trainingJob } from '../../state/training.ts';
import { useJob } from '../../state/use-job.ts';
import { DataTable } from '../../views/charts/DataTable.tsx';
import { TableExport } from '../../views/export/ExportMenu.tsx';
import { Link } from '../../views/workspace/Link.tsx';
import { IconButton, Select } from '../../widgets/controls.tsx';
import { Panel } from '../../widgets/Panel.tsx';
import { RunThis, obstacleTo, type Props } from './Setup.tsx';
import { entrantsOfFiles, originsOf, type View } from './boards.ts';
import { CaptionedTable } from './Table.tsx';
import { inflationTable } from './tables.ts';
import { useBrought } from './use-boards.ts';

/** No city's id is empty. */
const NO_CITY = '';
const MOST_ROWS_SHOWN = 200;

export const PROTOCOL_CHOICES = PROTOCOL_IDS.map((id) => [id, PROTOCOLS[id].name] as const);

function LeftOut({ file: { name, leftOut } }: { file: KeptPredictions }) {
  const [first] = leftOut;
  const table = {
    caption: `Rows left out of ${name}`,
    header: ['Row', 'Why'],
    rows: leftOut.map(({ row, reason }) => [row, reason]),
  };
  return (
    <details className="left-out">
      <summary className="error">
        {plural(leftOut.length, 'row')} could not be read, and the rest were kept. Row {first.row}:{' '}
        {first.reason}
      </summary>
      <TableExport what={table.caption} table={table} />
      <DataTable table={{ ...table, rows: table.rows.slice(0, MOST_ROWS_SHOWN) }} />
    </details>
  );
}

/** Scores need no city, so a file that has none gets a table of its own. */
function Unplaced({ file, view }: { file: KeptPredictions; view: View }) {
  const contenders = useMemo(
    () => entrantsOfFiles(broughtInFiles([file], []), view.pairs),
    [file, view.pairs],
  );
  const { unit } = PROTOCOLS[file.protocol];
  const rows = contenders.map(({ name, answers }) => [
    name,
    answers.length,
    ...METRICS.map((metric) => formatEstimate(scoresOf(answers)[metric])),
  ]);
  const header = ['Method', `Number of ${unit[1]}`, ...METRICS.map((metric) => METRIC_NAMES[metric])];
  return (
    <Credit value="Made with Loopless.">
      <p className="note">
        No city in this browser has these trips. To see the routes on a map and beside ours, download or
        import their city and open it, or choose it above.
      </p>
      <CaptionedTable
        table={{
          caption: `Accuracy of the methods in ${file.name}`,
          note: `Mean ± standard error. ${originsOf(contenders)}`,
          header,
          rows,
        }}
      />
      <details>
        <summary>What inflates these scores?</summary>
        <CaptionedTable
          table={inflationTable(
            { id: NO_CITY, title: file.name, entrants: contenders },
            { ...view, protocol: file.protocol },
          )}
        />
      </details>
    </Credit>
  );
}

/** A predictions file names neither its city nor its protocol. This shows what it is taken to be, and how well that fits. */
function Fit({ file, city, view }: { file: KeptPredictions; city: City; view: View }) {
  const { entries } = useLibrary();
  const cities = new Map([...entries, city].map(({ id, name }) => [id, name])).set(
    LONDON.id,
    titleOf(LONDON),
  );
  const here = file.city === city.id;
  const share = useMemo(() => (here ? shareOfTrips(file.routes, city) : 1), [here, file, city]);
  const unknown = useMemo(() => (here ? unknownPlaces(file.routes, city) : []), [here, file, city]);
  const chosen = file.city && cities.has(file.city) ? file.city : NO_CITY;
  return (
    <>
      <div className="row">
        <Select
          label="Their city"
          value={chosen}
          options={chosen === NO_CITY ? [[NO_CITY, 'Not known'], ...cities] : [...cities]}
          onChange={(id) => void changePredictions({ ...file, city: id })}
        />
        <Select
          label="They were given"
          value={file.protocol}
          options={PROTOCOL_CHOICES}
          onChange={(protocol) => {
            void changePredictions({ ...file, protocol });
            if (here) update({ protocol });
          }}
        />
      </div>
      {share < 1 && (
        <p className="note">
          {Math.ceil(100 * (1 - share))}% of its different real trips are not among the trips of {city.name}.
          They cannot be paired with ours, and they count only for a method that misses some of the city's
          own.
        </p>
      )}
      {unknown.length > 0 && (
        <p className="error">
          Its routes name {plural(unknown.length, 'place')} that {city.name} does not have, such as “
          {clipped(unknown[0], 60)}”. Each visit to one counts as a wrong stop.
        </p>
      )}
      {file.leftOut.length > 0 && <LeftOut file={file} />}
      {chosen === NO_CITY && <Unplaced file={file} view={view} />}
    </>
  );
}

/** What is known of a method besides its accuracy: how far it is behind the best route, its time, and where it failed. */
function Facts({ city, board, view, of: { name, key, given } }: Props & { of: Brought }) {
  const measured = predictionsOf(board.partial ? [] : (board.run?.folds ?? []), key);
  const gaps = measured.flatMap(({ behind }) => behind ?? []);
  const faults = measured.flatMap(({ fault }) => fault ?? []);
  const times = (given?.set.answers ?? measured).flatMap(({ ms }) => ms ?? []);
  const options = useFields('c', 'rivals');
  const model = useJob(gaps.length > 0 ? trainingJob(city, view.model, options) : undefined).value?.model;
  const text = sentences(
    model &&
      `${name} finds the best score on ${count(gaps.filter((gap) => gap < 1e-9).length)} of the ${queries(gaps.length)} where its route is valid, and is ${points(pointsFormatter(model, []).gap(meanOver(gaps, Number), 0))} behind on average.`,
    times.length > 0 &&
      `It takes ${time(meanOver(times, Number))} on average, which is not comparable with our times.`,
    faults.length > 0 &&
      `It failed on ${queries(faults.length)}, where it scores 0. The first fault: ${faults[0]}`,
    measured.length > 0 &&
      gaps.length === 0 &&
      `${name} gives no valid route that we could set against the best.`,
  );
  return text && <p className="note">{text}</p>;
}

function contentsOf(file?: KeptFile): string {
  if (!file) return 'Your code';
  if ('routes' in file)
    return `${plural(new Set(file.routes.map(({ method }) => method)).size, 'method')}, ${plural(file.routes.length, 'route')}`;
  return `${file.set.kind === 'scores' ? 'Scores' : 'Routes'} for ${queries(file.set.answers.length)}`;
}

/** One draft of code, or one file. `brought` is what it adds to the city on show. */
function Row({ file, brought, ...props }: Props & { file?: KeptFile; brought: Brought[] }) {
  const { city, board, view } = props;
  const { name } = file ?? brought[0];
  const link = file && linkToFile(file);
  const isShown = brought.length > 0 && (link?.model ?? view.model) === view.model;
  const model = brought.at(0)?.model;
  return (
    <li aria-label={name}>
      <div className="row">
        <span className="file-name">
          <b>{name}</b> {contentsOf(file)} {!isShown && link?.city && <Link to={link}>Show</Link>}
          {model && (
            <Link
              to={{
                ...NO_LINKED_ROUTES,
                screen: 'compare',
                methods: FIELDS.methods.fallback,
                scored: model.name,
              }}
            >
              Watch our methods on it
            </Link>
          )}
        </span>
        {isShown && !obstacleTo(city, view, board.test) && <RunThis {...props} brought={brought} />}
        {file && (
          <IconButton label={`Remove ${name}`} onClick={() => void removePredictions(file)}>
            <X />
          </IconButton>
        )}
      </div>
      {model && <p className="note">The methods that are ticked under Options run on this model.</p>}
      {isShown && brought.map((one) => <Facts key={one.key} {...props} of={one} />)}
      {file?.warnings.map((warning) => (
        <p key={warning} className="error">
          {warning}
        </p>
      ))}
      {file && 'routes' in file && <Fit {...{ file, city, view }} />}
    </li>
  );
}

/** The user's code and files: what each holds, what it is taken to be, and what could not be read. */
export function YourMethods(props: Props) {
  const { files } = usePredictions();
  const brought = useBrought(props.view.protocol)(props.city.id);
  const code = brought.filter(({ file }) => !file);
  if (files.length + code.length === 0) return null;
  return (
    <Panel title="Your methods" className="your-methods">
      <ul>
        {code.map((one) => (
          <Row key={one.key} {...props} brought={[one]} />
        ))}
        {files.map((file) => (
          <Row
            key={file.id}
            {...props}
            file={file}
            brought={brought.filter((one) => one.file?.id === file.id)}
          />
        ))}
      </ul>
    </Panel>
  );
}
