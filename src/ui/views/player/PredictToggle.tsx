import { CircleHelp } from 'lucide-react';
import { update, useFields } from '../../state/store.ts';
import { Toggle } from '../../widgets/controls.tsx';

/** Turning it on goes back to the first step, where no answer has been shown yet. */
export function setPredict(on: boolean): void {
  update({ predict: on, ...(on && { step: 1 }) });
}

export function PredictToggle() {
  const { predict } = useFields('predict');
  return <Toggle label="Predict" icon={<CircleHelp />} value={predict} onChange={setPredict} />;
}
