import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { asFile, HOSTILE_NAMES, PLACES, read, TRIPS } from '../../../test/cities.ts';
import { seeded } from '../../../test/problems.ts';
import { InputError } from '../../common/errors.ts';
import { countsOf } from '../city.ts';
import { restoreCity, saveCity } from '../../storage/saved-city.ts';
import { previewImport } from '../../storage/importing.ts';
import { guessKinds } from '../../storage/file-kind.ts';

const clean = read(PLACES, TRIPS).city;
const content = ({ places, trips }) => ({ places, trips });
const cells = (text) =>
  text
    .trimEnd()
    .split('\n')
    .map((line) => line.match(/"[^"]*"|[^,]+/g));
const rewrite = (text, delimiter, change = (cell) => cell) =>
  cells(text)
    .map((row, r) => row.map((cell) => change(cell, r)).join(delimiter))
    .join('\n');
const stopsOf = (trips, options) => read(PLACES, trips, options).city.trips.map(({ stops }) => stops);

test('a clean file gives these places and trips', () => {
  expect(clean.places[1]).toEqual({
    id: '2',
    name: 'Abbey, Old',
    category: 'Church',
    lat: 50.51,
    lon: 10.26,
  });
  expect(clean.trips).toEqual([
    { user: 0, stops: [0, 2], seconds: [60, 600] },
    { user: 1, stops: [1, 3, 0], seconds: [0, 1200, 30] },
    { user: 0, stops: [3], seconds: [5] },
  ]);
  expect(countsOf(clean)).toEqual({ trips: 2, pois: 4, queries: 2 });
  expect(clean.warnings).toEqual([]);
  expect(JSON.stringify(clean)).not.toMatch(/ann|bob/);
});

describe('files as people save them give the same city', () => {
  const asTime = (format) => (text) =>
    text.replace(/\d{10}/g, (seconds) => format(new Date(1000 * seconds), Number(seconds)));
  test.each(
    Object.entries({
      'byte-order mark': (text) => `\ufeff${text}`,
      'UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
      'UTF-16, big-endian and unmarked': (text) => Buffer.from(text, 'utf16le').swap16(),
      'Windows-1252': (text) => Buffer.from(text.replace('’', '\x92'), 'latin1'),
      'semicolons and decimal commas': (text) =>
        rewrite(text, ';', (cell) => cell.replace(/(\d)\.(\d)/, '$1,$2')),
      tabs: (text) => rewrite(text, '\t'),
      CRLF: (text) => text.replaceAll('\n', '\r\n'),
      CR: (text) => text.replaceAll('\n', '\r'),
      'quoted capital headers': (text) =>
        rewrite(text, ',', (cell, row) => (row === 0 ? `"${cell.toUpperCase()}"` : cell)),
      'stray spaces': (text) => rewrite(text, ' , '),
      'empty rows': (text) => `\n${text.replaceAll('\n', '\n\n,,,,\n')}`,
      'a title': (text) => `My city, as of May\n\n${text}`,
      'reversed columns': (text) =>
        cells(text)
          .map((row) => row.reverse().join())
          .join('\n'),
      'percent-encoded names': (text) => text.replace('Café Noir', 'Caf%C3%A9_Noir'),
      'ISO times': asTime((date) => date.toISOString()),
      'times in two zones': asTime((date, seconds) =>
        seconds % 7200
          ? date.toISOString()
          : new Date(1000 * (seconds + 7200)).toISOString().replace('.000Z', '+02:00'),
      ),
      milliseconds: asTime((date) => date.getTime()),
      YYYYMMDDhhmmss: asTime((date) => date.toISOString().replace(/\D/g, '').slice(0, 14)),
      YYYYMMDDhhmm: asTime((date) => date.toISOString().replace(/\D/g, '').slice(0, 12)),
      'basic ISO times': asTime((date) => date.toISOString().replace(/[-:]|\.000/g, '')),
      'spreadsheet day numbers': asTime((_, seconds) => seconds / 86400 + 25569),
      'American dates': asTime((date) => `5/${date.getUTCDate()}/2015 ${date.getUTCHours()}:00 AM`),
      'British dates': asTime((date) => `${date.getUTCDate()}/05/15 ${date.getUTCHours()}:00`),
    }),
  )('%s', (_, change) => {
    expect(content(read(change(PLACES), change(TRIPS)).city)).toEqual(content(clean));
  });

  test('GeoJSON points', () => {
    const features = clean.places.map(({ id, lat, lon, ...properties }) => ({
      id,
      properties,
      geometry: { type: 'Point', coordinates: [lon, lat] },
    }));
    expect(content(read(JSON.stringify({ features }), TRIPS).city)).toEqual(content(clean));
  });
});

describe('trips', () => {
  test('may be just a trip and a place by name, in visiting order', () => {
    expect(stopsOf('trip,place\na,docks\nb,1\na,cafe noir\nb,"Abbey, Old"')).toEqual([
      [3, 0],
      [0, 1],
    ]);
  });

  test('keep a repeated place once, and report its row', () => {
    const { city, report } = read(PLACES, 'trip,place\n1,1\n1,2\n1,1\n1,3');
    expect(city.trips[0].stops).toEqual([0, 1, 2]);
    expect(report).toMatchObject({
      repeats: 1,
      leftOut: [{ file: 'trips.csv', row: 4, reason: expect.stringContaining('row 2') }],
    });
  });

  test('of photos last from the first photo to the last', () => {
    const { city, report } = read(
      PLACES,
      'photoID,seqID,poiID,dateTaken\n1,1,2,1000000500\n2,1,1,1000000000\n3,1,1,1000000090',
    );
    expect(city.trips).toEqual([{ user: 0, stops: [0, 1], seconds: [90, 0] }]);
    expect(report.repeats).toBe(0);
  });

  test('that share an id between visitors are kept apart', () => {
    expect(stopsOf('user,trip,place\na,day 1,1\n,day 1,2\nb,day 1,3\nb,day 1,4')).toEqual([
      [0, 1],
      [2, 3],
    ]);
  });

  test('join a date column to a time column', () => {
    expect(stopsOf('trip,place,date,time\n1,1,2015-05-02,00:10\n1,2,2015-05-01,23:50')).toEqual([[1, 0]]);
  });

  test.each([
    ['20240531', '20240601'],
    ['45413', '45414'],
    ['45413.0', '45414.0'],
    ['1', '2'],
    ['1714521600', '1714608000'],
    ['1714521600000', '1714608000000'],
  ])('join dates written as %s and %s to their times', (first, second) => {
    const rows = `1,3,${second},09:00,09:30\n1,1,${first},23:00,23:10\n1,2,${second},01:00,02:00`;
    expect(read(PLACES, `trip,place,date,time,end\n${rows}`).city).toMatchObject({
      trips: [{ stops: [0, 1, 2], seconds: [600, 3600, 1800] }],
      warnings: [],
    });
  });

  test.each([
    ['20240531235900', '20240601000100', 120],
    ['202405010959', '202405011001', 120],
    ['20240531', '20240601', 86_400],
    ['1714521600000', '1714521660000', 60],
  ])('from %s to %s last %d seconds', (time, end, seconds) => {
    expect(read(PLACES, `trip,place,time,end\n1,1,${time},${end}`).city.trips[0].seconds).toEqual([seconds]);
  });

  test.each([
    [
      'an order',
      'order,time\n1,1,1,10:00\n1,2,,09:00',
      [1, 0],
      /order in only some rows \(see row 3\).*by time/,
    ],
    ['a date', 'date,time\n1,1,2024-05-01,09:00\n1,2,,10:00', [0, 1], /only some rows.*file order/],
    [
      'a colon',
      'date,time\n1,1,2024-05-01,2300\n1,2,2024-05-02,100',
      [1, 0],
      /row 2.*date beside it was not used/,
    ],
  ])('that lack %s in some rows are warned of', (_, rest, stops, warning) => {
    expect(read(PLACES, `trip,place,${rest}`).city).toMatchObject({
      trips: [{ stops }],
      warnings: [expect.stringMatching(warning)],
    });
  });

  test.each(['"1,000"', '1.000'])('1 and %s are two, but 1 and 1.0 are one', (thousand) => {
    expect(stopsOf(`trip,place\n1,1\n1.0,2\n${thousand},3\n${thousand},4`)).toEqual([
      [0, 1],
      [2, 3],
    ]);
  });

  test('are not split by a full-width digit', () => {
    expect(stopsOf('trip,place\n１,1\n1,2')).toEqual([[0, 1]]);
  });

  test('may call place 1 "1.000", unless there is a place 1000', () => {
    const trips = 'trip,place\n1,1.000\n1,2.000';
    expect(stopsOf(trips)).toEqual([[0, 1]]);
    expect(() => read(`${PLACES}1000,Far,50.5,10.2,`, trips)).toThrow(/row 2.*"1.000".*thousands separator/);
  });

  test.each(
    Object.entries({
      7200: ['hours', 'Stay (h)', 'duration_hrs', 'durationHours'],
      120: ['min', 'DURATIONMIN', 'stayMins', 'Minuten', 'duration (min.)'],
      2: ['min_stay_seconds', 'time_s', 'Sekunden'],
      0.002: ['ms', 'durationMs', 'milliseconds'],
    }).flatMap(([seconds, headers]) => headers.map((header) => [header, Number(seconds)])),
  )('with a 2 under "%s" stay %d seconds', (header, seconds) => {
    const { city } = read(PLACES, `trip,place,${header}\n1,1,2`, { tripColumns: { duration: header } });
    expect(city.trips[0].seconds).toEqual([seconds]);
  });

  test.each(['admin_time', 'nominal', 'stay (h:mm:ss)', 'terms', 'times'])(
    'find no unit in "%s"',
    (header) => {
      const { city } = read(PLACES, `trip,place,${header}\n1,1,900`, { tripColumns: { duration: header } });
      expect(city.trips[0].seconds).toEqual([900]);
    },
  );

  test('of photos list every row of a return, and stay until its last', () => {
    const rows = ['1,0', '1,10', '2,1000', '1,30000', '1,30100'].map((row, id) => `${id},1,${row}`);
    const { city, report } = read(PLACES, `photo,trip,place,time\n${rows.join('\n')}`);
    expect(city.trips[0]).toMatchObject({ stops: [0, 1], seconds: [30_100, 0] });
    expect([report.repeats, report.leftOut.map(({ row }) => row)]).toEqual([1, [5, 6]]);
    expect(city.warnings).toEqual([expect.stringMatching(/stay runs to its last photo/)]);
  });

  test('follow reassigned columns', () => {
    expect(
      stopsOf('walk,where,place\n1,4,1\n1,3,2', { tripColumns: { trip: 'walk', place: 'where' } }),
    ).toEqual([[3, 2]]);
  });

  test('with an ambiguous date are refused until the order is chosen', () => {
    const trips = 'trip,place,time\n1,1,03/04/2015\n1,2,04/03/2015';
    expect(() => stopsOf(trips)).toThrow(/trips.csv, row 2, column "time".*day or the month first.*--dates/);
    expect([stopsOf(trips, { dates: 'dmy' }), stopsOf(trips, { dates: 'mdy' })]).toEqual([
      [[1, 0]],
      [[0, 1]],
    ]);
  });
});

test.each([
  [
    'an unknown place',
    PLACES,
    'trip,place\n1,1\n\n1,9',
    /trips.csv, row 4, column "place": there is no place "9".*Correct it, add it/,
  ],
  [
    'a duplicate id',
    `${PLACES}2,Again,50,10,`,
    undefined,
    /places.csv, row 6, column "id".*already used in row 3/,
  ],
  [
    'a latitude out of range',
    'name,lat,lon\nA,135.5,34.6',
    undefined,
    /row 2, column "lat".*outside.*swapped/,
  ],
  ['a missing position', 'name,lat,lon\nA,,34.6', undefined, /row 2, column "lat": the latitude is missing/],
  ['a missing column', 'name,north,lon\nA,1,2', undefined, /no column holds the latitude.*"north"/],
  [
    'one stray byte in UTF-8',
    Buffer.concat([Buffer.from(`${PLACES}5,`), Buffer.from([0xe9]), Buffer.from(',50,10,')]),
    undefined,
    /line 6: the file is UTF-8, but/,
  ],
  ['a spreadsheet error as a trip', PLACES, 'trip,place\n#REF!,1', /row 2, column "trip".*not a trip/],
  ['an empty file', ' \n', undefined, /empty/],
  ['an unclosed quote', 'name,lat,lon\n"A,1,2\nB,1,2', undefined, /row 2: a quotation mark/],
  [
    'unquoted decimal commas',
    'name,lat,lon\nA,50,5,10,2',
    undefined,
    /row 2: it has 5 cells under 3 headers/,
  ],
  ['a rounded id', PLACES, 'trip,place\n1.23E+11,1', /column "trip".*rounded/],
  ['an impossible date', PLACES, 'trip,place,time\n1,1,2015-02-30', /column "time".*not a time/],
  [
    'a date of digits, day first',
    PLACES,
    'trip,place,date,time\n1,1,01052024,09:00',
    /row 2.*"01052024" is not a date/,
  ],
  [
    'an impossible date of digits',
    PLACES,
    'trip,place,time\n1,1,20240228090000\n1,2,20240230090000',
    /row 3, column "time".*YYYYMMDD/,
  ],
  ['mixed date orders', PLACES, 'trip,place,time\n1,1,13/04/2015\n1,2,04/13/2015', /Write all dates one way/],
  ['an ambiguous number', PLACES, 'trip,place,duration\n1,1,"1,200"', /column "duration".*thousands/],
  ['too many rows', PLACES, `trip,place\n${'1,1\n'.repeat(1_000_100)}`, /limit is a million/],
  ['too many bytes', new Uint8Array(101 * 2 ** 20), undefined, /101 MB.*limit is 100 MB/],
])('%s gets a message that says where, and what to do', (_, places, trips, message) => {
  expect(() => read(places, trips)).toThrow(message);
});

test('on request, faulty rows are left out and listed', () => {
  const { city, report } = read(PLACES, 'trip,place\n1,1\n1,9\n1,2', { skipBadRows: true });
  expect(city.trips[0].stops).toEqual([0, 1]);
  expect(report.leftOut).toEqual([
    { file: 'trips.csv', row: 3, reason: expect.stringContaining('no place "9"') },
  ]);
});

test.each([
  ['a far place', `${PLACES}5,Far,40,10,`, /Far \(id 5\) is 1,1\d\d km/],
  ['one swapped row', `${PLACES}5,Flipped,10.25,50.5,`, /Flipped.*look swapped/],
  ['swapped columns', 'name,lat,lon\nA,-79.4,43.6\nB,-79.3,43.7', /look swapped/],
  ['no trips', PLACES, /scored by distance and rating/],
])('%s is warned of', (_, places, warning) => {
  expect(read(places).city.warnings.join('\n')).toMatch(warning);
});

test('an outline may have null for a property that a feature lacks', async () => {
  const geometry = { type: 'Point', coordinates: [10.25, 50.5] };
  const features = [{ type: 'Feature', properties: { kind: 'park', name: null, major: null }, geometry }];
  const outline = asFile('map.geojson', JSON.stringify({ type: 'FeatureCollection', features }));
  const { read: result } = await previewImport({ places: asFile('places.csv', PLACES), outline }, {});
  expect(result.city.outline.features[0].properties).toEqual({ kind: 'park' });
});

test('hostile names are just names, as places and as the keys of trips', () => {
  const places = `name,lat,lon,category\n${HOSTILE_NAMES.map((name, i) => `${name},50.${i},10,${name}`).join('\n')}`;
  const { city } = read(
    places,
    `trip,user,place\n${HOSTILE_NAMES.map((name) => `__proto__,constructor,${name}`).join('\n')}`,
  );
  expect(city.places.map(({ name }) => name)).toEqual(HOSTILE_NAMES);
  expect(city.trips[0].stops).toEqual([0, 1, 2, 3]);
});

test('any input gives a valid city or a clear error', async () => {
  const junk = fc.oneof(
    fc.constantFrom('"', ',', ';', '\n', '\t', '\0', '{', '-', '/', '1e999', '%', '99', '__proto__'),
    fc.string({ unit: 'grapheme' }),
  );
  const edit = fc.tuple(fc.nat(200), fc.nat(8), junk);
  const mangled = (text) =>
    fc
      .array(edit, { maxLength: 3 })
      .map((edits) =>
        edits.reduce((now, [at, cut, put]) => now.slice(0, at) + put + now.slice(at + cut), text),
      );
  const anything = (text) =>
    fc.oneof(
      { arbitrary: mangled(text), weight: 8 },
      fc.uint8Array(),
      fc.json(),
      fc.json().map((json) => `{"features":[${json}]}`),
    );
  const outcomes = new Set();
  await fc.assert(
    fc.asyncProperty(anything(PLACES), anything(TRIPS), fc.boolean(), async (places, trips, skipBadRows) => {
      const files = { places: asFile('places.csv', places), trips: asFile('trips.csv', trips) };
      try {
        await guessKinds(files.places);
        const { city } = read(places, files.trips.bytes, { skipBadRows });
        expect(restoreCity('saved', JSON.parse(JSON.stringify(saveCity(city))))).toEqual(city);
        outcomes.add('city');
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
        expect(error.message).toMatch(/^(places|trips)\.csv/);
        outcomes.add('error');
      }
      const { read: result, error } = await previewImport(files, { skipBadRows });
      expect(Boolean(result)).not.toBe(Boolean(error));
    }),
    seeded(1500),
  );
  expect(outcomes.size).toBe(2);
});

test.each(['outline', 'problem', 'saved'])(
  'any JSON given as %s is read or refused clearly',
  async (kind) => {
    await fc.assert(
      fc.asyncProperty(fc.json(), async (json) => {
        const { error } = await previewImport(
          { places: asFile('places.csv', PLACES), [kind]: asFile('any.json', json) },
          {},
        );
        expect(error.message).toMatch(/^any\.json/);
      }),
      seeded(200),
    );
  },
);
