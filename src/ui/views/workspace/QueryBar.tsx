import { useMemo, type ReactNode } from 'react';
import { titleOf, tripsByQuery, type City } from '../../../cities/city.ts';
import { FLICKR_CITIES } from '../../../cities/flickr/catalogue.ts';
import { isPin } from '../../../cities/pin.ts';
import { clipped, plural } from '../../../common/format.ts';
import { MODELS, type ModelId } from '../../../models/catalogue.ts';
import { useCity } from '../../state/city.ts';
import { useLibrary } from '../../state/library.ts';
import { LONDON } from '../../state/london.ts';
import { useFromFiles } from '../../state/from-files.ts';
import { FILES_JOB } from '../../state/own-files.ts';
import { modelIn, modelsOn } from '../../state/resolve/setting.ts';
import { changeQuery, navigate, startAt, useFields, useLink } from '../../state/store.ts';
import { useJob } from '../../state/use-job.ts';
import { Select, Slider, type Choice } from '../../widgets/controls.tsx';
import { AfterOpening } from '../../widgets/Opening.tsx';
import { placeChoices } from './place-choices.ts';

/** No city's id holds a space. */
const FIND = ' find';

export function CityPicker({ city }: { city?: City }) {
  const id = useLink((state) => state.city);
  const entries = useLibrary((state) => state.entries);
  const names = new Map([[LONDON.id, titleOf(LONDON)]]);
  for (const entry of FLICKR_CITIES) names.set(entry.id, `${entry.name} (download)`);
  for (const entry of entries) names.set(entry.id, entry.name);
  names.set(id, city ? titleOf(city) : (names.get(id) ?? clipped(id, 30)));
  const choose = (chosen: string) =>
    navigate(
      chosen === FIND ? { screen: 'data', find: true, place: undefined, tour: undefined } : { city: chosen },
    );
  return (
    <Select label="City" value={id} options={[...names, [FIND, 'Find another town…']]} onChange={choose} />
  );
}

export function StartField({ city, places }: { city: City; places: Choice<string>[] }) {
  const { start = '' } = useFields('start');
  const pin = city.places.findLast(isPin);
  return (
    <Select
      label="Start"
      value={pin?.id ?? start}
      options={pin ? [[pin.id, pin.name], ...places] : places}
      onChange={(id) => city.places.forEach((place) => place.id === id && startAt(place))}
    />
  );
}

interface QueryProps {
  city: City;
  candidates: number[];
  /** Say which queries have real trips. */
  marked?: boolean;
}

export function QueryPicker({ city, candidates, marked }: QueryProps) {
  const { start = '', stops = 2, fewest, closed } = useFields('start', 'stops', 'fewest', 'closed');
  const queries = useMemo(() => (marked ? tripsByQuery(city.trips) : []), [city, marked]);
  const options = useMemo(() => placeChoices(city, candidates), [city, candidates]);
  const lengthsFrom = (id: string) =>
    queries.filter((query) => city.places[query.start].id === id).map(({ length }) => length);
  // A menu that is not open has little room, so the chosen start is shown without its trips.
  const marks = options.map(([id, name]): Choice<string> => [
    id,
    id !== start && lengthsFrom(id).length > 0
      ? `${name} · trips of ${lengthsFrom(id).join(', ')} stops`
      : name,
  ]);
  return (
    <>
      <StartField city={city} places={marks} />
      <Slider
        label="Stops"
        min={2}
        max={Math.max(stops, Math.min(candidates.length, 40))}
        value={stops}
        shown={fewest !== undefined && fewest < stops ? `${fewest}–${stops}` : undefined}
        onChange={(length) => changeQuery({ stops: length })}
      />
      {closed.length > 0 && (
        <button type="button" className="button" onClick={() => changeQuery({ closed: [] })}>
          Reopen{' '}
          {closed.length > 1
            ? plural(closed.length, 'place')
            : city.places.find(({ id }) => id === closed[0])?.name}
        </button>
      )}
    </>
  );
}

/** A free number of stops means nothing to a model that cannot compare lengths, so it goes back to the usual query. */
function chooseModel(model: ModelId): void {
  const fixesLength = useLink.getState().fewest !== undefined && !MODELS[model].comparesLengths;
  changeQuery({ model, scored: undefined, ...(fixesLength && { fewest: undefined, stops: undefined }) });
}

export function ModelPicker() {
  const link = useFields('screen', 'tour', 'model', 'methods', 'grid', 'city', 'scored');
  const city = useCity().value ?? undefined;
  const hasQuery = link.screen === 'explore' || link.screen === 'compare';
  useJob(hasQuery ? FILES_JOB : undefined);
  const { models } = useFromFiles(link.city);
  // No model's id holds a space.
  const options = [
    ...modelsOn(link, city).map((id) => [id, MODELS[id].name] as const),
    ...(hasQuery ? models : []).map(({ name }) => [` ${name}`, `${name} (your file)`] as const),
  ];
  const choose = (value: string) =>
    value.startsWith(' ') ? changeQuery({ scored: value.slice(1) }) : chooseModel(value as ModelId);
  const value = link.scored === undefined ? modelIn(link, city) : ` ${link.scored}`;
  return <Select label="Model" {...{ value, options }} onChange={choose} />;
}

export function QueryBar({
  city,
  tools,
  plain,
  children,
}: {
  city?: City;
  tools?: ReactNode;
  /** Leave out the choice of model. */
  plain?: boolean;

  children?: ReactNode;
}) {
  return (
    <section className="query-bar" aria-label="Query">
      <AfterOpening>
        <CityPicker city={city} />
        {children}
        {!plain && <ModelPicker />}
        {tools && <div className="query-tools">{tools}</div>}
      </AfterOpening>
    </section>
  );
}
