import { plural, significant } from '../../../common/format.ts';
import type { Replay } from '../../narration/frame.ts';
import { textWidth, widest } from '../../widgets/measure-text.ts';
import type { Size } from '../../widgets/use-size.ts';

/** A trellis with more places than this is not drawn. */
export const MOST_ROWS = 150;

/** With no more places than this, a small trellis may have room to write every cell's value. */
const FEW_ROWS = 10;
/** The strips for the headings and for a flag, and the least height of a row. */
const [HEAD, FOOT, LEAST] = [20, 24, 21];

export interface Rows {
  /** The places that have a row, from the top down. */
  places: number[];
  /** The rows as they are when no folded place has borrowed one (see `withBorrowedRows`). */
  usual: number[];
  /** How many places folding hides. It is 0 for a small trellis. */
  foldable: number;
  folded: boolean;
}

export interface Row {
  place: number;
  y: number;
  label: string;
}

export interface Layout {
  rows: Row[];
  /** The row that all the folded places share. */
  fold?: Row;
  /** The rows are a city's, and so too many to draw every link. */
  large: boolean;
  y: (place: number) => number;
  x: (position: number) => number;
  left: number;
  right: number;
  /** The width of the strip on the right, where the sums of a fork stand. */
  side: number;
  top: number;
  /** It is more than the panel's height where unfolded rows need that. */
  height: number;
  rowHeight: number;
  columnWidth: number;
  font: number;
  /** There is room to write every cell's value. */
  roomy: boolean;
  /** The columns are narrow, so a power of ten goes on a second line. */
  stacked: boolean;
}

/** One row is kept for the folded places. */
export function rowsThatFit({ height, zoom }: Size): number {
  return Math.floor((height / zoom - HEAD - FOOT) / LEAST) - 1;
}

/** Positions across, places down. */
export function layOut(
  { trellis: { length }, format, recording }: Replay,
  { places, usual, foldable, folded }: Rows,
  { width, height: room, zoom }: Size,
): Layout {
  const large = foldable > 0;
  const count = places.length + Number(folded);
  const [top, strips] = [HEAD * zoom, (HEAD + FOOT) * zoom];
  const height = large && !folded ? Math.max(room, strips + 18 * zoom * count) : room;
  const rowHeight = (height - strips) / count;
  const font = Math.min(
    Math.min(large ? 14 : 17, width / zoom / 36) * zoom,
    Math.max(10.5 * zoom, 0.62 * rowHeight),
  );
  const foldLabel = plural(foldable, 'other place');
  const longest = Math.max(
    0,
    ...[...usual.map(format.name), folded ? foldLabel : ''].map((name) => textWidth(name, font)),
  );
  const valueWidth =
    widest(valueLines(format, recording.routes.at(0)?.score ?? -1 / 3), 0.92 * font) + 6 * zoom;
  const { pass, listing, approach } = recording.method;
  const numbers = width < 440 * zoom ? 1 : listing ? 4 : 3;
  const sums = numbers * valueWidth + (numbers - 1) * font + 20;
  const offers =
    approach === 'own' && recording.steps.some((step) => step.kind === 'show' && step.options.length > 0);
  const strip =
    pass !== undefined || approach === 'stop by stop' || offers ? Math.min(0.36 * width, sums) : 0;
  const stacks = format.probabilities && rowHeight >= 22 * zoom;
  const holdsValues = (column: number) =>
    rowHeight >= 20 * zoom &&
    count <= FEW_ROWS &&
    column >= Math.max(32 * zoom, stacks ? 0 : 0.7 * valueWidth);
  // The step's own panel has the sums too, so their strip gives way to the values of a small trellis.
  const columnIn = (span: number) => (span - Math.min(0.3 * span, 12 + longest)) / length;
  const cramped = columnIn(width - strip) < Math.max(34 * zoom, 0.8 * valueWidth);
  const side = !large && pass !== undefined && cramped && holdsValues(columnIn(width)) ? 0 : strip;
  const right = width - side;
  // Names are made smaller only where the columns need the room: for their values, or else to tell their cells apart.
  const valued = right - (valueWidth + 4 * zoom) * length;
  const spare = large && valued > 0.3 * right ? valued : right - (large ? 24 : 26) * zoom * length;
  const left = Math.min(Math.max(0.3 * right, spare), 12 + longest);
  const columnWidth = (right - left) / length;
  const roomy = large
    ? rowHeight >= 17 * zoom && columnWidth >= 0.9 * valueWidth && folded
    : holdsValues(columnWidth);

  const rowAt = (place: number, index: number, name: string): Row => ({
    place,
    y: top + (index + 0.5) * rowHeight,
    label: name,
  });
  const rows = places.map((place, index) => rowAt(place, index, format.name(place)));
  const fold = folded ? rowAt(-1, places.length, foldLabel) : undefined;
  const ys = new Map(rows.map(({ place, y }) => [place, y]));
  return {
    rows,
    fold,
    large,
    left,
    right,
    side,
    top,
    height,
    rowHeight,
    columnWidth,
    font,
    roomy,
    stacked: stacks && columnWidth < valueWidth,
    y: (place) => ys.get(place) ?? fold?.y ?? top,
    x: (position) => left + (position + 0.5) * columnWidth,
  };
}

/** A value as a cell writes it, on one line or two, with no zero before the point. */
export function valueLines(format: Replay['format'], value: number, stacked = false): string[] {
  const text = stacked ? significant(Math.exp(value), 0.01) : format.score(value);
  return text
    .replace(/^(−?)0\./, '$1.')
    .replace(/\s×\s/, (times) => (stacked ? '\n×' : times))
    .split('\n');
}
