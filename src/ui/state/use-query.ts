import { useEffect, useMemo, useState } from 'react';
import type { City, Place, Query } from '../../cities/city.ts';
import { isPin } from '../../cities/pin.ts';
import { checkLength, checkStart, findPlace } from '../../cities/query.ts';
import { messageOf } from '../../common/errors.ts';
import { clipped } from '../../common/format.ts';
import type { Model } from '../../models/registry.ts';
import type { Request } from '../../planning/request.ts';
import { useOpened } from '../widgets/Opening.tsx';
import { clearNotices, dismiss, notify } from './notices.ts';
import { droppingGuests, update, useFields, useLink } from './store.ts';
import type { Trained } from './training.ts';
import { useRules } from './use-rules.ts';

export interface Resolved {
  query: Query;
  closed: number[];
  /** The query with all of its rules. */
  request: Request;
}

/** The link's start: its pin if the city has one, else its place. One that cannot be used is reported, and the link is mended. */
export function useStart({ places }: City, { candidates }: Model, fallback: number): number {
  const { start } = useFields('start');
  const { place, fault } = useMemo(() => {
    if (isPin(places[places.length - 1])) return { place: places.length - 1 };
    try {
      const wanted = start === undefined ? fallback : findPlace(places, start);
      checkStart(places, candidates, wanted);
      return { place: wanted };
    } catch (error) {
      return {
        place: fallback,
        fault: `${clipped(messageOf(error), 200)} Starting at ${places[fallback].name} instead.`,
      };
    }
  }, [places, candidates, fallback, start]);
  const opened = useOpened();
  useEffect(() => {
    if (!opened) return;
    if (fault) notify(fault);
    if (!isPin(places[place]) && start !== places[place].id) update({ start: places[place].id });
  }, [opened, places, place, fault, start]);
  return place;
}

function useLength({ candidates }: Model, fallback: number): number {
  const { stops } = useFields('stops');
  let fault: string | undefined;
  try {
    checkLength(candidates, stops ?? fallback);
  } catch (error) {
    fault = `${messageOf(error)} Showing ${fallback} stops instead.`;
  }
  const length = fault ? fallback : (stops ?? fallback);
  const opened = useOpened();
  useEffect(() => {
    if (!opened) return;
    if (fault) notify(fault);
    if (stops !== length) update({ stops: length });
  }, [opened, fault, stops, length]);
  return length;
}

/**
 * The link's query and rules, checked against the city. While the rules contradict each other, a notice names the
 * conflict, and the last good request stays. `withRules` false leaves the rules in the link, but does not use them.
 */
export function useQuery(city: City, { model, opening }: Trained, withRules = true): Resolved {
  const { fewest, hours } = useFields('fewest', 'hours');
  const start = useStart(city, model, opening.start);
  const length = useLength(model, opening.length);
  const checked = useRules(city, model, {
    start,
    length,
    shortest: fewest,
    hours: city.schematic ? undefined : hours,
  });
  const conflict = withRules ? checked.conflict : undefined;
  const shut = checked.request.closed?.join() ?? '';
  const bare = useMemo(
    () => ({ start, length, closed: shut === '' ? [] : shut.split(',').map(Number) }),
    [start, length, shut],
  );

  const [good, setGood] = useState(conflict ? undefined : { request: checked.request, model });
  if (!conflict && (good?.request !== checked.request || good.model !== model))
    setGood({ request: checked.request, model });
  const earlier = good?.model === model ? good.request : undefined;
  const request = !withRules ? bare : conflict ? (earlier ?? bare) : checked.request;
  useEffect(() => {
    if (!conflict) return undefined;
    const text = `${conflict} ${earlier ? 'The last routes stay on show.' : 'Until then, the rules are not used.'}`;
    notify(text);
    return () => dismiss(text);
  }, [conflict, earlier, checked]);

  const query = useMemo(
    () => ({ start: request.start, length: request.length }),
    [request.start, request.length],
  );
  return useMemo(() => ({ query, closed: request.closed ?? [], request }), [query, request]);
}

/** A new query shows its answer, not the step that the last one was left at. In Predict mode it starts afresh. */
export function changeQuery(changes: Parameters<typeof update>[0]): void {
  clearNotices();
  const { predict, screen, pruned } = useLink.getState();
  update({
    pruned: pruned !== false,
    ...droppingGuests(changes),
    option: 1,
    step: predict && screen === 'explore' ? 1 : undefined,
  });
}

/** Starting at one of the city's own places takes the pin away. A place that was closed opens again. */
export function startAt(place: Place): void {
  if (isPin(place)) return;
  changeQuery({
    start: place.id,
    pin: undefined,
    closed: useLink.getState().closed.filter((id) => id !== place.id),
  });
}
