import type { City } from '../../../cities/city.ts';
import { distanceKm } from '../../../cities/geo.ts';
import { clipped } from '../../../common/format.ts';
import { nearestAnswer, type Asked } from '../../../decoding/own-method.ts';
import type { ScoreSet } from '../../../evaluation/own/score-set.ts';
import type { LinkState } from '../fields.ts';

/** Of the queries that a file answers, the one that is nearest to this one, with the link's fields for it. */
export function nearestIn<Answer extends Asked>({ places }: City, answers: Answer[], asked: Asked) {
  const answer = nearestAnswer(answers, asked, (from, to) => distanceKm(places[from], places[to]));
  if (!answer) return undefined;
  const { start, length, end } = answer;
  return {
    answer,
    query: { start: places[start].id, stops: length, end: end === undefined ? undefined : places[end].id },
    name: `${places[start].name}, ${length} stops${end === undefined ? '' : `, to ${places[end].name}`}`,
  };
}

/** A user's model has one table of scores for each query. The city gets the table for the link's query, or else the nearest. */
export function withOwnScores(
  link: Pick<LinkState, 'scored' | 'start' | 'stops' | 'end' | 'trip'>,
  city: City,
  models: ScoreSet[],
) {
  const { scored, start, stops, end, trip } = link;
  const indexOf = (id?: string) => city.places.findIndex((place) => place.id === id);
  const asked = {
    start: Math.max(0, indexOf(start)),
    length: stops ?? 2,
    end: indexOf(end) < 0 ? undefined : indexOf(end),
    trip,
  };
  const nearest = nearestIn(city, models.find(({ name }) => name === scored)?.answers ?? [], asked);
  const name = `"${clipped(scored ?? '', 40)}"`;
  if (!nearest)
    return {
      city,
      mends: { scored: undefined },
      notices: [`This browser has no model ${name} for this city. Drop its file on Results.`],
    };
  const { query, answer } = nearest;
  const moved = start !== undefined && (query.start !== start || query.stops !== stops);
  return {
    city: { ...city, given: answer },
    mends: { ...query, end: query.end ?? end },
    notices: moved
      ? [`Your model ${name} has no scores for that query. This is the nearest that it has: ${nearest.name}.`]
      : [],
  };
}
