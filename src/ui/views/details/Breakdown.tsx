import { sum } from '../../../common/numbers.ts';
import { finishScore } from '../../../decoding/rules/rule-book.ts';
import type { Replay } from '../../narration/frame.ts';
import { scoreParts } from '../../narration/formatter.ts';
import { pointsAt, useIsLit } from '../../state/highlight.ts';

/** A route's stop and step scores, and their total. Stops before `offset` are not known yet. */
export function Breakdown({
  replay: { problem, format },
  stops,
  offset = 0,
  returns,
}: {
  replay: Replay;
  stops: number[];
  offset?: number;
  /** The route closes with a step back to its start. */
  returns?: boolean;
}) {
  const isLit = useIsLit();
  const wayBack = returns ? [finishScore(problem, stops[stops.length - 1])] : [];
  const values = [...scoreParts(problem, stops).flatMap(({ step, stop }) => [step, stop]), ...wayBack];
  const shown = values.map(format.score);
  return (
    <table className="numbers">
      <thead>
        <tr>
          <th scope="col">{format.probabilities ? 'State' : 'Stop'}</th>
          <th scope="col">{format.probabilities ? 'Move' : 'Step β'}</th>
          <th scope="col">{format.probabilities ? 'Emit' : 'Stop α'}</th>
        </tr>
      </thead>
      <tbody>
        {stops.map((place, t) => {
          const repeat = !format.probabilities && offset === 0 && stops.indexOf(place) < t;
          return (
            <tr key={t} data-lit={isLit({ place })} {...(t >= offset && pointsAt({ place }))}>
              <th scope="row" className={repeat ? 'loop' : undefined}>
                <span className="ordinal">{t + 1}</span>
                {t < offset ? '?' : format.name(place)}
                {repeat && <span className="unseen">, again</span>}
              </th>
              <td>{t > offset && shown[2 * t]}</td>
              <td>{t >= offset && shown[2 * t + 1]}</td>
            </tr>
          );
        })}
        {returns && (
          <tr>
            <th scope="row">Back to the start</th>
            <td>{shown[shown.length - 1]}</td>
            <td />
          </tr>
        )}
      </tbody>
      <tfoot>
        <tr>
          <th scope="row">{format.probabilities ? 'Product' : 'Total'}</th>
          <td colSpan={2}>{format.score(sum(values))}</td>
        </tr>
      </tfoot>
    </table>
  );
}
