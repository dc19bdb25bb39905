// Compare's panels, with their names and looks: the link's methods, and the routes that the link holds itself.
import type { City } from '../../../cities/city.ts';
import { clipped, listed } from '../../../common/format.ts';
import { methodOfAnswers } from '../../../decoding/own-method.ts';
import { MODELS, type ModelId } from '../../../models/catalogue.ts';
import type { Request } from '../../../planning/request.ts';
import type { LinkState } from '../../state/fields.ts';
import type { Panel } from '../../state/resolve/panels.ts';
import { lookOf, PLAIN_LOOK, type Look } from '../../views/methods/method-style.ts';
import { tripKind } from './trips.ts';

/** The lines of a method that comes again. The solid one goes first: it is the easiest to tell from any dashes. */
const SPARE_DASHES = ['', '14 6 1 6 1 6', '1 12', '26 12', '8 14', '3 9'];

const TRUTH_LOOK: Look = { ...PLAIN_LOOK, color: 'var(--ink)', dash: '14 5 1 5 1 5' };

export interface NamedPanel extends Panel {
  /** No two panels share one. */
  label: string;
  look: Look;
  /** The link's field that holds its route, if it is no method's: a real trip, or one more route beside it. */
  role?: 'truth' | 'route';
  /** That route. An id that the city does not have gets a number beyond its places, so that it still counts in F1. */
  stops?: number[];
}

/** `scored` is the name of the user's own model, if the link has one. */
export const modelNameOf = (id: ModelId, scored?: string) => (id === 'given' && scored) || MODELS[id].name;

/** Models are named if they differ, or one is the user's. A method that comes again keeps its colour, with another line. */
export function named(panels: Panel[], main: ModelId, scored?: string): NamedPanel[] {
  const mixed = scored !== undefined || panels.some(({ model }) => model !== main);
  return panels.map(({ model, method }, index) => {
    const earlier = panels.slice(0, index).filter((other) => other.method === method).length;
    const look = lookOf(method);
    const spare = SPARE_DASHES.filter((dash) => dash !== look.dash);
    return {
      model,
      method,
      label: mixed ? `${method.name} with ${modelNameOf(model, scored)}` : method.name,
      look: earlier === 0 ? look : { ...look, hollow: !look.hollow, dash: spare[earlier - 1] },
    };
  });
}

/** The link's own routes. Each is a method with one answer, as a file's methods are. `taken` are the other panels' labels. */
export function linkedPanels(
  city: City,
  { start, length, end }: Request,
  link: Pick<LinkState, 'truth' | 'route' | 'by'>,
  model: ModelId,
  taken: string[],
): { panels: NamedPanel[]; fault?: string } {
  const indices = new Map(city.places.map(({ id }, index) => [id, index]));
  const unknown = [...new Set([...link.truth, ...link.route])].filter((id) => !indices.has(id));
  function panelOf(role: 'truth' | 'route', label: string, look?: Look): NamedPanel[] {
    const stops = link[role].map((id) => indices.get(id) ?? city.places.length + unknown.indexOf(id));
    const method = { ...methodOfAnswers(label, [{ start, length, end, routes: [stops] }]), id: role };
    return stops.length > 0 ? [{ model, method, role, stops, label, look: look ?? lookOf(method) }] : [];
  }
  const [trip, by] = [`${tripKind(city)} trip`, clipped(link.by ?? 'Their route', 80)];
  const panels = [
    ...panelOf('truth', trip, TRUTH_LOOK),
    ...panelOf('route', [trip, ...taken].includes(by) ? `${by} (theirs)` : by),
  ];
  if (unknown.length === 0) return { panels };
  const ids = listed(unknown.map((id) => `"${clipped(id, 40)}"`));
  return {
    panels,
    fault: `This city has no place with the id ${ids}. Such stops are left off the maps, but they still count in F1. Check that the routes belong to this city.`,
  };
}
