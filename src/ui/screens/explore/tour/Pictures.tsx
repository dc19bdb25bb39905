import { useState, type CSSProperties } from 'react';
import { hasRoutes, titleOf, type City } from '../../../../cities/city.ts';
import { linesAlong } from '../../../../cities/streets.ts';
import { km, plural } from '../../../../common/format.ts';
import { range } from '../../../../common/numbers.ts';
import { useRouter } from '../../../state/mapped-walks.ts';
import { startAt } from '../../../state/store.ts';
import { useWithPaths } from '../../../state/streets.ts';
import type { Ready } from '../../../state/use-workspace.ts';
import { CityMap } from '../../../views/map/CityMap.tsx';
import { FlowMap, useFlows } from '../../../views/map/FlowMap.tsx';
import { MapGroup } from '../../../views/map/map-group.ts';
import { LINES_NOTE, type Slide, type Walk } from './slides.ts';

const figuresOf = (walk: Walk) =>
  [plural(walk.sights, 'sight'), walk.km !== undefined && km(walk.km), walk.points]
    .filter(Boolean)
    .join(', ');

/** A walk's sights as dots and its kilometres as a bar, on the scale that all the `walks` of its slide share. */
function Figures({ walk, walks }: { walk: Walk; walks: Walk[] }) {
  const slots = Math.max(...walks.map(({ stops }) => stops.length));
  const longest = Math.max(0.1, ...walks.map((one) => one.km ?? 0));
  return (
    <div className="walk-figures">
      <p>
        <b>{plural(walk.sights, 'sight')}</b>
        <span className="pips" aria-hidden>
          {range(slots).map((slot) => (
            <i key={slot} data-seen={slot < walk.sights} />
          ))}
        </span>
      </p>
      {walk.km !== undefined && (
        <p>
          <b>{km(walk.km)}</b>
          <span className="length" style={{ width: `${(100 * walk.km) / longest}%` }} />
        </p>
      )}
    </div>
  );
}

const describe = (city: City, { name, stops }: Walk) =>
  `${name}: ${stops.map((place) => city.places[place].name).join(', then ')}.`;

/** A slide's maps, side by side and in one frame, each under its name and its figures. */
export function Pictures({ city, model, request, pictures }: Ready & Pick<Slide, 'pictures'>) {
  const [group] = useState(() => new MapGroup());
  const { flows, busy } = useFlows(city);
  // Asked for from the first slide on, so that the streets are ready for the last.
  const ways = useWithPaths(city);
  const finding = useRouter(city).pending;
  const walks = pictures.filter((picture) => picture !== 'visitors');
  const inPlay = walks.flatMap(({ scene }) => scene.stops.map(({ place }) => place));
  const focus = [...new Set([request.start, ...(walks.length > 0 ? inPlay : busy)])];
  const picking = {
    verb: 'Start at',
    onPick: (place: number) => model.candidates.includes(place) && startAt(city.places[place]),
  };
  const known = hasRoutes(city) ? 'Where visitors go' : 'The places';
  return (
    <div className="tour-pictures" data-timed={walks.some(({ timed }) => timed)}>
      {pictures.map((picture, index) =>
        picture === 'visitors' ? (
          <section key="visitors" className="panel" aria-label={known}>
            {walks.length > 0 && (
              <header>
                <h3>{known}</h3>
                {hasRoutes(city) && <p>{LINES_NOTE}</p>}
              </header>
            )}
            <FlowMap
              {...{ city, flows, focus, group, picking }}
              start={request.start}
              title={titleOf(city)}
            />
          </section>
        ) : (
          <section
            key={index}
            className="panel"
            aria-label={picture.name}
            style={{ '--method': picture.color } as CSSProperties}
          >
            <header>
              {picture.points && <b className="walk-points">{picture.points}</b>}
              <h3>{picture.name}</h3>
              <Figures walk={picture} walks={walks} />
            </header>
            <CityMap
              {...{ city, focus, group, picking }}
              scene={picture.scene}
              color={picture.color}
              closed={request.closed}
              candidates={model.candidates}
              lines={
                picture.timed && !finding
                  ? linesAlong(
                      ways,
                      picture.stops.map((place) => city.places[place]),
                    )
                  : undefined
              }
              description={describe(city, picture)}
              caption={{ title: `${picture.name} (${figuresOf(picture)})` }}
            />
          </section>
        ),
      )}
    </div>
  );
}
