// The link, and the three ways to change it: `update`, `edit` and `navigate`.
import { createContext, use, useEffect } from 'react';
import { create } from 'zustand';
import { useShallow } from 'zustand/react/shallow';
import type { Place } from '../../cities/city.ts';
import { isPin } from '../../cities/pin.ts';
import { pushEntry, rememberedByEntry, replaceEntry } from './address-bar.ts';
import { changed, opened, type Browsing } from './browsing.ts';
import { AT_THE_END, pick, type LinkState } from './fields.ts';
import { OPENING_LINK, readLink, writeLink } from './link.ts';
import { moved } from './moved.ts';
import { clearNotices, notify, offerUndo } from './notices.ts';

function fromAddress(from: Browsing): Browsing {
  const { state, faults } = readLink(location.hash || OPENING_LINK);
  if (faults.length > 0) notify(faults.join(' '));
  return opened(from, moved(state));
}

let browsing = fromAddress({ link: readLink('#/data').state, remembered: rememberedByEntry() ?? {} });

export const useLink = create<LinkState>(() => browsing.link);

/** What `resolve` has filled in or corrected. The views below it read the link with these changes. */
export const Mends = createContext<Partial<LinkState>>({});

/** Subscribes to just these fields. */
export function useFields<Name extends keyof LinkState>(...names: Name[]): Pick<LinkState, Name> {
  const mends = use(Mends);
  return useLink(useShallow((link) => pick({ ...link, ...mends }, names)));
}

let shownMends: Partial<LinkState> = {};

/** The link with the corrections of `resolve`, as the address bar shows it. Their next change starts from this. */
const shown = (): Browsing => ({ ...browsing, link: { ...browsing.link, ...shownMends } });

/** Shows the mended link in the address bar. The store keeps the link as it came, so nothing is drawn again. */
export function useMendedAddress(mends: Partial<LinkState> | undefined): void {
  useEffect(() => {
    if (!mends || Object.keys(mends).length === 0) return undefined;
    shownMends = mends;
    replaceEntry(shown());
    return () => void (shownMends = {});
  }, [mends]);
}

function set(next: Browsing): void {
  browsing = next;
  shownMends = {};
  useLink.setState(next.link, true);
}

/** What a change would give, and what it would overwrite. Nothing is changed. */
export const afterChange = (changes: Partial<LinkState>) => changed(shown(), changes);

/** A change of view, such as a step. `streaming` says that more changes follow at once. */
export function update(changes: Partial<LinkState>, streaming = false): void {
  set(afterChange(changes));
  replaceEntry(browsing, streaming);
}

/** Edits of the same fields that come closer together than this, as from a slider, are one step of history. */
const MERGE_MS = 700;
let lastEdit = { fields: '', at: 0 };

/** A change that the user makes to their own work. The Back button undoes it. */
export function edit(changes: Partial<LinkState>, merges = true): void {
  const now = { fields: Object.keys(changes).join(), at: performance.now() };
  const continues = merges && now.fields === lastEdit.fields && now.at - lastEdit.at < MERGE_MS;
  lastEdit = now;
  clearNotices();
  set(afterChange(changes));
  if (continues) replaceEntry(browsing);
  else pushEntry(browsing);
}

/** A jump, as by a link or a button that sets many fields. If it overwrites the user's own work, Undo is offered. */
export function navigate(changes: Partial<LinkState>): void {
  const jump = { ...AT_THE_END, ...changes };
  const { loss } = afterChange(jump);
  edit(jump, false);
  if (loss) offerUndo(`This replaced your earlier ${loss.what}.`, () => edit(loss.undo, false));
  // This comes last, so that the browser has noted where Back should return to.
  if (changes.screen) scrollTo(0, 0);
}

export function linkTo(changes: Partial<LinkState> = {}): string {
  return new URL(writeLink(afterChange(changes).link), location.href).href;
}

/** A new query shows its answer, not the step that the last one was left at. In Predict mode it starts afresh. */
export function changeQuery(changes: Partial<LinkState>): void {
  const { predict, screen, pruned } = browsing.link;
  const step = predict && screen === 'explore' ? 1 : undefined;
  edit({ pruned: pruned !== false, option: 1, ...AT_THE_END, step, ...changes });
}

/** Starting at one of the city's own places takes the pin away. A place that was closed opens again. */
export function startAt(place: Place): void {
  if (isPin(place)) return;
  const closed = browsing.link.closed.filter((id) => id !== place.id);
  changeQuery({ start: place.id, pin: undefined, closed });
}

addEventListener('popstate', () => {
  clearNotices();
  lastEdit = { fields: '', at: 0 };
  // Going back through chapters neither enters nor leaves Present. A typed link may.
  const kept = rememberedByEntry() && { present: browsing.link.present };
  set(fromAddress(browsing));
  update({ ...kept });
});
