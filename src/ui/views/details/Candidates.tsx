import type { Candidate, RuledOut } from '../../../decoding/steps.ts';
import type { Replay } from '../../narration/frame.ts';
import { scoreParts } from '../../narration/formatter.ts';
import { whyRuledOut } from '../../narration/rules.ts';
import { pointsAt, useIsLit } from '../../state/highlight.ts';
import { withChoiceInView } from './candidate-order.ts';

interface Props {
  replay: Replay;
  prefix: number[];
  candidates: Candidate[];
  ruledOut: RuledOut[];
  place?: number;
}

/** Greedy's choices, best first. Places that are visited, or that a rule removes, are listed too, struck out. */
export function Candidates({ replay, prefix, candidates, ruledOut, place: picked }: Props) {
  const { problem, format } = replay;
  const reasons = new Map([
    ...prefix.map((place) => [place, 'visited'] as const),
    ...ruledOut.map((one) => [one.place, whyRuledOut(one, replay)] as const),
  ]);
  const isLit = useIsLit();
  const rows = [...candidates.map(({ place }) => place), ...reasons.keys()]
    .map((place) => ({ place, ...scoreParts(problem, [...prefix, place])[prefix.length] }))
    .filter(({ step, stop }) => Number.isFinite(step + stop))
    .sort((a, b) => b.step + b.stop - (a.step + a.stop));
  const allowed = ({ place }: { place: number }) => !reasons.has(place);
  const [best = 0] = [...rows.filter(allowed), ...rows].map(({ step, stop }) => step + stop);
  return (
    <table className="numbers">
      <thead>
        <tr>
          <th scope="col">Place</th>
          <th scope="col">α</th>
          <th scope="col">β</th>
          <th scope="col">{format.probabilities ? 'Both' : format.fine ? 'Gap' : 'α + β'}</th>
        </tr>
      </thead>
      <tbody>
        {withChoiceInView(rows, allowed).map(({ place, step, stop }) => {
          const [alpha, beta] = [stop, step].map(format.score);
          return (
            <tr
              key={place}
              className={place === picked ? 'chosen pinned' : undefined}
              data-lit={isLit({ place })}
              {...pointsAt({ place })}
            >
              <th scope="row">{reasons.has(place) ? <s>{format.name(place)}</s> : format.name(place)}</th>
              {reasons.has(place) ? (
                <td colSpan={2}>
                  <small>{reasons.get(place)}</small>
                </td>
              ) : (
                <>
                  <td>{alpha}</td>
                  <td>{beta}</td>
                </>
              )}
              <td>
                <b>{format.against(stop + step, best)}</b>
              </td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}
