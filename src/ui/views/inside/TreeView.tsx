import { useEffect, useRef, type CSSProperties } from 'react';
import type { StepOf } from '../../../decoding/steps.ts';
import { ExportMenu, PictureItems } from '../export/ExportMenu.tsx';
import { soFar, type StepContext } from '../../narration/frame.ts';
import { bySuffix } from '../../narration/sets.ts';
import { useCredit } from '../../state/credit.ts';
import { pointsAt, useIsLit } from '../../state/highlight.ts';
import { fitText, textWidth } from '../../widgets/measure-text.ts';
import { lookOf } from '../methods/method-style.ts';
import { Panel } from '../../widgets/Panel.tsx';
import { useSize } from '../../widgets/use-size.ts';

type Pop = StepOf<'pop'>;

const SHOWN = 40;

/** The first routes, the latest, and its ancestors, depth first. Children that share more with their parent hang nearer to it. */
function rowsOf(pops: Pop[], suffix: boolean): Pop[] {
  const byRank = new Map(pops.map((pop) => [pop.rank, pop]));
  const shown = new Set(pops.slice(0, SHOWN));
  for (let pop = pops.at(-1); pop; pop = byRank.get(pop.origin?.rank ?? 0)) shown.add(pop);
  const shared = ({ origin }: Pop) => (origin?.position ?? 0) * (suffix ? -1 : 1);
  const subtree = (parent: Pop): Pop[] => [
    parent,
    ...[...shown]
      .filter(({ origin }) => origin?.rank === parent.rank)
      .sort((a, b) => shared(b) - shared(a))
      .flatMap(subtree),
  ];
  return [...shown].filter(({ origin }) => !origin || !byRank.has(origin.rank)).flatMap(subtree);
}

/** A name in so much room: cut short, or as initials. */
function shortName(name: string, font: number, room: number): string {
  const letters = Math.floor(room / (0.57 * font));
  const words = name.match(/[\p{L}\p{N}][^\s-]*/gu) ?? [];
  if (letters >= (words.length > 1 ? 8 : 4)) return fitText(name, font, room);
  return Array.from(words.length > 1 ? words.map((word) => Array.from(word)[0]).join('') : name)
    .slice(0, Math.max(0, letters))
    .join('');
}

/** The routes found so far. Each shows only its own stops, and hangs from its parent where the two part. */
export function TreeView({ context }: { context: StepContext }) {
  const { format, trellis, recording } = context;
  const [measure, { width, zoom }] = useSize();
  const drawing = useRef<HTMLDivElement>(null);
  const isLit = useIsLit();
  const suffix = bySuffix(context);
  const pops = soFar(context, 'pop');
  const rows = rowsOf(pops, suffix);
  const latest = rows.findIndex((row) => row === pops.at(-1));
  const [font, rowHeight] = [11.5 * zoom, 24 * zoom];
  const scoreRoom = Math.max(0, ...rows.map(({ route }) => textWidth(format.score(route.score), font)));
  const left = textWidth(String(pops.at(-1)?.rank ?? 1), font) + 14;
  const cell = (width - left - scoreRoom - 14) / trellis.length;
  const x = (position: number) => left + (position + 0.5) * cell;
  const y = (row: number) => (row + 0.5) * rowHeight;
  const room = cell - 10;
  const roomy = rows.every(({ route }) =>
    route.stops.every((place) => textWidth(format.name(place), font) <= room),
  );

  useEffect(() => {
    const scroller = drawing.current?.parentElement;
    scroller?.scrollTo({ top: (latest + 0.5) * rowHeight - scroller.clientHeight / 2 });
  }, [latest, rowHeight]);

  const caption = { title: format.say`The tree of found routes`, credit: useCredit() };
  const text = rows.map(
    ({ rank, route, origin }) =>
      format.say`Route ${rank}, ${format.route(route.stops)}${origin ? format.say`, parts from route ${origin.rank} at stop ${origin.position + 1}` : ''}.`,
  );
  return (
    <Panel
      title={format.say`Found routes`}
      className="tree-panel"
      scrolls
      tools={
        <ExportMenu what="the tree">
          <PictureItems of={drawing} caption={caption} />
        </ExportMenu>
      }
    >
      <div ref={measure} />
      {rows.length === 0 && <p className="note">None yet.</p>}
      <div ref={drawing}>
        {rows.length > 0 && width > 0 && (
          <svg
            data-layer
            className="tree"
            width={width}
            height={rows.length * rowHeight}
            fontSize={font}
            role="img"
            aria-label={text.join(' ')}
            style={{ '--method': lookOf(recording.method).color } as CSSProperties}
          >
            {rows.map(({ rank, route }, row) => (
              <rect
                key={rank}
                className={isLit({ route: route.stops }) ? 'lit-row' : row === latest ? 'band' : 'blank'}
                y={row * rowHeight}
                width={width}
                height={rowHeight}
                rx={4}
                {...pointsAt({ route: route.stops })}
              />
            ))}
            {rows.map(({ rank, origin }, row) => {
              const [from, to] = !origin
                ? [0, trellis.length - 1]
                : suffix
                  ? [origin.position, 0]
                  : [origin.position, trellis.length - 1];
              const fork = x(from) + (suffix ? 0.5 : -0.5) * cell;
              const parent = rows.findIndex((other) => other.rank === origin?.rank);
              return (
                <path
                  key={rank}
                  className="twig"
                  d={
                    parent < 0 ? `M${x(from)} ${y(row)}H${x(to)}` : `M${fork} ${y(parent)}V${y(row)}H${x(to)}`
                  }
                />
              );
            })}
            {rows.map(({ rank, route, origin, accepted }, row) => (
              <g key={rank} className="tree-row" transform={`translate(0 ${y(row)})`}>
                <text x={4} dy="0.35em">
                  {rank}
                </text>
                <text x={width - 4} dy="0.35em" textAnchor="end" fontWeight={accepted ? 700 : 400}>
                  {format.score(route.score)}
                </text>
                {route.stops.map((place, t) => {
                  if (origin && (suffix ? t > origin.position : t < origin.position)) return null;
                  const tone = accepted
                    ? 'main'
                    : !format.probabilities && route.stops.indexOf(place) < t
                      ? 'alarm'
                      : 'idle';
                  return (
                    <g key={t} className={`badge ${tone}`}>
                      <rect
                        x={x(t) - cell / 2 + Math.min(4, cell / 6)}
                        y={-0.38 * rowHeight}
                        width={cell - Math.min(8, cell / 3)}
                        height={0.76 * rowHeight}
                        rx={4}
                      />
                      <text x={x(t)} dy="0.35em" fontWeight={500}>
                        {roomy ? format.name(place) : shortName(format.name(place), font, room)}
                      </text>
                    </g>
                  );
                })}
              </g>
            ))}
          </svg>
        )}
      </div>
    </Panel>
  );
}
