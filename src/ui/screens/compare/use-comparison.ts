import { useMemo } from 'react';
import { answers } from '../../../cities/city.ts';
import { DEFAULT_METHOD, METHODS } from '../../../decoding/methods.ts';
import { accuracyOf } from '../../../evaluation/metrics.ts';
import { PROTOCOLS } from '../../../evaluation/protocols.ts';
import { MODELS, modelsFor } from '../../../models/catalogue.ts';
import type { Ready } from '../../state/use-workspace.ts';
import { useFields } from '../../state/store.ts';
import type { Entry } from './entry.ts';
import { linkedPanels, named } from './panels.ts';
import { caseOf, tripAlong } from './trips.ts';
import { useSides } from './use-sides.ts';

/** The query on Compare, its panels and their runs. On request, the models are ones that never saw the trips in question. */
export function useComparison(ready: Ready) {
  const { city, request } = ready;
  const { holdout, protocol, scored, trip: wanted } = useFields('holdout', 'protocol', 'scored', 'trip');
  const held = useFields('truth', 'route', 'by');
  const { start, length, closed = [] } = request;
  const query = useMemo(() => ({ start, length }), [start, length]);
  const main = ready.model.id;
  const { panels } = ready;
  const { shown, fault } = useMemo(() => {
    const methods = named(panels, main, scored);
    const labels = methods.map(({ label }) => label);
    const linked = linkedPanels(city, request, held, main, labels);
    return { shown: [...linked.panels, ...methods], fault: linked.fault };
  }, [city, request, held, panels, main, scored]);
  const models = [...new Set([main, ...panels.map(({ model }) => model)])];

  const truth = shown.find(({ role }) => role === 'truth')?.stops;
  const trip = useMemo(() => truth && tripAlong(city, truth, wanted), [city, truth, wanted]);
  const asked = useMemo(() => caseOf(city, query, protocol, trip), [city, query, protocol, trip]);
  const { truths, obstacle } = useMemo(() => {
    const rules = PROTOCOLS[asked.trip === undefined ? 'start-length' : 'start-end'];
    const split = rules.split(city, asked);
    return { truths: split.truths, obstacle: rules.obstacle(split.training, asked) };
  }, [city, asked]);
  const learns = models.some((id) => MODELS[id].reads.includes('trips'));
  const learned = learns && truths.length > 0;
  const blocked = learned ? obstacle : undefined;
  const heldOut = learned && holdout && blocked === undefined ? asked : undefined;
  const sawTruth = learns && trip !== undefined && !(heldOut && answers(city.trips[trip], heldOut));

  // Every method is measured against its model's best route.
  const yardsticks = models.map((model) => ({ model, method: METHODS[DEFAULT_METHOD] }));
  const sides = useSides(
    city,
    request,
    [...yardsticks, ...shown.filter(({ method }) => method.id !== DEFAULT_METHOD)],
    heldOut,
  );
  const reopened = useSides(city, { ...request, closed: [] }, closed.length > 0 ? shown : [], heldOut);
  const entries = shown.map((panel): Entry => {
    const { model, method } = panel;
    const running = sides[model].runs[method.id];
    const route = running.value?.recording.routes.at(0);
    const allOpen = closed.length > 0 ? reopened[model].runs[method.id].value : undefined;
    const stops = panel.stops ?? route?.stops;
    return {
      ...panel,
      side: sides[model],
      running,
      route,
      before: allOpen?.recording.routes.at(0)?.stops,
      accuracy: truth && stops && accuracyOf([truth], [stops]),
    };
  });
  return {
    query,
    request,
    closed,
    main,
    models,
    modelName: sides[main].name,
    isUsualModel: scored === undefined && main === modelsFor(city)[0],
    panels,
    sides,
    entries,
    truth,
    fault,
    asked,
    truths,
    blocked,
    learned,
    heldOut,
    sawTruth,
  };
}

export type Comparison = ReturnType<typeof useComparison>;
