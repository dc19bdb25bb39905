import { create } from 'zustand';

/** What the pointer or the focus is on. Every panel lights it. */
interface Highlight {
  place?: number;
  route?: number[];
}

export const useHighlight = create<Highlight>(() => ({}));

export function highlight({ place, route }: Highlight = {}): void {
  useHighlight.setState({ place, route });
}

/** The handlers that make an element light something. */
export function pointsAt(target: Highlight) {
  const on = () => highlight(target);
  const off = () => highlight();
  return { onPointerEnter: on, onPointerLeave: off, onFocus: on, onBlur: off };
}

/** Whether a row that stands for this place or route should be lit. */
export function useIsLit(): (target: Highlight) => boolean {
  const { place, route } = useHighlight();
  return (target) =>
    target.route ? target.route.join() === route?.join() : place !== undefined && target.place === place;
}
