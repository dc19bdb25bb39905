import { useState } from 'react';
import { create } from 'zustand';

/** Steps are coming too fast to animate or read: the scrubber is being dragged, or the speed is high. */
export const useHurried = create(() => false);

export function setHurried(hurried: boolean): void {
  useHurried.setState(hurried, true);
  document.documentElement.classList.toggle('hurried', hurried);
}

/** The value, except that it holds still while steps are hurried. For what is dear to redraw, or dizzying when it jumps. */
export function useSteady<T extends string | number>(value: T): T {
  const hurried = useHurried();
  const [steady, setSteady] = useState(value);
  if (!hurried && steady !== value) setSteady(value);
  return hurried ? steady : value;
}
