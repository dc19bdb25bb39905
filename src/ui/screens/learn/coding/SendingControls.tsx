import { useId, useState } from 'react';
import { fixed, plural } from '../../../../common/format.ts';
import { CASES } from '../../../../teaching/coding/cases.ts';
import { snrOf } from '../../../../teaching/coding/channel.ts';
import { bytesOf, isSendable, MOST_BYTES, MOST_NOISE } from '../../../../teaching/coding/sending.ts';
import { navigate, update, useFields } from '../../../state/store.ts';
import { Select, Slider } from '../../../widgets/controls.tsx';
import { VERDICT_STEP } from './verdict-step.ts';

/** What is typed stays in the box even if it cannot be sent, and the last good message stays on show. */
function MessageInput({ message }: { message: string }) {
  const [draft, setDraft] = useState({ text: message, over: message });
  if (draft.over !== message) setDraft({ text: message, over: message });
  const faultId = useId();
  const sendable = isSendable(draft.text);
  return (
    <>
      <label className="field message-field">
        <span>Message</span>
        <input
          value={draft.text}
          spellCheck={false}
          autoComplete="off"
          aria-invalid={!sendable}
          aria-describedby={sendable ? undefined : faultId}
          onChange={({ target: { value: text } }) => {
            setDraft({ text, over: message });
            if (isSendable(text)) update({ message: text, flip: [] });
          }}
        />
      </label>
      {!sendable && (
        <p id={faultId} className="error" role="alert">
          {draft.text === ''
            ? 'Type a message.'
            : `This text takes ${bytesOf(draft.text).length} bytes, and the most is ${MOST_BYTES}. An English letter takes one byte, and others take more.`}{' '}
          The figure still shows “{message}”.
        </p>
      )}
    </>
  );
}

export function SendingControls() {
  const { message, noise, draw, flip } = useFields('message', 'noise', 'draw', 'flip');
  const shown = CASES.findIndex(
    ([, one]) => one.message === message && one.noise === noise && one.draw === draw && flip.length === 0,
  );
  const cases = CASES.map(([title], index) => [index, title] as const);
  return (
    <>
      <div className="for-the-desk">
        <Select
          label="Case"
          value={shown}
          options={shown < 0 ? [[shown, 'Your own'], ...cases] : cases}
          onChange={(index) => navigate({ ...CASES[index][1], step: VERDICT_STEP })}
        />
      </div>
      <MessageInput message={message} />
      <div className="field noise-field">
        <Slider
          label="Noise"
          min={0}
          max={MOST_NOISE}
          step={0.05}
          value={noise}
          onChange={(value) => update({ noise: value, step: VERDICT_STEP }, true)}
        />
        <abbr className="note" title="The signal-to-noise ratio, in decibels">
          {noise > 0 && `SNR ${fixed(snrOf(noise), 1)} dB`}
        </abbr>
      </div>
      {flip.length > 0 && (
        <button type="button" className="button" onClick={() => update({ flip: [], step: VERDICT_STEP })}>
          Undo {plural(flip.length, 'flip')}
        </button>
      )}
    </>
  );
}
