import { expect, test } from 'vitest';
import { asFile, PLACES, read } from '../../test/cities.ts';
import { api } from './api.ts';

const previewImport = (files, options) => api.previewImport(files, options, () => undefined);

test('the import of a city names no flag of the command line', async () => {
  const places = asFile('places.csv', 'name,lat,lon\nPier,50,10\nMill,50.01,10');
  const rows = ['ann,Pier,2020-01-20 10:00', 'ann,Mill,2020-01-20 11:00', 'ann,Gate,2020-01-20 12:00'];
  const trips = asFile('trips.csv', ['user,place,time', ...rows].join('\n'));
  const { error } = await previewImport({ places, trips }, {});
  expect(error.message).toMatch(/or leave such rows out\.$/);
  const { read: result } = await previewImport({ places, trips }, { skipBadRows: true });
  expect(result.warnings.join(' ')).toContain('hours passed. Trips made: 1.');
  expect(result.report.leftOut[0].reason).toMatch(/out\.$/);
});

test('no other reader names a flag, in a warning, a row that it left out or an error', async () => {
  const legacy = (text) => ({ name: 'old.csv', bytes: Buffer.from(text, 'latin1') });
  const { places } = read(PLACES).city;
  const times = legacy('from,to,minutes\nCafé Noir,Docks,25\nDocks,Café Noir,soon');
  const predictions = await api.files.readPredictions(
    legacy('method,truth,prediction\nCafé,1 2,1 2\n,1 2,1 2'),
  );
  const walks = await api.files.readTravelTimes(times, places, { skipBadRows: true });
  for (const { warnings } of [predictions, walks]) expect(warnings[0]).toMatch(/save the file as UTF-8\.$/);
  const files = {
    places: asFile('places.csv', PLACES),
    trips: asFile('trips.csv', 'trip,place\n1,Docks\n1,Gate'),
  };
  const error = await api.files.readImport(files, 'Riverton', {}).catch((thrown) => thrown);
  expect(error.message).toMatch(/leave such rows out\.$/);
  expect(JSON.stringify([predictions.leftOut, walks.warnings])).not.toContain('--');
});

test("a user's own words are left as they are", async () => {
  const places = asFile('places.csv', 'name,lat,lon\nPier (--east),50,10\nMill,50.01,10');
  expect((await previewImport({ places }, {})).read.city.places[0].name).toBe('Pier (--east)');
  const trips = asFile('trips (--old).csv', 'trip,place\n1,Mill\n1,Gate (--west)');
  const { error } = await previewImport({ places, trips }, {});
  expect(error.message).toMatch(/^trips \(--old\)\.csv.*"Gate \(--west\)".*rows out\.$/);
});
