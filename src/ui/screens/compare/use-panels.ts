import { useEffect, useMemo } from 'react';
import type { City } from '../../../cities/city.ts';
import { describeNeed, methodsFor, MODELS, modelsFor, type ModelId } from '../../../models/catalogue.ts';
import { FIELDS, type PanelId } from '../../state/fields.ts';
import { notify } from '../../state/notices.ts';
import { update, useLink } from '../../state/store.ts';
import { named, pairingOf, panelIdOf, type NamedPairing } from './panels.ts';

/** The link's panels. One that this city or its model cannot serve is reported, and the link is mended. */
export function usePanels(city: City, main: ModelId): NamedPairing[] {
  const asked = useLink((state) => state.methods);
  const { kept, fault, panels } = useMemo(() => {
    const possible = modelsFor(city);
    const faultIn = (id: PanelId) => {
      const { model, method } = pairingOf(id, main);
      if (!possible.includes(model)) return `The ${MODELS[model].name} model cannot serve this city`;
      return methodsFor(model).includes(method) ? undefined : describeNeed(method);
    };
    const usable = asked.filter((id) => !faultIn(id));
    const distinct = new Set(usable.map((id) => panelIdOf(pairingOf(id, main), main)));
    const pairings = [...distinct].map((id) => pairingOf(id, main));
    return { kept: usable, fault: asked.map(faultIn).find(Boolean), panels: named(pairings, main) };
  }, [asked, city, main]);
  useEffect(() => {
    if (!fault) return;
    notify(`${fault}, so it has left the comparison.`);
    const refilled = [...new Set([...kept, ...FIELDS.methods.fallback.toReversed()])];
    update({ methods: refilled.slice(0, Math.max(Math.min(2, asked.length), kept.length)) });
  }, [asked, kept, fault]);
  return panels;
}
