import { create } from 'zustand';

/** Steps are coming too fast to animate or read: the scrubber is being dragged, or the speed is high. */
export const useHurried = create(() => false);

export function setHurried(hurried: boolean): void {
  useHurried.setState(hurried, true);
  document.documentElement.classList.toggle('hurried', hurried);
}
