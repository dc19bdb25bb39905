/** One upstream file, pinned to a commit and a checksum. */
export interface PinnedFile {
  /** Its name on disk. The name files are renamed, since upstream's differ from the POI files only in case. */
  name: string;
  /** Its address below the upstream host. */
  path: string;
  bytes: number;
  sha256: string;
}

export interface FlickrCity {
  id: string;
  name: string;
  pois: PinnedFile;
  trips: PinnedFile;
  names: PinnedFile;
  /** The name of an optional outline map in a data folder. It has no upstream address. */
  outline: string;
}

export const UPSTREAM = 'https://raw.githubusercontent.com';

export const FLICKR_CREDIT =
  'Trips from Flickr photos: Lim, Chan, Leckie and Karunasekera (IJCAI 2015); Chen, Ong and Xie (CIKM 2016).';

const TRIPS = 'computationalmedia/tour-cikm16/5f748ed3158c3c63d1f25b50fce1961a04a4091e/data';
const NAMES = 'cocomoff/RecTour2023-reproduce/ccfe92b1639d5a7eeec0c2db5a68aa338ad899c5/public-data/POI';
const MELBOURNE_NAMES =
  'arongdari/flickr-photo/9e0bb289da32aed52bbc3c299ac02a7c2c3b3cf0/data/poi-Melb-all.csv';

type Pin = [bytes: number, sha256: string];

function city(name: string, pois: Pin, trips: Pin, names: Pin, namesPath?: string): FlickrCity {
  const code = name.slice(0, 4);
  const file = (kind: string, [bytes, sha256]: Pin, path = `${TRIPS}/${kind}-${code}.csv`): PinnedFile => ({
    name: `${kind}-${code}.csv`,
    path,
    bytes,
    sha256,
  });
  return {
    id: name.toLowerCase(),
    name,
    pois: file('poi', pois),
    trips: file('traj', trips),
    names: file('names', names, namesPath ?? `${NAMES}/POI-${code}.csv`),
    outline: `outline-${code}.geojson`,
  };
}

/** The data states no licence, so Loopless holds only where to get it. */
export const FLICKR_CITIES: FlickrCity[] = [
  city(
    'Osaka',
    [1351, 'b4df5b2d43289970fa5673686b7eb5a7279213a1608a204b7f6b34796599c8c3'],
    [67251, 'a7c439f3f74f6f096579a66fe17d191f600556bacdf4d15060589a4f36912691'],
    [1444, '667c9e1405f00cbbe7da15ee607058eb449229124eebf8b82cf737915d2fc75b'],
  ),
  city(
    'Glasgow',
    [1306, '18ae8aa15c0e10f98bf16b53f3410bd84ff210377fcd44ae122466db6b005e1d'],
    [136358, 'c4ccd4f113acb64516419632fc691483e19f0b5ded18b4b4af629c73a6e304bb'],
    [1639, 'a656a2303e3e2d3e49ddbc6ef734d4a762c3bb892a6f5cfa6bca2a9dae77dc1e'],
  ),
  city(
    'Toronto',
    [1419, '37e7ff3ba99885cae57923ef579f51860d5fc6f7b07d5c183b744b29d70e5187'],
    [379164, '8e70d98cadc7eb652a455ccbaab032375bc98bdff543b77e7cc5ebada3f43251'],
    [1584, 'ad39c813b3ed78902e3a7fa517639aae7ee0c824394d366e0c8d0474a2ce8cee'],
  ),
  city(
    'Edinburgh',
    [1408, '7a31cbb97008358a72570bffbbf0b3a73a36a16f75f67fac871614215c056d62'],
    [389446, '24a1eb38dffd3f28adb37dbd3449f0d2df9073475daa5e228c97d09754cf3180'],
    [1630, '49e3d833019a8f547692015c94bfa7c54c100a695588630321b6e5c2a1d67c0c'],
  ),
  city(
    'Melbourne',
    [3484, '006795142fb8911047c603f45f6333fb3d9dd16d39504aade508cbd1c34c435a'],
    [359869, 'bcb2f4a60c7b89d5a537643a48fd6203084f96b97c7e36e70579016fbb91eed0'],
    [10521, '243269d909e5afb37a150739d2a8b252be1052c4705d7af009f905a9e73e4510'],
    MELBOURNE_NAMES,
  ),
];

export function flickrCity(id: string): FlickrCity | undefined {
  return FLICKR_CITIES.find((entry) => entry.id === id);
}

export function pinnedFiles({ pois, trips, names }: FlickrCity): PinnedFile[] {
  return [pois, trips, names];
}

/** The version of `data/index.json`, which lists the Flickr files that the app's own host serves. */
export const SERVED_INDEX_VERSION = 1;
