// New data can go into a city that is already here, where it would otherwise become a second city of the same name.
import { matchPlaces, unmatched } from '../../../cities/changes.ts';
import { hasRoutes, type City } from '../../../cities/city.ts';
import { withFiles, type Loading } from '../../../cities/edits.ts';
import { isOwnId } from '../../../cities/identity.ts';
import { clipped } from '../../../common/format.ts';
import { cityJob, useCity } from '../../state/city.ts';
import { useLibrary } from '../../state/library.ts';
import { useJob } from '../../state/use-job.ts';
import { changeCity } from './changing.ts';

/**
 * The city that new data seems to be a version of: the one that the user named, or else one with its id or its name, or
 * else their city on show, if that has most of its places.
 */
export function useEarlierVersion(read: City, named?: string): City | undefined {
  const own = useLibrary(({ entries }) => entries).filter(({ id }) => isOwnId(id));
  const id =
    named ?? (own.find((one) => one.id === read.id) ?? own.find((one) => one.name === read.name))?.id;
  const found = useJob(id === undefined ? undefined : cityJob(id)).value;
  const shown = useCity().value;
  // The very same data again is no new version.
  if (!named && found?.id === read.id && !(found.revised ?? read.revised ?? read.walks)) return undefined;
  if (found || !shown || !isOwnId(shown.id)) return found ?? undefined;
  // Many cities number their places alike, so their ids show nothing here.
  const [old, now] = [shown, read].map(({ places }) => places.map((place) => ({ ...place, id: place.name })));
  const shared = matchPlaces(old, now).filter((place) => place !== undefined).length;
  return shared > old.length / 2 ? shown : undefined;
}

interface Props {
  city: City;
  read: () => City | Promise<City>;
  /** What the new data has. A saved city is whole, and takes the place of everything. */
  holds: { places: boolean; trips?: boolean; everything?: boolean };
  /** The new trips seem to correct those of the city. */
  corrects?: boolean;
  onDone: () => void;
}

const withData = (city: City, read: City, holds: Props['holds'], trips: Loading['trips']): City =>
  holds.everything
    ? { ...read, name: city.name }
    : withFiles(city, read, { replacesPlaces: trips === 'replace' && holds.places, trips });

/** What the first button would make of a city. Trips correct it if they come with places, or repeat at least half of its own. */
export function likelyUpdate(city: City, read: City, holds: Props['holds']) {
  const replaced = withData(city, read, holds, 'replace');
  const routes = city.trips.filter(({ stops }) => stops.length > 1);
  const corrects = holds.places || unmatched(routes, replaced.trips).length <= routes.length / 2;
  return { corrects, city: corrects ? replaced : withData(city, read, holds, 'all') };
}

/** The buttons that put new data into a city. */
export function UpdateCity({ city, read, holds, corrects, onDone }: Props) {
  const load = (trips: Loading['trips']) => () =>
    void changeCity(city.id, async (now) => withData(now, await read(), holds, trips), {
      asksAnyway: true,
      onDone() {
        onDone();
        return undefined;
      },
    });
  const name = clipped(city.name, 30);
  const labels = {
    replace: holds.places ? `Update ${name}` : `Replace the trips of ${name}`,
    all: `Add the trips to ${name}`,
    new: 'Add only the new trips',
  };
  const hasChoice = holds.trips && !holds.everything && hasRoutes(city);
  const adding: Loading['trips'][] = !hasChoice ? [] : holds.places ? ['all'] : ['all', 'new'];
  const ways = adding.toSpliced(corrects || holds.places ? 0 : adding.length, 0, 'replace');
  return ways.map((way, index) => (
    <button key={way} type="button" className={index === 0 ? 'button primary' : 'button'} onClick={load(way)}>
      {hasChoice ? labels[way] : `Update ${name}`}
    </button>
  ));
}
