import { X } from 'lucide-react';
import { useMemo } from 'react';
import type { ReadOptions } from '../../../cities/reading/options.ts';
import type { Preview } from '../../../storage/importing.ts';
import type { FileKind } from '../../../storage/file-kind.ts';
import { serial } from '../../state/cache.ts';
import { lanes } from '../../state/lanes.ts';
import { useLibrary } from '../../state/library.ts';
import { useHeld, useJob } from '../../state/use-job.ts';
import { IconButton, Select, type Choice } from '../../widgets/controls.tsx';
import { Panel } from '../../widgets/Panel.tsx';
import { Waiting } from '../../widgets/Waiting.tsx';
import { ColumnRoles } from './ColumnRoles.tsx';
import { KeepCity } from './KeepCity.tsx';
import { useWithKnownPlaces } from './known-places.ts';
import { Question } from './Question.tsx';
import { ReadingChoices } from './ReadingChoices.tsx';
import { byKind, type DroppedFiles } from './use-dropped-files.ts';

const KINDS: Choice<FileKind>[] = [
  ['places', 'Places'],
  ['trips', 'Trips'],
  ['outline', 'Outline map'],
  ['problem', 'Own scores'],
  ['saved', 'Saved city'],
];

function unusedName(cities: { name: string }[]): string {
  let name = 'My city';
  for (let count = 2; cities.some((city) => city.name === name); count++) name = `My city ${count}`;
  return name;
}

/** What the chosen files hold, and the way to keep them as a city. */
export function Import({ files: chosen }: { files: DroppedFiles }) {
  const { entries } = useLibrary();
  const { dropped, changeFiles, clear, options, setOptions, refusals, reading } = chosen;
  const toRead = useWithKnownPlaces(dropped);
  const files = useMemo(() => byKind(toRead), [toRead]);
  const job = useJob<Preview>(
    typeof files === 'string' || dropped.length === 0 || reading
      ? undefined
      : {
          key: ['import', serial(toRead), options],
          run: (signal, report) =>
            lanes.files.run((api) => api.previewImport(files, options, report), signal),
        },
  );
  const held = useHeld(job.value, 60_000);
  const { error, read: result } = job.value ?? {};
  const change = (changes: ReadOptions) => setOptions({ ...options, ...changes });

  return (
    <Panel title="Bring your own city">
      {[...refusals, ...(typeof files === 'string' ? [files] : [])].map((message) => (
        <p key={message} className="notice error" role="alert">
          {message}
        </p>
      ))}
      {dropped.length > 0 && <Question doubts={held?.doubts ?? []} options={options} onAnswer={setOptions} />}
      <ul className="files">
        {dropped.map((one, index) => {
          const table = one.kind === 'places' || one.kind === 'trips' ? one.kind : undefined;
          const survey = table && held?.columns[table]?.file.startsWith(one.file.name) && held.columns[table];
          return (
            <li key={`${one.file.name} ${index}`}>
              <div className="row">
                <Select
                  label={one.file.name}
                  value={one.kind}
                  options={KINDS}
                  onChange={(kind) =>
                    changeFiles((all) => all.map((other) => (other === one ? { ...one, kind } : other)))
                  }
                />
                <IconButton
                  label={`Remove ${one.file.name}`}
                  onClick={() => changeFiles((all) => all.filter((other) => other !== one))}
                >
                  <X />
                </IconButton>
              </div>
              {survey && (
                <ColumnRoles
                  survey={survey}
                  open={error?.message.startsWith(`${survey.file}: no column`) ?? false}
                  options={options}
                  part={table}
                  onChange={setOptions}
                />
              )}
            </li>
          );
        })}
      </ul>
      {reading && (
        <p className="waiting" role="status">
          Opening the files…
        </p>
      )}
      <Waiting job={job} doing="Reading" share={job.progress} />
      {error && (
        <p className="notice error" role="alert">
          {error.message}
        </p>
      )}
      <ReadingChoices preview={dropped.length > 0 ? held : undefined} options={options} change={change} />
      {result && typeof files !== 'string' && (
        <KeepCity
          files={files}
          options={options}
          read={result}
          suggested={result.city.name || unusedName(entries)}
          onKept={clear}
        />
      )}
    </Panel>
  );
}
