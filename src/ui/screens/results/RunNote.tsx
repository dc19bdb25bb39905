import type { City } from '../../../cities/city.ts';
import type { EvaluationRun } from '../../../storage/run-key.ts';
import {
  describeRefusals,
  describeStops,
  describeTraining,
  type Summary,
} from '../../../evaluation/summary.ts';
import { MODELS } from '../../../models/catalogue.ts';
import { plural, time } from '../../../common/format.ts';
import { PROTOCOLS } from '../../../evaluation/protocols.ts';
import { modelNameOf, protocolOfRun } from './boards.ts';

const MOST_SKIPS_NAMED = 5;

interface Props {
  city: City;
  run: EvaluationRun;
  summary: Summary;
  title: string;
  running: boolean;
}

/** What a run covered: its settings, the queries that it skipped, and the searches that stopped early. */
export function RunNote({ city, run, summary, title, running }: Props) {
  const { experiment, folds, seconds } = run;
  const { model, methods, c } = experiment;
  const stops = methods.flatMap((method) =>
    summary.methods[method] ? describeStops(method, summary.methods[method]) : [],
  );
  return (
    <div className="run-note" role={running ? undefined : 'status'}>
      <p>
        <b>{title}</b>, {modelNameOf(experiment)}
        {MODELS[model].hasC && (c === 'tune' ? ', C tuned in each fold' : `, C = ${c}`)}:{' '}
        {plural(summary.queries, ...PROTOCOLS[protocolOfRun(run)].unit)} evaluated and {summary.skipped}{' '}
        skipped in {time(1000 * seconds)}.
      </p>
      {folds
        .filter(({ skipped }) => skipped)
        .slice(0, MOST_SKIPS_NAMED)
        .map(({ start, length, skipped }, index) => (
          <p key={index}>
            Skipped {length} stops from {city.places[start].name}: {skipped}.
          </p>
        ))}
      {[...describeRefusals(summary), ...describeTraining(folds)].map((sentence) => (
        <p key={sentence}>{sentence}</p>
      ))}
      {stops.map((sentence) => (
        <p key={sentence}>† {sentence}</p>
      ))}
    </div>
  );
}
