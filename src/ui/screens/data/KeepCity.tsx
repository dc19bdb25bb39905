import type { ReadOptions } from '../../../cities/reading/options.ts';
import type { ImportFiles, Preview } from '../../../storage/importing.ts';
import { serial } from '../../state/cache.ts';
import { citiesChanged } from '../../state/city.ts';
import { useJob, useTask } from '../../state/use-job.ts';
import { useKept } from '../../state/use-kept.ts';
import { fileStem, save } from '../../views/export/save.ts';
import type { Screen } from '../../state/fields.ts';
import { askToKeepStorage } from '../../state/keep-storage.ts';
import { lanes } from '../../state/lanes.ts';
import { navigate } from '../../state/store.ts';
import { TextInput } from '../../widgets/TextInput.tsx';
import { Waiting } from '../../widgets/Waiting.tsx';
import { useAdding, useLoadingInto } from './adding.ts';
import { isKnownPlaces } from './known-places.ts';
import { PreviewReport } from './PreviewReport.tsx';
import { likelyUpdate, UpdateCity, useEarlierVersion } from './UpdateCity.tsx';

export function saveCityFile(name: string, content: Blob): void {
  save(`${fileStem(name)}.loopless.json`, content);
}

/** Shows an import, names it and stores it. If the browser cannot, the files stay loaded and the city can still be saved to disk. */
export function KeepCity({
  files,
  options,
  read,
  suggested,
  onKept,
}: {
  files: ImportFiles;
  options: ReadOptions;
  read: NonNullable<Preview['read']>;
  suggested: string;
  onKept: () => void;
}) {
  const [typed, setTyped] = useKept<string | undefined>('name of the import', undefined);
  const [, setAdding] = useAdding();
  const task = useTask();
  const name = (typed ?? '').trim() || suggested;
  const [named] = useLoadingInto();
  const earlier = useEarlierVersion({ ...read.city, name }, named);
  const readAll = () => lanes.files.run((api) => api.files.readImport(files, name, options));
  const holds = {
    places: !isKnownPlaces(files.places),
    trips: read.counts.trips + read.singles > 0,
    everything: 'saved' in files,
  };
  const update = useJob(
    earlier && {
      key: ['update', serial(earlier), serial(read)],
      run: async () => likelyUpdate(earlier, await readAll(), holds),
    },
  );
  const done = () => {
    setTyped(undefined);
    setAdding(false);
    onKept();
  };
  const keep = (screen: Screen) => () =>
    task.start(async (signal) => {
      const id = await lanes.files.run((api) => api.files.keepImport(files, name, options), signal);
      await citiesChanged(id);
      navigate({ city: id, screen, model: undefined });
      void askToKeepStorage();
      done();
    });
  const toFile = () =>
    task.start(async (signal) => {
      saveCityFile(
        name,
        await lanes.files.run((api) => api.files.importAsFile(files, name, options), signal),
      );
    });
  return (
    <>
      <PreviewReport read={read} updated={update.value?.city} />
      <div className="row keep">
        {earlier && !update.pending && (
          <UpdateCity
            city={earlier}
            read={readAll}
            holds={holds}
            corrects={update.value?.corrects}
            onDone={done}
          />
        )}
        {/* The places that a city has lent lack their kinds and hours, so they make no city of their own. */}
        {!isKnownPlaces(files.places) && (
          <>
            <TextInput label="City name" maxLength={80} value={typed ?? suggested} onChange={setTyped} />
            <button
              type="button"
              className={earlier ? 'button' : 'button primary'}
              disabled={task.pending}
              onClick={keep('explore')}
            >
              {earlier ? 'Keep as a new city' : 'Keep and explore'}
            </button>
            {!earlier && (
              <button type="button" className="button" disabled={task.pending} onClick={keep('plan')}>
                Keep and plan a day
              </button>
            )}
            <button type="button" className="button" disabled={task.pending} onClick={toFile}>
              Save to a file
            </button>
          </>
        )}
      </div>
      <Waiting job={task} doing="Saving" />
    </>
  );
}
