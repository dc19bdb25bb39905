import { useState, type KeyboardEvent } from 'react';
import type { Transmission } from '../../../../teaching/coding/transmission.ts';
import { signed, wrongSigns } from '../../../narration/coding.ts';
import { update, useLink } from '../../../state/store.ts';
import { VERDICT_STEP } from './verdict-step.ts';

/** The two values of a section stand one above the other. */
const MOVES: Partial<Record<string, number>> = { ArrowLeft: -2, ArrowRight: 2, ArrowUp: -1, ArrowDown: 1 };

/** A button for each value, which flips its sign. They share one Tab stop, and the arrow keys move among them. */
export function ReceivedValues({ transmission, arrived }: { transmission: Transmission; arrived?: boolean }) {
  const flip = useLink((state) => state.flip);
  const [visited, setVisited] = useState(0);
  const values = arrived ? transmission.received : [];
  const wrong = wrongSigns(transmission);

  function toggle(number: number) {
    const others = flip.filter((one) => one !== number);
    update({ flip: others.length < flip.length ? others : [...flip, number], step: VERDICT_STEP });
  }
  function move(event: KeyboardEvent) {
    const by = MOVES[event.key];
    if (by === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    if (visited + by in values) event.currentTarget.querySelectorAll('button')[visited + by].focus();
  }
  return (
    <div
      className="code-row code-received"
      role="group"
      aria-label="Received values. The arrow keys move among them, and Enter flips one."
      onKeyDown={move}
    >
      <span className="code-label">Received</span>
      {values.map((value, index) => (
        <button
          key={index}
          type="button"
          tabIndex={index === Math.min(visited, values.length - 1) ? 0 : -1}
          aria-label={`Value ${index + 1}: ${signed(value)}${wrong[index] ? ', wrong sign' : ''}`}
          aria-pressed={flip.includes(index + 1)}
          onFocus={() => setVisited(index)}
          onClick={() => toggle(index + 1)}
        >
          {wrong[index] ? <mark>{signed(value)}</mark> : signed(value)}
        </button>
      ))}
    </div>
  );
}
