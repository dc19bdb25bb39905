import { useDeferredValue } from 'react';
import type { Frame } from '../presenters/frame.ts';
import { Panel } from '../widgets/Panel.tsx';

/** The step in numbers. While scrubbing, the map and the trellis come first, and this follows as time allows. */
export function DetailPanel({ detail: latest }: { detail?: Frame['detail'] }) {
  const detail = useDeferredValue(latest);
  return (
    <Panel title={detail?.title ?? 'This step'} className="detail-panel" scrolls>
      {detail?.body}
    </Panel>
  );
}
