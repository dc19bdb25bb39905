import { clipped } from '../../../common/format.ts';
import type { Estimate } from '../../../evaluation/estimate.ts';
import { textWidth } from '../../widgets/measure-text.ts';
import { useSize, type Size } from '../../widgets/use-size.ts';
import { Mark, type LegendEntry } from '../methods/Glyph.tsx';
import { Figure } from './Figure.tsx';
import { scaleFor } from './scales.ts';

export interface IntervalRow extends LegendEntry {
  /** One for each measure. A standard error of 0 gets no bar. */
  values: Estimate[];
  /** The row that the chart's message is about. */
  leads?: boolean;
}

interface Props {
  title: string;
  measures: string[];
  rows: IntervalRow[];
  note: string;
}

const written = (value: number) => value.toFixed(3);

/** Where the panes go: side by side behind one column of names or, where that is too narrow, one under another. */
function layoutOf({ measures, rows }: Props, { width, zoom }: Size) {
  const [font, rowHeight] = [13 * zoom, 24 * zoom];
  const stacked = width < 620 * zoom;
  const labels = rows.map(({ label }) => clipped(label, stacked ? 22 : 44));
  const left = 1.5 * font + Math.max(0, ...labels.map((label) => textWidth(label, font)));
  const paneHeight = (rows.length + 2) * rowHeight;
  const paneWidth = (width - left) / (stacked ? 1 : measures.length);
  const height = paneHeight * (stacked ? measures.length : 1);
  return { font, rowHeight, stacked, labels, left, paneHeight, paneWidth, height };
}

function Panes(props: Props & { size: Size }) {
  const { title, measures, rows, size } = props;
  const { font, rowHeight, stacked, labels, left, paneHeight, paneWidth, height } = layoutOf(props, size);
  const middleOf = (row: number) => (row + 1.5) * rowHeight;
  const bottom = paneHeight - rowHeight;
  return (
    <svg
      data-layer
      width={size.width}
      height={height}
      role="img"
      aria-label={`${title}. The table button gives the values.`}
      className="chart intervals"
      fontSize={font}
    >
      {measures.map((measure, pane) => {
        const from = left + (stacked ? 0 : pane * paneWidth);
        const values = rows.map((row) => row.values[pane]);
        const axis = { label: measure, format: (value: number) => value.toFixed(2) };
        const ends = values.flatMap(({ mean, se }) => [mean - se, mean + se]);
        const { scale, ticks } = scaleFor(axis, ends, Math.max(2, paneWidth / (8 * font)), 0.1);
        const x = scale.range([from, from + paneWidth - 4.5 * font]);
        const named = stacked || pane === 0;
        return (
          <g key={measure} transform={`translate(0 ${stacked ? pane * paneHeight : 0})`}>
            {rows.map(
              ({ label, leads }, row) =>
                leads &&
                named && (
                  <rect
                    key={label}
                    className="leads"
                    y={(row + 1) * rowHeight}
                    width={size.width}
                    height={rowHeight}
                    rx={4}
                  />
                ),
            )}
            <text className="measure" x={from} y={0.6 * rowHeight}>
              {measure}
            </text>
            {ticks.map((tick) => (
              <g key={tick} transform={`translate(${x(tick)} 0)`}>
                <path className="grid" d={`M0 ${rowHeight}V${bottom}`} />
                <text y={bottom + font} textAnchor="middle" fontSize={0.85 * font}>
                  {axis.format(tick)}
                </text>
              </g>
            ))}
            {rows.map(({ label, look, leads }, row) => {
              const { mean, se } = values[row];
              const cap = `m0 ${-font / 4}v${font / 2}m0 ${-font / 4}`;
              return (
                <g key={label} className={leads ? 'row-of-values leading' : 'row-of-values'}>
                  {named && (
                    <text x={font / 2} y={middleOf(row)} dy="0.35em">
                      {labels[row]}
                    </text>
                  )}
                  {se > 0 && (
                    <path
                      className="error-bars"
                      d={`M${x(mean - se)} ${middleOf(row)}${cap}H${x(mean + se)}${cap}`}
                      strokeWidth={1.5 * size.zoom}
                      style={{ stroke: look.color }}
                    />
                  )}
                  <Mark look={look} x={x(mean)} y={middleOf(row)} scale={1.1 * size.zoom} />
                  <text x={from + paneWidth - 4.2 * font} y={middleOf(row)} dy="0.35em">
                    {written(mean)}
                  </text>
                </g>
              );
            })}
          </g>
        );
      })}
    </svg>
  );
}

/** Means with their standard errors: a row for each thing that was measured, and a pane for each measure. */
export function IntervalChart(props: Props) {
  const { title, measures, rows, note } = props;
  const [measure, size] = useSize();
  const table = {
    caption: title,
    note,
    header: ['Method', ...measures],
    rows: rows.map(({ label, values }) => [
      label,
      ...values.map(({ mean, se }) => (se > 0 ? `${written(mean)} ± ${written(se)}` : written(mean))),
    ]),
    data: () => ({
      header: ['method', 'measure', 'mean', 'standard_error'],
      rows: rows.flatMap(({ label, values }) =>
        values.map(({ mean, se }, pane) => [label, measures[pane], mean, se]),
      ),
    }),
  };
  return (
    <Figure legend={[]} heading={`${title}. ${note}`} table={table}>
      <div style={{ height: layoutOf(props, size).height }}>
        <div className="measured" ref={measure}>
          {size.width > 0 && <Panes {...props} size={size} />}
        </div>
      </div>
    </Figure>
  );
}
