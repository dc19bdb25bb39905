import { useEffect, useMemo } from 'react';
import type { City } from '../../cities/city.ts';
import { checkVisit } from '../../cities/query.ts';
import { townOf } from '../../cities/stays.ts';
import { messageOf } from '../../common/errors.ts';
import { clipped } from '../../common/format.ts';
import type { Model } from '../../models/registry.ts';
import { conflictIn, doubtAbout, type Request } from '../../planning/request.ts';
import type { LinkState } from './fields.ts';
import { notify } from './notices.ts';
import { update, useFields } from './store.ts';

/** What a screen decides for itself. The rest of a request comes from the link. */
export type Basis = Pick<Request, 'start' | 'length' | 'shortest' | 'hours'>;

/**
 * The link's rules as a request, and the conflict in it, if there is one. A place that is not in the city is reported,
 * and taken out of the link. The request keeps its identity for as long as it means the same.
 */
export function useRules(city: City, model: Model, basis: Basis): { request: Request; conflict?: string } {
  const { places } = city;
  const { closed, end, round, must, inarow, stay, walk } = useFields(
    'closed',
    'end',
    'round',
    'must',
    'inarow',
    'stay',
    'walk',
  );
  const indices = useMemo(() => new Map(places.map(({ id }, index) => [id, index])), [places]);
  const indicesOf = (ids: string[]) => ids.flatMap((id) => indices.get(id) ?? []);

  useEffect(() => {
    const known = (id: string) => indices.has(id);
    const named = {
      closes: closed,
      'finishes at': end === undefined ? [] : [end],
      requires: must,
      'sets a stay at': stay.map(([id]) => id),
    };
    const faults = Object.entries(named).flatMap(([verb, ids]) =>
      ids
        .filter((id) => !known(id))
        .slice(0, 1)
        .map((id) => `The link ${verb} a place "${clipped(id, 40)}" that is not in this city.`),
    );
    if (faults.length === 0) return;
    for (const fault of faults) notify(fault);
    update({
      closed: closed.filter(known),
      end: named['finishes at'].find(known),
      must: must.filter(known),
      stay: stay.filter(([id]) => known(id)),
    });
  }, [indices, closed, end, must, stay]);

  const key = JSON.stringify({
    ...basis,
    closed: indicesOf(closed)
      .filter((place) => place !== basis.start)
      .sort((a, b) => a - b),
    end: end === undefined ? undefined : indices.get(end),
    roundTrip: round,
    must: indicesOf(must),
    mostInARow: inarow,
    stays: Object.fromEntries(
      stay.flatMap(([id, minutes]) => indicesOf([id]).map((place) => [place, minutes])),
    ),
    walkPenalty: walk,
  } satisfies Request);
  return useMemo(() => {
    const request = JSON.parse(key) as Request;
    try {
      for (const place of [request.end ?? [], request.must ?? []].flat())
        checkVisit(city.places, model.candidates, place);
      return { request, conflict: conflictIn(townOf(city), request) ?? doubtAbout(model.id, request) };
    } catch (error) {
      return { request, conflict: messageOf(error) };
    }
  }, [key, city, model]);
}

/** A change to a request, as a change to the link. */
export function linkChange({ places }: City, change: Partial<Request>): Partial<LinkState> {
  const idsOf = (indices: number[] = []) => indices.map((place) => places[place].id);
  return {
    ...('length' in change && { stops: change.length }),
    ...('shortest' in change && { fewest: change.shortest }),
    ...('hours' in change && { hours: change.hours }),
    ...('end' in change && { end: change.end === undefined ? undefined : places[change.end].id }),
    ...('roundTrip' in change && { round: change.roundTrip }),
    ...('must' in change && { must: idsOf(change.must) }),
    ...('closed' in change && { closed: idsOf(change.closed) }),
    ...(change.stays && {
      stay: Object.entries(change.stays).map(([place, minutes = 0]): [string, number] => [
        places[Number(place)].id,
        minutes,
      ]),
    }),
    ...('mostInARow' in change && { inarow: change.mostInARow }),
  };
}
