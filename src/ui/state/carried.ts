import { create } from 'zustand';
import type { LinkState, Screen } from './fields.ts';

/**
 * What Plan hands on while it is open: the rest of the problem behind its walk. The usual query cannot start at a
 * pin, and its fixed number of stops seldom fits a plan's hours.
 */
export const useCarried = create<{ problem?: Partial<LinkState> }>(() => ({}));

/** The link to a screen, for the header and for Present's menu. */
export function useScreenLink(): (screen: Screen) => Partial<LinkState> {
  const { problem } = useCarried();
  return (screen) => ({
    screen,
    tour: undefined,
    ...((screen === 'explore' || screen === 'compare') && problem),
  });
}
