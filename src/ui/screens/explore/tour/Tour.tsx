import { Ban } from 'lucide-react';
import { useMemo } from 'react';
import { plural } from '../../../../common/format.ts';
import { range } from '../../../../common/numbers.ts';
import { NO_RULES, type LinkState } from '../../../state/fields.ts';
import { afterChange, linkTo, navigate, update, useFields } from '../../../state/store.ts';
import { useStreets } from '../../../state/streets.ts';
import { useKept } from '../../../state/use-kept.ts';
import { useWorkspace, type Ready } from '../../../state/use-workspace.ts';
import { Attribution } from '../../../views/map/Attribution.tsx';
import { placeChoices } from '../../../views/workspace/place-choices.ts';
import { Link } from '../../../views/workspace/Link.tsx';
import { QueryBar, QueryPicker, StartField } from '../../../views/workspace/QueryBar.tsx';
import { HoursField, PlaceList } from '../../../views/workspace/rule-fields.tsx';
import { WhenReady } from '../../../views/workspace/Workspace.tsx';
import { Menu } from '../../../widgets/Menu.tsx';
import { useKeys } from '../../../widgets/use-keys.ts';
import { Waiting } from '../../../widgets/Waiting.tsx';
import { Pictures } from './Pictures.tsx';
import './tour.css';
import { DAY_HOURS, useDay, useStory } from './use-slides.ts';

const SLIDES = 6;

function Slides(ready: Ready) {
  const { tour: page = 1, ...query } = useFields('tour', 'start', 'stops', 'closed');
  const last = page === SLIDES;
  const story = useStory(ready);
  // The day is planned from the first slide on, so that it is ready at the end.
  const day = useDay(ready, last);
  const slide = last ? day.slide : story.slides?.[page - 1];
  const { trouble, job, clearer } = last ? day : story;

  const turn = (by: number) => () => update({ tour: Math.max(1, Math.min(SLIDES, page + by)) });
  const { schematic } = ready.city;
  const exit = { screen: schematic ? 'explore' : 'plan', tour: undefined } as const;
  const cleared = { ...exit, ...NO_RULES, pin: undefined };
  // The tour leads to the work that the user has prepared there, if there is any, and never replaces it.
  const { link: there, loss } = afterChange(cleared);
  // What an earlier run of the tour left there is not such work, until the user changes it.
  const [left, setLeft] = useKept<Partial<LinkState> | undefined>(`tour of ${ready.city.id}`, undefined);
  const untouched = left && linkTo(left) === linkTo({ ...exit, option: 1 });
  const prepared = !untouched && (loss ?? (!schematic && ![undefined, day.usualStart].includes(there.start)));
  const own = schematic ? { ...cleared, ...query, option: 1 } : day.link;
  const leave = () => {
    if (!prepared) setLeft(own);
    navigate(prepared ? exit : own);
  };
  const ending = schematic ? 'Explore it yourself' : prepared ? 'Open your plan' : 'Plan your own day';
  const go = last ? leave : turn(1);
  useKeys({
    ArrowRight: go,
    PageDown: go,
    ' ': go,
    ArrowLeft: turn(-1),
    PageUp: turn(-1),
    Home: turn(-Infinity),
    End: turn(Infinity),
    Escape: () => navigate({ tour: undefined }),
  });

  const hasPaths = Boolean(useStreets(ready.city.id)?.paths);
  return (
    <section className="tour" aria-label="Tour">
      <header>
        <div aria-live="polite">
          <h2>{slide?.title ?? `A day in ${ready.city.name}`}</h2>
          <p>
            {slide?.text}{' '}
            {clearer ? (
              <Link to={{ [last ? 'hours' : 'stops']: clearer }}>
                See a clearer example, with {plural(clearer, last ? 'hour' : 'stop')}
              </Link>
            ) : (
              last && slide && <Link to={{ screen: 'data', find: true, tour: undefined }}>Try your town</Link>
            )}
          </p>
        </div>
        <div className="turning">
          <p className="kicker">
            <span className="pips" aria-hidden>
              {range(SLIDES).map((index) => (
                <i key={index} data-seen={index < page} />
              ))}
            </span>
            {page} of {SLIDES}
          </p>
          <button type="button" className="button" disabled={page === 1} onClick={turn(-1)}>
            Back
          </button>
          <button type="button" className="button primary" onClick={go}>
            {last ? ending : 'Next'}
          </button>
        </div>
      </header>
      {slide ? (
        <>
          <Pictures {...ready} pictures={slide.pictures} />
          <footer>
            <p className="note">{slide.note}</p>
            <Attribution
              city={ready.city}
              routed={hasPaths && slide.pictures.some((one) => one !== 'visitors' && one.timed)}
            />
          </footer>
        </>
      ) : (
        <div className="empty">
          {trouble ? (
            <p role="alert">{trouble}</p>
          ) : (
            <Waiting job={job} doing={last ? 'Planning the day' : 'Finding the tours'} />
          )}
        </div>
      )}
    </section>
  );
}

/** The story for people who know none of the methods, under a bar that asks it of any city and start. */
export function Tour() {
  const workspace = useWorkspace();
  const { tour } = useFields('tour');
  const { ready } = workspace;
  const places = useMemo(() => ready && placeChoices(ready.city, ready.model.candidates), [ready]);
  return (
    <WhenReady {...workspace} view={Slides}>
      <QueryBar city={workspace.city} plain>
        {ready && places && (
          <>
            {tour === SLIDES ? (
              <>
                <StartField city={ready.city} places={places} />
                <HoursField fallback={DAY_HOURS} />
              </>
            ) : (
              <QueryPicker city={ready.city} candidates={ready.model.candidates} />
            )}
            <Menu label="Close a place" icon={<Ban />}>
              <div className="options">
                <PlaceList places={places} label="Closed" field="closed" />
              </div>
            </Menu>
          </>
        )}
      </QueryBar>
    </WhenReady>
  );
}
