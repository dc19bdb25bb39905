import { count, listed } from '../../../common/format.ts';
import { range } from '../../../common/numbers.ts';
import type { Route } from '../../../decoding/problem.ts';
import { faultsIn } from '../../../decoding/rules/rule-book.ts';
import { atLastStep, soFar } from '../../narration/frame.ts';
import { pointsAt, useIsLit } from '../../state/highlight.ts';
import { update, useLink } from '../../state/store.ts';
import { Select } from '../../widgets/controls.tsx';
import { Panel } from '../../widgets/Panel.tsx';
import './readings.css';
import type { WorkedExample } from './use-worked-example.ts';

const COUNTS = range(8).map((index) => [index + 1, `The best ${index + 1}`] as const);

/** An HMM's best routes, each as the observations with a state under every one, and what the rule says of it. */
export function Readings({ worked, current }: { worked: WorkedExample; current?: Route }) {
  const { example, lists, replays, format } = worked;
  const { problem, recording } = replays['list-viterbi'];
  const wanted = useLink((link) => link.best ?? link.readings);
  const isLit = useIsLit();
  const required = problem.rules?.mustVisit ?? [];
  const ranked = soFar(atLastStep({ ...replays['list-viterbi'], recording: lists.prefix }), 'pop');
  const chosen = problem.rules && recording.routes.at(0);
  const rows = [
    ...ranked.slice(0, wanted),
    ...(chosen && recording.examined > wanted ? [{ rank: recording.examined, route: chosen }] : []),
  ];
  const names = (states: number[]) => listed(states.map(format.name), example.names.length);

  function verdictOf(rank: number, { stops }: Route): { tone: string; text: string } | undefined {
    if (!problem.rules) return undefined;
    const missing = faultsIn(problem, stops).flatMap((fault) => fault.missing ?? []);
    if (missing.length > 0)
      return { tone: 'rejected', text: `Rejected: it has no ${missing.map(format.name).join(' and no ')}` };
    return rank === recording.examined
      ? { tone: 'chosen', text: `Chosen: the first with ${names(required)}` }
      : { tone: 'passes', text: 'Keeps the rule too' };
  }

  return (
    <Panel
      title="Readings"
      className="readings-panel"
      scrolls
      tools={<Select label="Show" value={wanted} options={COUNTS} onChange={(best) => update({ best })} />}
    >
      <p className="note">
        {example.title}. A reading is a sequence of states.
        {problem.rules && ` The rule: a reading must contain ${names(required)}.`}
      </p>
      <ol className="readings">
        {rows.map(({ rank, route }) => {
          const verdict = verdictOf(rank, route);
          return (
            <li
              key={rank}
              data-verdict={verdict?.tone}
              data-lit={isLit({ route: route.stops })}
              aria-current={current?.stops.join() === route.stops.join()}
              {...pointsAt({ route: route.stops })}
            >
              <span className="ordinal">{count(rank)}</span>
              <span className="tagged">
                {route.stops.map((state, t) => (
                  <span key={t} data-required={required.includes(state)}>
                    {format.column(t)} <small>{format.name(state)}</small>{' '}
                  </span>
                ))}
              </span>
              <span className="outcome">
                <b>{format.score(route.score)}</b> <small>{verdict?.text}</small>
              </span>
            </li>
          );
        })}
      </ol>
      {rows.length === 0 && <p className="error">With these numbers, every reading has probability 0.</p>}
      {rows.length > 0 && problem.rules && !chosen && (
        <p className="error">
          {recording.status === 'stopped'
            ? `None of the best ${count(recording.examined)} readings keeps the rule. The search stopped there.`
            : 'No reading keeps the rule.'}
        </p>
      )}
    </Panel>
  );
}
