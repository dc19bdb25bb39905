import { Chart } from '../charts/Chart.tsx';
import { count } from '../format.ts';
import { soFar, whole, type Moment } from '../presenters/frame.ts';
import { lookOf } from '../widgets/method-style.ts';

/** Each listed route's score against its rank, on axes that are fixed for the whole run. */
export function RankChart({ moment }: { moment: Moment }) {
  const { voice, recording, settings } = moment;
  const pointsOf = (upTo: Moment) =>
    soFar(upTo, 'pop', 'skip').map((step) => ({
      x: step.rank,
      y: voice.probabilities ? Math.exp(step.route.score) : step.route.score,
      route: step.route.stops,
      accepted: step.kind === 'pop' && step.accepted,
    }));
  const all = pointsOf(whole(moment));
  const points = pointsOf(moment);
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
        include: all.map(({ x }) => x),
      }}
      y={{
        label: voice.probabilities ? 'Probability' : 'Score',
        format: (value) => voice.score(voice.probabilities ? Math.log(Math.max(0, value)) : value),
        include: all.map(({ y }) => y),
      }}
      series={settings.loops ? [accepted] : [{ ...looping, size: all.length > 60 ? 0.45 : 0.75 }, accepted]}
      join="none"
      fills
    />
  );
}
