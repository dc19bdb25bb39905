import { create } from 'zustand';

export interface Notice {
  text: string;
  action?: { label: string; run: () => void };
}

export const useNotices = create<{ notices: Notice[] }>(() => ({ notices: [] }));

export function dismiss(text: string): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((notice) => notice.text !== text) }));
}

export function notify(text: string, action?: Notice['action']): void {
  dismiss(text);
  useNotices.setState(({ notices }) => ({ notices: [...notices, { text, action }] }));
}

/** Notices that offer something stay until they are answered. */
export function clearNotices(): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter(({ action }) => action) }));
}
