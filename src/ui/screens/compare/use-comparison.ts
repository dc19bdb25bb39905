import { useEffect, useMemo } from 'react';
import { answers } from '../../../cities/city.ts';
import { PROTOCOLS } from '../../../evaluation/protocols.ts';
import { MODELS } from '../../../models/catalogue.ts';
import type { TrainedCity } from '../../views/workspace/Workspace.tsx';
import { dismiss, notify } from '../../state/notices.ts';
import { useFields } from '../../state/store.ts';
import { useQuery } from '../../state/use-query.ts';
import { caseOf, readGuests } from './guests.ts';
import { usePanels } from './use-panels.ts';
import { useSides } from './use-sides.ts';

/** The query on Compare, its runs and its guests. On request, the models are ones that never saw the trips in question. */
export function useComparison({ city, trained }: TrainedCity) {
  const { holdout, protocol, truth, route, trip } = useFields(
    'holdout',
    'protocol',
    'truth',
    'route',
    'trip',
  );
  const resolved = useQuery(city, trained);
  const { query, request } = resolved;
  const main = trained.model.id;
  const panels = usePanels(city, main);
  const models = [...new Set([main, ...panels.map(({ model }) => model)])];

  const guests = useMemo(() => readGuests(city, { truth, route, trip }), [city, truth, route, trip]);
  useEffect(() => {
    const { fault } = guests;
    if (!fault) return undefined;
    notify(fault);
    return () => dismiss(fault);
  }, [guests]);

  const asked = useMemo(
    () => caseOf(city, query, protocol, guests.trip),
    [city, query, protocol, guests.trip],
  );
  const { truths, obstacle } = useMemo(() => {
    const rules = PROTOCOLS[asked.trip === undefined ? 'start-length' : 'start-end'];
    const split = rules.split(city, asked);
    return { truths: split.truths, obstacle: rules.obstacle(split.training, asked) };
  }, [city, asked]);
  const learns = models.some((id) => MODELS[id].source === 'trips');
  const learned = learns && truths.length > 0;
  const blocked = learned ? obstacle : undefined;
  const heldOut = learned && holdout && blocked === undefined ? asked : undefined;
  const sawTruth =
    learns && guests.trip !== undefined && !(heldOut && answers(city.trips[guests.trip], heldOut));

  // The itinerary speaks of each model's Viterbi route.
  const pairings = [...panels, ...models.map((model) => ({ model, method: 'viterbi' as const }))];
  const sides = useSides({ city, main, request, pairings, heldOut, needsBest: true });
  return {
    ...resolved,
    ...{ main, models, panels, sides, guests },
    ...{ asked, truths, blocked, learned, heldOut, sawTruth },
  };
}

export type Comparison = ReturnType<typeof useComparison>;
