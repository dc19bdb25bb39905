import type { LegendEntry } from '../methods/Glyph.tsx';
import { exactWidth, textWidth } from '../../widgets/measure-text.ts';
import { element, holdWidth, placeLayer } from './plain-svg.ts';
import { unnumbered } from './tables.ts';
import { legalInXml } from './xml.ts';

const MARGIN = 12;
const LINE = 20;
const SCALE_BAR = '.leaflet-control-scale-line';

export interface Caption {
  title: string;
  legend?: LegendEntry[];
  credit?: string;
}

type TextAttributes = Record<string, string | number> & { 'font-size': number; 'font-weight': number };

function writeText(picture: Element, text: string, attributes: TextAttributes): void {
  if (text !== '')
    holdWidth(
      element(picture, 'text', attributes, text),
      exactWidth(text, attributes['font-size'], attributes['font-weight']),
    );
}

/** Text that the page sets in HTML beside a drawing, such as a map's heading or its scale bar. */
function copyWords(picture: Element, words: Element, shift: { x: number; y: number }): void {
  const { left, bottom, width, height } = words.getBoundingClientRect();
  const { color, fontSize, fontWeight, paddingLeft } = getComputedStyle(words);
  const [x, y] = [left + shift.x, bottom + shift.y];
  const font = { 'font-size': parseFloat(fontSize), 'font-weight': Number(fontWeight) };
  const at = { x: x + parseFloat(paddingLeft), y: y - height / 2, dy: '0.35em' };
  writeText(picture, words.textContent, { ...at, fill: color, ...font });
  if (words.matches(SCALE_BAR))
    element(picture, 'path', { d: `M${x} ${y - 5}v5h${width}v-5`, fill: 'none', stroke: color });
}

function wrap(text: string, width: number, fontSize: number): string[] {
  return text.split(' ').reduce<string[]>((lines, word) => {
    const longer = `${lines.at(-1) ?? ''} ${word}`;
    return lines.length > 0 && textWidth(longer, fontSize) <= width
      ? [...lines.slice(0, -1), longer]
      : [...lines, word];
  }, []);
}

/** Every drawing layer inside an element, as one stand-alone SVG with its title, legend and credit. */
export function toSvg(container: HTMLElement, { title, legend = [], credit }: Caption) {
  const theme = getComputedStyle(container);
  const resolve = (color: string) => {
    const probe = container.appendChild(document.createElement('span'));
    probe.style.color = color;
    const resolved = getComputedStyle(probe).color;
    probe.remove();
    return resolved;
  };
  const frame = container.getBoundingClientRect();
  const width = Math.round(frame.width) + 2 * MARGIN;
  const picture = element(undefined, 'svg', {
    'font-family': 'Inter, "Helvetica Neue", Arial, sans-serif',
    fill: theme.color,
  });
  element(picture, 'rect', { width: '100%', height: '100%', fill: resolve('var(--paper)') });

  let y = MARGIN;
  const write = (text: string, fontSize: number, weight: number) => {
    for (const line of wrap(text, frame.width, fontSize)) {
      writeText(picture, line, { x: MARGIN, y: y + 14, 'font-size': fontSize, 'font-weight': weight });
      y += LINE;
    }
  };
  if (title) {
    write(unnumbered(title), 14, 600);
    y += 6;
  }
  let bottom = y;
  for (const layer of container.querySelectorAll('svg[data-layer]')) {
    const box = layer.getBoundingClientRect();
    const placed = {
      x: MARGIN + box.left - frame.left,
      y: y + box.top - frame.top,
      width: box.width,
      height: box.height,
    };
    placeLayer(picture, layer, placed);
    bottom = Math.max(bottom, placed.y + box.height);
  }

  for (const words of container.querySelectorAll(`[data-words], ${SCALE_BAR}`)) {
    copyWords(picture, words, { x: MARGIN - frame.left, y: y - frame.top });
  }

  y = bottom + 8;
  let x = MARGIN;
  for (const { label, look } of legend) {
    const span = 54 + textWidth(label, 12);
    if (x > MARGIN && x + span > width) [x, y] = [MARGIN, y + LINE];
    const color = resolve(look.color);
    element(picture, 'path', {
      d: `M${x} ${y + 10}h36`,
      stroke: color,
      'stroke-width': 2,
      'stroke-dasharray': look.dash?.length ? look.dash : 'none',
    });
    const fill = look.hollow ? resolve('var(--paper)') : color;
    element(picture, 'path', {
      d: look.shape,
      transform: `translate(${x + 18} ${y + 10})`,
      fill,
      stroke: color,
    });
    writeText(picture, label, { x: x + 42, y: y + 14, 'font-size': 12, 'font-weight': 400 });
    x += span;
  }
  if (legend.length > 0) y += LINE;
  if (credit) write(credit, 10, 400);

  const height = Math.round(y + MARGIN);
  for (const [key, value] of Object.entries({ width, height, viewBox: `0 0 ${width} ${height}` }))
    picture.setAttribute(key, String(value));
  const text = legalInXml(new XMLSerializer().serializeToString(picture));
  return { blob: new Blob([text], { type: 'image/svg+xml' }), width, height };
}

/** The same in the light theme, whichever is on show, and with the title left to the paper's own caption. */
export function toPaperSvg(container: HTMLElement, caption: Caption) {
  const { dataset } = document.documentElement;
  const { theme } = dataset;
  dataset.theme = 'light';
  try {
    return toSvg(container, { ...caption, title: '' });
  } finally {
    dataset.theme = theme;
  }
}

export async function toPng({ blob, width, height }: ReturnType<typeof toSvg>): Promise<Blob> {
  const image = new Image();
  image.src = URL.createObjectURL(blob);
  try {
    await image.decode();
    const canvas = new OffscreenCanvas(2 * width, 2 * height);
    canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
    return await canvas.convertToBlob();
  } finally {
    URL.revokeObjectURL(image.src);
  }
}
