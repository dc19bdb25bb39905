import { Footprints } from 'lucide-react';
import { useRef } from 'react';
import type { City, Walks } from '../../../cities/city.ts';
import { checkSize } from '../../../cities/reading/file.ts';
import { measureWalks } from '../../../cities/services/osrm.ts';
import { walkingIn } from '../../../cities/walking.ts';
import { InputError } from '../../../common/errors.ts';
import { askToKeepStorage } from '../../state/keep-storage.ts';
import { DATA_URL, lanes } from '../../state/lanes.ts';
import { LONDON } from '../../state/london.ts';
import { services } from '../../state/services.ts';
import { keepStreets, useStreets } from '../../state/streets.ts';
import { useTask } from '../../state/use-task.ts';
import { Menu, MenuItem } from '../../widgets/Menu.tsx';
import { Waiting } from '../../widgets/Waiting.tsx';
import { onScreen } from '../../state/on-screen.ts';

type Source = (
  city: City,
  signal: AbortSignal,
  report: (doing: string) => void,
) => Promise<{ walks: Walks; warnings?: string[] }>;

const fromStreets: Source = async ({ places }, signal, report) => ({
  walks: await measureWalks(services.osrm, places, { signal, report }),
});

const fromFile =
  (file: File): Source =>
  async ({ places }, signal) => {
    checkSize(file.name, file.size);
    const bytes = new Uint8Array(await file.arrayBuffer());
    return lanes.files.run((api) => api.readTravelTimes({ name: file.name, bytes }, places), signal);
  };

/** Where one city's walking times come from: estimates, the streets, or a table of the user's own. */
export function WalkingTimes({ id, name }: { id: string; name: string }) {
  const streets = useStreets(id);
  const chooser = useRef<HTMLInputElement>(null);
  const task = useTask<string[], string>();
  const take = (source: Source) =>
    task.start(async (signal, report) => {
      const city =
        id === LONDON.id ? LONDON : await lanes.files.run((api) => api.openCity(id, DATA_URL), signal);
      if (!city || city.schematic) throw new InputError('This city has no places with real positions.');
      const { walks, warnings = [] } = await source(city, signal, report);
      await keepStreets(id, { ...streets, walks });
      void askToKeepStorage();
      return [walkingIn({ ...city, walks }).describe(), ...warnings];
    });
  return (
    <>
      <Menu label={`Walks in ${name}`} text="Walks" icon={<Footprints />}>
        <p className="note">{walkingIn({ places: [], walks: streets?.walks }).describe()}</p>
        <MenuItem onClick={() => take(fromStreets)}>
          Measure along streets, at {new URL(services.osrm.url).host}
        </MenuItem>
        <MenuItem onClick={() => chooser.current?.click()}>Load my own table (from, to, minutes)…</MenuItem>
        {(streets?.walks ?? streets?.paths) && (
          <MenuItem
            onClick={() => task.start(() => keepStreets(id, {}).then(() => ['Walks are estimates again.']))}
          >
            Forget these, and use estimates
          </MenuItem>
        )}
      </Menu>
      <input
        ref={chooser}
        type="file"
        hidden
        aria-label={`Travel times for ${name}`}
        onChange={({ target }) => {
          if (target.files?.length) take(fromFile(target.files[0]));
          target.value = '';
        }}
      />
      <div className="row-news">
        <Waiting job={task} doing={task.progress ?? 'Working'} />
        <p role="status">{onScreen(task.value?.join(' ') ?? '')}</p>
      </div>
    </>
  );
}
