import type { FeatureCollection, Position } from 'geojson';
import { readFileSync } from 'node:fs';
import { feature, merge } from 'topojson-client';
import type { GeometryCollection, Polygon, Topology } from 'topojson-specification';
import type { Plugin } from 'vite';
import type { Outline, OutlineGeometry, OutlineProperties } from '../src/cities/outline.ts';
import { DISTRICTS, LAKES, PARKS, STREETS } from './london-sketch.ts';

const MODULE = 'virtual:london-outline';
const [WEST, SOUTH, EAST, NORTH] = [-0.27, 51.45, 0.0, 51.56];

const topology = (name: string) =>
  JSON.parse(readFileSync(`node_modules/vega-datasets/data/${name}.json`, 'utf8')) as Topology;
const inView = ([lon, lat]: Position) => lon > WEST && lon < EAST && lat > SOUTH && lat < NORTH;
const rounded = (point: Position) => point.map((degrees) => Number(degrees.toFixed(5)));
const points = (text: string) => text.split(' ').map((pair) => pair.split(',').map(Number).reverse());
const ring = (open: Position[]) => [...open, open[0]];

/** Chaikin's corner cutting, where it will be seen: the source has only a point every few hundred metres of river bank. */
function smooth(closed: Position[]): Position[] {
  const towards = (a: Position, b: Position) => a.map((value, axis) => 0.75 * value + 0.25 * b[axis]);
  return ring(
    closed
      .slice(0, -1)
      .flatMap((a, i) => (inView(a) ? [towards(a, closed[i + 1]), towards(closed[i + 1], a)] : [a])),
  );
}

function londonOutline(): Outline {
  const boroughs = topology('londonBoroughs');
  const banks = merge(boroughs, (boroughs.objects.boroughs as GeometryCollection).geometries as Polygon[]);
  const tube = topology('londonTubeLines');
  const lines = (feature(tube, tube.objects.line) as FeatureCollection).features
    .flatMap(({ geometry }) => (geometry.type === 'LineString' ? [geometry.coordinates] : []))
    .filter((line) => line.some(inView));
  const part = (properties: OutlineProperties, geometry: OutlineGeometry) => ({
    type: 'Feature' as const,
    properties,
    geometry,
  });
  return {
    type: 'FeatureCollection',
    attribution:
      '© OpenStreetMap contributors · Contains National Statistics and OS data © Crown copyright 2015',
    features: [
      // The Thames is the gap between the boroughs, so water goes underneath.
      part(
        { kind: 'water' },
        {
          type: 'Polygon',
          coordinates: [
            ring([
              [WEST, SOUTH],
              [EAST, SOUTH],
              [EAST, NORTH],
              [WEST, NORTH],
            ]),
          ],
        },
      ),
      part(
        { kind: 'land' },
        {
          type: 'MultiPolygon',
          coordinates: banks.coordinates.map((rings) => rings.map((one) => smooth(smooth(one)).map(rounded))),
        },
      ),
      part(
        { kind: 'park' },
        { type: 'MultiPolygon', coordinates: PARKS.map((park) => [ring(points(park))]) },
      ),
      part(
        { kind: 'water' },
        { type: 'MultiPolygon', coordinates: LAKES.map((lake) => [smooth(ring(points(lake))).map(rounded)]) },
      ),
      part({ kind: 'road', major: true }, { type: 'MultiLineString', coordinates: STREETS.map(points) }),
      part(
        { kind: 'rail' },
        { type: 'MultiLineString', coordinates: lines.map((line) => line.map(rounded)) },
      ),
      ...Object.entries(DISTRICTS).map(([name, at]) =>
        part({ kind: 'district', name }, { type: 'Point', coordinates: points(at)[0] }),
      ),
    ],
  };
}

/** Builds London's outline map from vega-datasets, so that none of that data is kept in the repository. */
export function londonOutlinePlugin(): Plugin {
  return {
    name: 'london-outline',
    resolveId: (id) => (id === MODULE ? `\0${MODULE}` : undefined),
    load: (id) =>
      id === `\0${MODULE}`
        ? `export default JSON.parse(${JSON.stringify(JSON.stringify(londonOutline()))})`
        : undefined,
  };
}
