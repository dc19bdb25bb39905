import { useMemo } from 'react';
import { Chart } from '../charts/Chart.tsx';
import { count } from '../format.ts';
import type { Moment } from '../presenters/frame.ts';
import { lookOf } from '../widgets/method-style.ts';

/** Each listed route's score against its rank, on axes that are fixed for the whole run. */
export function RankChart({ moment }: { moment: Moment }) {
  const { voice, recording, settings } = moment;
  const all = useMemo(
    () =>
      recording.steps.flatMap((step, at) => {
        if (step.kind !== 'pop' && step.kind !== 'skip') return [];
        const { stops, score } = step.route;
        return {
          at,
          x: step.rank,
          y: voice.probabilities ? Math.exp(score) : score,
          route: stops,
          accepted: step.kind === 'pop' && step.accepted,
        };
      }),
    [recording, voice],
  );
  const ends = [...all.slice(0, 1), ...all.slice(-1)];
  const points = all.filter(({ at }) => at <= moment.cursor);
  const looping = {
    label: 'Has a loop',
    look: { ...lookOf('viterbi'), color: 'var(--alarm)' },
    points: points.filter((point) => !point.accepted),
  };
  const accepted = {
    label: settings.loops ? 'Listed' : 'Loop-free',
    look: lookOf(recording.method),
    points: points.filter((point) => point.accepted),
    size: 1.3,
  };
  return (
    <Chart
      title="Score against rank"
      x={{
        label: 'Rank',
        log: recording.examined > 2000,
        whole: true,
        format: count,
        include: ends.map(({ x }) => x),
      }}
      y={{
        label: voice.probabilities ? 'Probability' : 'Score',
        format: (value) => voice.score(voice.probabilities ? Math.log(Math.max(0, value)) : value),
        include: ends.map(({ y }) => y),
      }}
      series={settings.loops ? [accepted] : [{ ...looping, size: all.length > 60 ? 0.45 : 0.75 }, accepted]}
      join="none"
      fills
    />
  );
}
