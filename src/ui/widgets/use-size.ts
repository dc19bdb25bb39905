import { useCallback, useState } from 'react';

export interface Size {
  width: number;
  height: number;
  /** The page's font size over 16 px. Drawings grow by it in Present. */
  zoom: number;
}

/** Measures an element. Attach the first result as its `ref`. */
export function useSize(): [(element: HTMLElement | null) => (() => void) | undefined, Size] {
  const [size, setSize] = useState<Size>({ width: 0, height: 0, zoom: 1 });
  const attach = useCallback((element: HTMLElement | null) => {
    if (!element) return undefined;
    const measure = () => {
      const zoom = parseFloat(getComputedStyle(document.documentElement).fontSize) / 16;
      const next = { width: element.clientWidth, height: element.clientHeight, zoom };
      setSize((last) =>
        last.width === next.width && last.height === next.height && last.zoom === zoom ? last : next,
      );
    };
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, []);
  return [attach, size];
}
