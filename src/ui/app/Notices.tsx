import { X } from 'lucide-react';
import { dismiss, useNotices } from '../state/notices.ts';
import { useFields } from '../state/store.ts';
import { IconButton } from '../widgets/controls.tsx';

export function Notices() {
  const { notices } = useNotices();
  const { present, embed } = useFields('present', 'embed');
  // An offer, such as a new version, waits until the audience has gone.
  const shown = notices.filter(({ action }) => !action || !(present || embed));
  return shown.map(({ text, action }) => (
    <div key={text} className="notice" role="alert">
      <p>{text}</p>
      {action && (
        <button
          type="button"
          className="button"
          onClick={() => {
            dismiss(text);
            action.run();
          }}
        >
          {action.label}
        </button>
      )}
      <IconButton label="Dismiss" onClick={() => dismiss(text)}>
        <X />
      </IconButton>
    </div>
  ));
}
