import * as z from 'zod/mini';
import { headerKey, PLACE_COLUMNS } from './columns.ts';
import { RowError } from './file.ts';
import { conform } from './schema.ts';
import type { Table } from './table.ts';

const collection = z.object({
  features: z.array(
    z.object({
      id: z.optional(z.unknown()),
      properties: z.nullish(z.record(z.string(), z.unknown())),
      geometry: z.nullish(z.object({ type: z.string(), coordinates: z.optional(z.unknown()) })),
    }),
  ),
});

const MOST_PROPERTIES = 200;

function cellOf(value: unknown): string {
  return typeof value === 'string' || typeof value === 'number' ? String(value).trim().normalize() : '';
}

/** GeoJSON points as a table: a column for each property, and two for the position. */
export function geoJsonTable(file: string, json: unknown): Table {
  const { features } = conform(
    collection,
    json,
    file,
    'Places in JSON must be a GeoJSON FeatureCollection of points.',
  );
  const positional = [...PLACE_COLUMNS.lat, ...PLACE_COLUMNS.lon];
  const properties = [...new Set(features.flatMap((feature) => Object.keys(feature.properties ?? {})))]
    .filter((key) => !positional.includes(headerKey(key)))
    .slice(0, MOST_PROPERTIES);
  const ownId = features.some(({ id }) => id !== undefined) && !properties.map(headerKey).includes('id');
  return {
    file,
    headers: ['longitude', 'latitude', ...properties, ...(ownId ? ['id'] : [])],
    unit: 'feature',
    continental: false,
    scan(visit) {
      features.forEach((feature, index) => {
        const { type = 'empty', coordinates } = feature.geometry ?? {};
        if (type !== 'Point' || !Array.isArray(coordinates)) {
          visit(
            new RowError(`its geometry is ${type}. A place must be a Point with coordinates.`),
            index + 1,
          );
          return;
        }
        const values = properties.map((key) => feature.properties?.[key]);
        visit([coordinates[0], coordinates[1], ...values, feature.id].map(cellOf), index + 1);
      });
    },
  };
}
