// From places by id or name to a checked request, shared by the library and the command line.
import { checkLength, checkStart, checkVisit, findPlace } from '../cities/query.ts';
import type { Town } from '../cities/stays.ts';
import { InputError } from '../common/errors.ts';
import type { Model } from '../models/registry.ts';
import { conflictIn, MOST_FREE_STOPS, type Request } from '../planning/request.ts';

export interface Asked {
  start: string;
  length?: number;
  minLength?: number;
  end?: string;
  roundTrip?: boolean;
  must?: string[];
  hours?: number;
  mostInARow?: number;
  walkPenalty?: number;
}

/** The request that someone makes, checked against the city and the model. */
export function requestOf(asked: Asked, town: Town, { candidates }: Model): Request {
  const { places } = town;
  const {
    length = Math.min(MOST_FREE_STOPS, candidates.length),
    roundTrip,
    hours,
    mostInARow,
    walkPenalty,
  } = asked;
  const start = findPlace(places, asked.start);
  checkStart(places, candidates, start);
  checkLength(candidates, length);
  const toVisit = (wanted: string) => checkVisit(places, candidates, findPlace(places, wanted));
  const request = {
    ...{ start, length, roundTrip, hours, mostInARow, walkPenalty },
    shortest: asked.minLength ?? (asked.length === undefined ? 2 : undefined),
    end: asked.end === undefined ? undefined : toVisit(asked.end),
    must: asked.must?.map(toVisit),
  };
  const conflict = conflictIn(town, request);
  if (conflict !== undefined) throw new InputError(conflict);
  return request;
}
