import { useEffect, type ReactNode } from 'react';
import { setHurried } from '../../state/hurry.ts';
import { useLink } from '../../state/store.ts';
import { IconButton } from '../../widgets/controls.tsx';
import { useKeys } from '../../widgets/use-keys.ts';
import { Scrubber } from './Scrubber.tsx';
import { Sentence } from './Sentence.tsx';
import { SPEEDS, type PlayerState } from './use-player.ts';
import { ChevronLeft, ChevronRight, Pause, Play, SkipBack, SkipForward } from '../../widgets/icons.ts';
import { AfterOpening } from '../../widgets/Opening.tsx';

interface Props {
  player: PlayerState;
  sentence: ReactNode;
  /** Where a clicker goes from the first and the last step. */
  beyond?: { before: () => void; after: () => void; scrolls?: boolean };
}

const SKIMMING = 'Hurrying on to the next key event. Pause to read a step, or play at 0.5× to see every one.';

export function Player({ player, sentence, beyond }: Props) {
  const { cursor, steps, playing, speed, setSpeed, seek, next, toggle, hurried, skimming } = player;
  useEffect(() => {
    setHurried(hurried);
    return () => setHurried(false);
  }, [hurried]);
  const previous = () => seek(cursor - 1);
  const pageUp = () =>
    beyond && (cursor === 0 || (beyond.scrolls && scrollY > 0)) ? beyond.before() : previous();
  const pageDown = beyond && cursor >= steps - 1 ? beyond.after : next;
  // Present hides the list of chapters or methods, so there the arrows lead on as a clicker does.
  const leadsOn = useLink((state) => state.present) && !beyond?.scrolls;
  const back = leadsOn ? pageUp : previous;
  const forward = leadsOn && !player.held ? pageDown : next;
  const pace = (change: number) => () =>
    setSpeed(SPEEDS[Math.max(0, Math.min(SPEEDS.length - 1, SPEEDS.indexOf(speed) + change))]);
  useKeys({
    ' ': toggle,
    k: toggle,
    ArrowLeft: back,
    ArrowRight: forward,
    PageUp: pageUp,
    PageDown: pageDown,
    Home: () => seek(0),
    End: () => seek(steps - 1),
    '+': pace(1),
    '=': pace(1),
    '-': pace(-1),
  });
  return (
    <section className="player" aria-label="Player">
      {/* At speed, announcing every step would only queue up speech. */}
      <div className="sentence" aria-live={hurried ? 'off' : 'polite'} aria-atomic>
        <Sentence>{skimming ? SKIMMING : sentence}</Sentence>
      </div>
      <AfterOpening>
        <div className="transport">
          <IconButton label="First step (Home)" onClick={() => seek(0)}>
            <SkipBack />
          </IconButton>
          <IconButton label="Step back (←)" onClick={back}>
            <ChevronLeft />
          </IconButton>
          <button
            type="button"
            className="button primary play"
            title="Play or pause (Space)"
            onClick={toggle}
          >
            {playing ? <Pause /> : <Play />}
            {playing ? 'Pause' : 'Play'}
          </button>
          <IconButton label="Step forward (→)" onClick={forward}>
            <ChevronRight />
          </IconButton>
          <IconButton label="Last step (End)" onClick={() => seek(steps - 1)}>
            <SkipForward />
          </IconButton>
          <Scrubber player={player} />
          <select
            aria-label="Speed"
            title="Speed (+ and −)"
            value={speed}
            onChange={(event) => setSpeed(Number(event.target.value))}
          >
            {SPEEDS.map((option) => (
              <option key={option} value={option}>
                {option}×
              </option>
            ))}
          </select>
        </div>
      </AfterOpening>
    </section>
  );
}
