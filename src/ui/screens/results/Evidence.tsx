import { useState } from 'react';
import type { City } from '../../../cities/city.ts';
import { METHODS } from '../../../decoding/methods.ts';
import { loopScene, overParent } from '../../narration/scene.ts';
import { CityMap } from '../../views/map/CityMap.tsx';
import { Glyph } from '../../views/methods/Glyph.tsx';
import { Link } from '../../views/workspace/Link.tsx';
import { Select } from '../../widgets/controls.tsx';
import { METRIC_WORDS, SEVERAL_ROUTES, type View } from './boards.ts';
import { evidenceOf, linkOf, type CaseRow, type Pair } from './cases.ts';

interface Props {
  city: City;
  view: View;
  pair: Pair;
  row: CaseRow;
}

/**
 * Each method's route beside the trip that gave it its score. Two methods may each be closest to a different trip,
 * and four routes cannot be read on one map, so it draws one method at a time.
 */
export function Evidence({ city, view, pair, row }: Props) {
  const [onMap, putOnMap] = useState(0);
  const [chosen, choose] = useState([0, 0]);
  const sides = pair.map(({ name, look, placeIds }, side) => {
    const all = evidenceOf(row.answers[side], view, row.answers[1 - side]);
    const shown = all.at(chosen[side]) ?? all[0];
    const nameOf = (place: number) => city.places.at(place)?.name ?? placeIds[place];
    const title = `${name}: ${shown.score.toFixed(2)} in ${METRIC_WORDS[view.metric]}`;
    return { ...shown, ...row.answers[side], name, title, look, all, nameOf };
  });
  const drawn = sides[onMap];
  const known = (stops: number[]) => stops.filter((place) => place < city.places.length);
  const kind = city.source === 'simulated' ? 'simulated' : 'real';
  return (
    <>
      <CityMap
        {...{ city, inPage: true }}
        focus={known([...drawn.route, ...drawn.trip])}
        scene={overParent(loopScene(known(drawn.route)), known(drawn.trip), 'the trip', 1)}
        color={drawn.look.color}
        description={`${drawn.title}. ${drawn.route.map(drawn.nameOf).join(', ')}.`}
        caption={{ title: drawn.title }}
      />
      {sides.map(({ name, title, look, route, trip, truths, prediction, all, nameOf }, side) => {
        const list = (stops: number[], other: number[]) =>
          stops.map((place, t) => (
            <span key={t}>
              {t > 0 && ' → '}
              {other.includes(place) && stops.indexOf(place) === t ? <b>{nameOf(place)}</b> : nameOf(place)}
            </span>
          ));
        return (
          <section key={side} className="evidence" aria-label={name}>
            <h3>
              <button
                type="button"
                className="button"
                aria-pressed={side === onMap}
                onClick={() => putOnMap(side)}
              >
                <Glyph look={look} /> {title}
              </button>
            </h3>
            <dl>
              <dt>Its route</dt>
              <dd>{list(route, trip)}</dd>
              <dt>{`${truths.length > 1 ? 'Closest' : 'The'} ${kind} trip`}</dt>
              <dd>{list(trip, route)}</dd>
            </dl>
            {prediction.standIn && (
              <p className="note">
                The search stopped early, so this is the best route that {METHODS[prediction.standIn].name}{' '}
                found.
              </p>
            )}
            {all.length > 1 && (
              <>
                <Select
                  label="Route"
                  value={chosen[side]}
                  options={all.map(
                    ({ score }, at) => [at, `${at + 1} of ${all.length}: ${score.toFixed(2)}`] as const,
                  )}
                  onChange={(at) => choose(chosen.with(side, at))}
                />
                <p className="note">{SEVERAL_ROUTES}</p>
              </>
            )}
            {trip[0] < city.places.length && (
              <Link to={linkOf(pair, row, side, { route, trip }, view)}>Open in Compare</Link>
            )}
          </section>
        );
      })}
    </>
  );
}
