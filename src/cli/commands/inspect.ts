import { Command } from 'commander';
import { caveatOf, countsOf, titleOf } from '../../cities/city.ts';
import { jsonOption, type JsonFlag } from '../arguments.ts';
import { addCityOptions, loadCity, type CityFlags } from '../city-options.ts';
import { print, printJson, printTable, warn } from '../output.ts';

export const inspectCommand = addCityOptions(
  new Command('inspect').description("count a city's trips, places and queries"),
)
  .option(
    '--full',
    'also list the places, and every row that was left out; with --json, the trips and the outline map too',
  )
  .addOption(jsonOption())
  .action(async (flags: CityFlags & JsonFlag & { full?: boolean }) => {
    const { city, report } = await loadCity(flags);
    const counts = countsOf(city);
    const outline = city.outline && {
      features: city.outline.features.length,
      attribution: city.outline.attribution,
    };
    if (flags.json) {
      const full = flags.full && {
        places: city.places,
        visits: city.trips,
        leftOut: report.leftOut,
        map: city.outline,
      };
      printJson({ ...counts, warnings: city.warnings, caveat: caveatOf(city), outline, ...full });
      return;
    }
    print(titleOf(city));
    printTable([
      ['Trips of two or more stops', String(counts.trips)],
      ['Places', String(counts.pois)],
      ['Queries', String(counts.queries)],
      ...(outline ? [['Outline features', String(outline.features)]] : []),
    ]);
    for (const warning of city.warnings) warn(warning);
    if (!flags.full) return;
    const rows = city.places.map(({ id, name, category, lat, lon }) => [
      id,
      name,
      category,
      String(lat),
      String(lon),
    ]);
    printTable([['Id', 'Name', 'Category', 'Latitude', 'Longitude'], ...rows]);
    for (const { file, row, reason } of report.leftOut) print(`Left out: ${file}, row ${row}. ${reason}`);
  });
