import { Map } from 'lucide-react';
import { useState } from 'react';
import { TileLayer } from 'react-leaflet';
import type { City } from '../../../cities/city.ts';
import { ADDRESSES } from '../../state/addresses.ts';
import { prefer, usePreferences } from '../../state/preferences.ts';

/** Whether this city's maps show streets. */
export function useTiles(city: City): boolean {
  return usePreferences((state) => state.tiles) && !city.schematic;
}

/** The street map. Where its tiles fail they stay transparent, and the outline shows through. */
export function StreetTiles() {
  const [failing, setFailing] = useState(false);
  return (
    <>
      <TileLayer
        url={ADDRESSES.tiles}
        maxZoom={19}
        referrerPolicy="origin"
        eventHandlers={{ tileerror: () => setFailing(true), tileload: () => setFailing(false) }}
      />
      {failing && (
        <p className="map-message" role="status">
          The streets could not be loaded. The offline map is shown.
        </p>
      )}
    </>
  );
}

/** The offer on a map that has nothing of its own to show. */
export function ShowStreets() {
  return (
    <button
      type="button"
      className="button primary show-streets"
      title={`This loads map pictures from ${new URL(ADDRESSES.tiles.replace('{s}.', ''), location.href).host}.`}
      onClick={() => prefer({ tiles: true })}
    >
      <Map /> Show streets
    </button>
  );
}
