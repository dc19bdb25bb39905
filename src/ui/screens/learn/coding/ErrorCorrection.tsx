import { Shuffle } from 'lucide-react';
import { FIELDS } from '../../../state/fields.ts';
import { navigate, update, useFields } from '../../../state/store.ts';
import { Segments } from '../../../widgets/controls.tsx';
import './coding.css';
import { OneMessage } from './OneMessage.tsx';
import { SendingControls } from './SendingControls.tsx';
import { FrameCount, Simulation, USUAL_FRAMES } from './Simulation.tsx';
import { VERDICT_STEP } from './verdict-step.ts';

/** List Viterbi as receivers use it: listing the words of a convolutional code until one passes a checksum. */
export function ErrorCorrection() {
  const { frames, draw } = useFields('frames', 'draw');
  const nextDraw = FIELDS.draw.read([String(draw + 1)]) ?? 0;
  return (
    <div className="coding">
      <div className="row coding-controls">
        {frames === undefined ? <SendingControls /> : <FrameCount frames={frames} />}
        <button
          type="button"
          className="button"
          onClick={() => update({ draw: nextDraw, step: VERDICT_STEP })}
        >
          <Shuffle />
          New noise
        </button>
        <Segments
          label="How many messages"
          value={frames !== undefined}
          options={[
            [false, 'One message'],
            [true, 'Simulate many'],
          ]}
          onChange={(many) => navigate({ frames: many ? (frames ?? USUAL_FRAMES) : undefined })}
        />
      </div>
      {frames === undefined ? <OneMessage /> : <Simulation frames={frames} seed={draw} />}
    </div>
  );
}
