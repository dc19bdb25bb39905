import type { City } from '../../../cities/city.ts';
import { ADDRESSES } from '../../state/addresses.ts';
import { useTiles } from './StreetTiles.tsx';

function OsmLink({ page, children }: { page: string; children: string }) {
  return (
    <a href={`https://www.openstreetmap.org/${page}`} rel="noreferrer" target="_blank">
      {children}
    </a>
  );
}

interface Props {
  city: City;
  /** The map shows paths from the routing service, whose terms ask for a link to mend the map. */
  routed?: boolean;
}

/** The credit for everything that a map shows. */
export function Attribution({ city, routed }: Props) {
  const tiles = useTiles(city);
  const own = city.schematic ? 'These places have no real positions.' : (city.outline?.attribution ?? '');
  const showsOsm = (tiles && ADDRESSES.tileCredit === undefined) || city.source === 'osm' || routed;
  return (
    <p className="attribution" title={own}>
      {tiles && ADDRESSES.tileCredit}{' '}
      {showsOsm && (
        <>
          © <OsmLink page="copyright">OpenStreetMap</OsmLink> contributors.{' '}
        </>
      )}
      {routed && (
        <>
          Paths by OSRM. If one is wrong, <OsmLink page="fixthemap">fix the map</OsmLink>.{' '}
        </>
      )}
      {showsOsm ? own.replace('© OpenStreetMap contributors · ', '') : own}
    </p>
  );
}
