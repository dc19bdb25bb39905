import { create } from 'zustand';
import { useShallow } from 'zustand/react/shallow';
import { FIELDS, NO_GUESTS, type LinkState } from './fields.ts';
import { readLink, writeLink } from './link.ts';
import { clearNotices, notify } from './notices.ts';

function fromAddress(): LinkState {
  const { state, faults } = readLink(location.hash);
  for (const fault of faults) notify(fault);
  return state;
}

export const useLink = create<LinkState>(fromAddress);

/** Subscribes to just these fields. */
export function useFields<Name extends keyof LinkState>(...names: Name[]): Pick<LinkState, Name> {
  return useLink(
    useShallow(
      (state) => Object.fromEntries(names.map((name) => [name, state[name]])) as Pick<LinkState, Name>,
    ),
  );
}

/** Marks the history entries that the app wrote. */
const OWN_ENTRY = 'loopless';

/** Safari allows 100 history writes in 30 s. Single changes are written at once, and a fast stream when it pauses. */
const BURST = 15;
const MS_PER_WRITE = 400;
const STREAM_PAUSE_MS = 150;
let debt = 0;
let lastWrite = 0;
let pending: ReturnType<typeof setTimeout> | undefined;

function writeAddress(): void {
  clearTimeout(pending);
  pending = undefined;
  debt = Math.max(0, debt - (performance.now() - lastWrite) / MS_PER_WRITE) + 1;
  lastWrite = performance.now();
  history.replaceState(OWN_ENTRY, '', writeLink(useLink.getState()));
}

/** `streaming` says that more changes follow at once, as while scrubbing. */
export function update(changes: Partial<LinkState>, streaming = false): void {
  useLink.setState(changes);
  if (!pending && !streaming && debt - (performance.now() - lastWrite) / MS_PER_WRITE < BURST) writeAddress();
  else {
    clearTimeout(pending);
    pending = setTimeout(writeAddress, streaming ? STREAM_PAUSE_MS : MS_PER_WRITE);
  }
}

const QUERY_FIELDS = ['city', 'start', 'stops', 'end', 'round', 'pin'] as const;

/** Takes away the real trip and the route beside it. The trip's protocol goes too, unless Results is using it. */
export function withoutGuests(): Partial<LinkState> {
  const { truth, screen } = useLink.getState();
  return {
    ...NO_GUESTS,
    ...(truth.length > 0 && screen !== 'results' && { protocol: FIELDS.protocol.fallback }),
  };
}

/** Guests answer one query. These changes, and the end of the old guests if the query changes or a link brings new ones. */
export function droppingGuests(changes: Partial<LinkState>): Partial<LinkState> {
  const state = useLink.getState();
  const stale =
    QUERY_FIELDS.some((name) => name in changes && changes[name] !== state[name]) ||
    ('screen' in changes && 'truth' in changes);
  return stale ? { ...withoutGuests(), ...changes } : changes;
}

/** A change that the Back button undoes. */
export function navigate(changes: Partial<LinkState>): void {
  writeAddress();
  useLink.setState({ step: undefined, ...droppingGuests(changes) });
  history.pushState(OWN_ENTRY, '', writeLink(useLink.getState()));
  // This comes last, so that the browser has noted where Back should return to.
  if (changes.screen) scrollTo(0, 0);
}

/** Goes where the user asked to go. The notices spoke of the screen that they leave. */
export function follow(changes: Partial<LinkState>): void {
  clearNotices();
  navigate(changes);
}

export function linkTo(changes: Partial<LinkState> = {}): string {
  return new URL(writeLink({ ...useLink.getState(), ...droppingGuests(changes) }), location.href).href;
}

/** What belongs to one city, and must not carry over to another. */
export function inCity(city: string): Partial<LinkState> {
  return {
    city,
    start: undefined,
    stops: undefined,
    closed: [],
    step: undefined,
    pin: undefined,
    end: undefined,
    must: [],
    stay: [],
    option: 1,
    page: undefined,
    ...NO_GUESTS,
  };
}

addEventListener('popstate', (event) => {
  clearTimeout(pending);
  pending = undefined;
  clearNotices();
  // Going back through chapters neither enters nor leaves Present. A typed link, which has no history state, may.
  const { present } = useLink.getState();
  update({ ...fromAddress(), ...(event.state === OWN_ENTRY && { present }) });
});
addEventListener('beforeunload', () => {
  if (pending) writeAddress();
});
