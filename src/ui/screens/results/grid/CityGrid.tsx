import { useMemo } from 'react';
import type { City } from '../../../../cities/city.ts';
import { count } from '../../../../common/format.ts';
import { DEFAULT_METHOD } from '../../../../decoding/methods.ts';
import { MODELS } from '../../../../models/catalogue.ts';
import type { Model } from '../../../../models/registry.ts';
import { queryGrid } from '../../../../teaching/query-grid.ts';
import { GRID_COLOURINGS, NO_RULES, type Colouring } from '../../../state/fields.ts';
import { navigate, update, useFields } from '../../../state/store.ts';
import { trainingJob } from '../../../state/training.ts';
import { useJob } from '../../../state/use-job.ts';
import { Segments, Select } from '../../../widgets/controls.tsx';
import { Waiting } from '../../../widgets/Waiting.tsx';
import { PairPicker } from '../PairPicker.tsx';
import type { Props } from '../Setup.tsx';
import { withModelNames, type Entrant } from '../boards.ts';
import { panelsFor } from '../cases.ts';
import { tripBehind, type Cell } from './cell.ts';
import { COLOURING_NAMES } from './colourings.ts';
import { GridFigure } from './GridFigure.tsx';
import { isAccuracy, rivalsOn, routeOf, useQuestion } from './question.ts';
import './grid.css';

/** The grid's choices, which all live in the link. */
function Grid({ city, model, entrants }: { city: City; model: Model; entrants: Entrant[] }) {
  const link = useFields('grid', 'queries', 'page', 'plus', 'minus', 'from', 'length');
  const { candidates } = model;
  const real = useMemo(() => queryGrid(city, candidates, false), [city, candidates]);
  const hasReal = real.pages.length > 0;
  const offered: Colouring[] = GRID_COLOURINGS.filter((one) => hasReal || !isAccuracy(one));
  const colouring = offered.find((one) => one === link.grid) ?? offered[0];
  const all = !hasReal || (link.queries === 'all' && !isAccuracy(colouring));
  const { lengths, pages } = useMemo(
    () => (all ? queryGrid(city, candidates, true) : real),
    [city, candidates, all, real],
  );

  const current = { start: city.places.findIndex(({ id }) => id === link.from), length: link.length ?? 0 };
  const ownPage = pages.findIndex((rows) => rows.some(([{ start }]) => start === current.start));
  const page = Math.max(0, Math.min(pages.length - 1, link.page === undefined ? ownPage : link.page - 1));
  const spanOf = (index: number) =>
    `${count(index * pages[0].length + 1)} to ${count(index * pages[0].length + pages[index].length)}`;

  const rivals = useMemo(() => rivalsOn(city, model.id, entrants), [city, model, entrants]);
  const pair = withModelNames(
    [
      [link.plus, 'greedy'],
      [link.minus, DEFAULT_METHOD],
    ].map(
      (ids) =>
        ids.flatMap((id) => rivals.filter((one) => one.id === id || `${model.id}:${one.id}` === id))[0],
    ),
  );
  const question = useQuestion(city, model, colouring, pair);

  // Compare then shows what the cell measured, and Back returns to that cell.
  function open(cell: Cell) {
    const { start, length } = cell;
    const from = city.places[start].id;
    update({ from, length });
    const going = pair.map((one) => ({ ...one, route: routeOf(one, cell) }));
    navigate({
      ...NO_RULES,
      screen: 'compare',
      start: from,
      stops: length,
      pin: undefined,
      scored: undefined,
      holdout: isAccuracy(colouring),
      ...(isAccuracy(colouring) && {
        ...panelsFor(going, model.id),
        truth: tripBehind(city, colouring, cell),
      }),
    });
  }

  if (pages.length === 0) return <p className="note">This model scores too few places for any query.</p>;
  return (
    <GridFigure
      {...{ city, candidates, colouring, question, lengths, current }}
      plus={pair[0].name}
      minus={pair[1].name}
      page={pages[page]}
      scope={pages.length > 1 ? `These are starts ${spanOf(page)}.` : ''}
      onOpen={open}
    >
      <Select
        label="Colour by"
        value={colouring}
        options={offered.map((one) => [one, COLOURING_NAMES[one]] as const)}
        onChange={(grid) => update({ grid })}
      />
      {isAccuracy(colouring) && <PairPicker among={rivals} pair={pair} />}
      {hasReal && !isAccuracy(colouring) && (
        <Segments
          label="Queries"
          value={link.queries}
          options={[
            ['real', 'Queries with trips'],
            ['all', 'All queries'],
          ]}
          onChange={(queries) => update({ queries })}
        />
      )}
      {pages.length > 1 && (
        <Select
          label="Starts, busiest first"
          value={page}
          options={pages.map((_, index) => [index, spanOf(index)] as const)}
          onChange={(index) => update({ page: index + 1 })}
        />
      )}
    </GridFigure>
  );
}

/** One cell for each start and length. It needs no run, so it also serves a city that has no trips. */
export function CityGrid({ city, board, view: { model } }: Props) {
  const training = useJob(trainingJob(city, model, useFields('c', 'rivals')));
  if (training.value) return <Grid city={city} model={training.value.model} entrants={board.entrants} />;
  return (
    <Waiting job={training} doing={`Training the ${MODELS[model].name} model`} share={training.progress} />
  );
}
