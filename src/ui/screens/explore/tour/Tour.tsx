import { useCallback, useMemo, useState } from 'react';
import { distanceKind } from '../../../../cities/walking.ts';
import { DataTable } from '../../../views/charts/DataTable.tsx';
import { CityMap } from '../../../views/map/CityMap.tsx';
import { ClosePlaces } from '../../../views/workspace/ClosePlaces.tsx';
import type { TrainedCity } from '../../../views/workspace/Workspace.tsx';
import { navigate, update, useLink } from '../../../state/store.ts';
import { lanes } from '../../../state/lanes.ts';
import { tripDataOf } from '../../../state/training.ts';
import { useHeld, useJob } from '../../../state/use-job.ts';
import { useCityProblem } from '../../../state/use-problem.ts';
import { startAt, useQuery } from '../../../state/use-query.ts';
import { useReplays } from '../../../state/use-replays.ts';
import { lookOf } from '../../../views/methods/method-style.ts';
import { useKeys } from '../../../widgets/use-keys.ts';
import { Waiting } from '../../../widgets/Waiting.tsx';
import { accuracySentence, ADVICE, slidesOf, TOUR_METHODS, type TourRuns } from './slides.ts';
import './tour.css';

function Slides({ city, trained }: TrainedCity) {
  const page = useLink((state) => state.tour) ?? 1;
  const resolved = useQuery(city, trained, false);
  const { closed } = resolved;
  const replays = useReplays(useCityProblem(city, trained.model, resolved.request), [...TOUR_METHODS]);
  const [viterbi, cut, greedy, best] = TOUR_METHODS.map((method) => replays[method].job.value);
  const slides = useHeld(
    useMemo(() => {
      if (!viterbi?.routes.length || !cut?.routes.length || !greedy?.routes.length || !best?.routes.length)
        return undefined;
      return slidesOf(city, trained.model.id, closed, {
        viterbi,
        'loop-elim': cut,
        greedy,
        'branch-bound': best,
      } satisfies TourRuns);
    }, [city, trained, closed, viterbi, cut, greedy, best]),
  );
  const turn = (by: number) => () =>
    update({ tour: Math.max(1, Math.min(slides?.length ?? page, page + by)) });
  const next = page === slides?.length ? () => navigate({ screen: 'plan', tour: undefined }) : turn(1);
  const leave = () => update({ tour: undefined });
  useKeys({
    ArrowRight: turn(1),
    PageDown: turn(1),
    ' ': turn(1),
    ArrowLeft: turn(-1),
    PageUp: turn(-1),
    Home: turn(-Infinity),
    End: turn(Infinity),
    Escape: leave,
  });

  if (!slides) {
    return (
      <div className="empty">
        <Waiting job={replays['branch-bound'].job} doing="Finding the tours" />
        {best?.routes.length === 0 && <p>No tour of this length exists. Ask for fewer stops.</p>}
        <button type="button" className="button" onClick={leave}>
          Leave the tour
        </button>
      </div>
    );
  }
  const { title, text, table, scene, method } = slides[page - 1];
  const last = page === slides.length;
  return (
    <div className="tour-grid">
      <section className="panel map-panel" aria-label="Map">
        <CityMap
          city={city}
          scene={scene}
          closed={closed}
          candidates={trained.model.candidates}
          color={lookOf(method).color}
          focus={[scene, slides[slides.length - 1].scene].flatMap(({ stops }) =>
            stops.map(({ place }) => place),
          )}
          description={`Map: ${scene.stops
            .filter(({ tone }) => tone !== 'ghost')
            .map(({ place }) => city.places[place].name)
            .join(', then ')}.`}
          picking={{ verb: 'Start at', onPick: (place) => startAt(city.places[place]) }}
          caption={{ title }}
        />
      </section>
      <section className="story" aria-label="Tour">
        <div aria-live="polite">
          <p className="kicker">
            {page} of {slides.length}
          </p>
          <h2>{title}</h2>
          <p>{text}</p>
          {table && <DataTable table={table} />}
          {last && (
            <>
              <p className="note">Distances are {distanceKind(city)}.</p>
              <p className="accuracy">
                <b>How accurate is it?</b> {accuracySentence(city)}
              </p>
              <p className="accuracy">
                <b>Which should we use?</b> {ADVICE}
              </p>
            </>
          )}
        </div>
        <div className="row">
          <button type="button" className="button" disabled={page === 1} onClick={turn(-1)}>
            Back
          </button>
          <button type="button" className="button primary" onClick={next}>
            {last ? 'Plan your own day' : 'Next'}
          </button>
          <button
            type="button"
            className="button quiet"
            onClick={last ? () => update({ tour: undefined, method, step: undefined }) : leave}
          >
            {last ? 'Explore it yourself' : 'Leave the tour'}
          </button>
          {page >= slides.length - 1 && (
            <ClosePlaces
              city={city}
              candidates={trained.model.candidates}
              used={scene.stops.map(({ place }) => place)}
            />
          )}
        </div>
      </section>
    </div>
  );
}

/** Where the link names no start, the tour finds a query whose best route a person would really walk. */
export function Tour({ city, trained }: TrainedCity) {
  const unset = useLink((state) => state.start === undefined);
  const [searches, setSearches] = useState(unset);
  if (unset && !searches) setSearches(true);
  const search = useCallback(
    async (signal: AbortSignal) => {
      const opening = await lanes.extras.run((api) => api.tourQuery(tripDataOf(city), trained.model), signal);
      return { ...trained, opening: opening ?? trained.opening };
    },
    [city, trained],
  );
  const job = useJob(searches ? search : undefined);
  if (searches && !job.value) {
    return (
      <div className="empty">
        <Waiting job={job} doing="Choosing a walk to show" />
      </div>
    );
  }
  return <Slides city={city} trained={job.value ?? trained} />;
}
