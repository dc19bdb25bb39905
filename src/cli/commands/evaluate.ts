import { SingleBar } from 'cli-progress';
import { Command, Option } from 'commander';
import { availableParallelism } from 'node:os';
import { titleOf, type City } from '../../cities/city.ts';
import { PAPER_METHODS, type MethodId } from '../../decoding/methods.ts';
import type { Settings } from '../../decoding/result.ts';
import { checkMethod, checkSettings } from '../../decoding/settings.ts';
import {
  DEFAULT_LIMITS,
  DEFAULT_PROTOCOL,
  PROTOCOL_IDS,
  type Experiment,
  type Fold,
  type ProtocolId,
} from '../../evaluation/experiment.ts';
import { contendersOfRun } from '../../evaluation/contenders.ts';
import { inflationReport } from '../../evaluation/inflation-report.ts';
import { METRICS } from '../../evaluation/metrics.ts';
import { writePredictions } from '../../evaluation/predictions-file.ts';
import { PROTOCOLS } from '../../evaluation/protocols.ts';
import { pairedDifference, summarise } from '../../evaluation/summary.ts';
import { ALL_SKIPPED, checkEnoughTrips, experimentOf, warningsOn } from '../../library/experiment.ts';
import { LEARNED_MODELS, methodsFor, type ModelId } from '../../models/catalogue.ts';
import { DEFAULT_C, RIVALS } from '../../models/model.ts';
import {
  addSearchOptions,
  jsonOption,
  positive,
  rivalsFor,
  rivalsOption,
  whole,
  type JsonFlag,
  type RivalsFlag,
} from '../arguments.ts';
import { addCityOptions, loadCity, type CityFlags } from '../city-options.ts';
import { writeWhole } from '../files.ts';
import { inflationOption, printInflation, type InflationFlag } from '../inflation.ts';
import { print, printJson, remark, warn } from '../output.ts';
import { printSummary, type Differences } from '../print-summary.ts';
import { evaluateOnThreads } from '../threads.ts';

interface Flags extends CityFlags, JsonFlag, InflationFlag, RivalsFlag, Settings {
  protocol: ProtocolId;
  savePredictions?: string;
  model: ModelId;
  methods: string;
  against?: ModelId;
  c: number;
  tune?: boolean;
  bestOfK?: boolean;
  folds?: boolean;
  threads: number;
}

async function withProgress(city: City, experiment: Experiment, threads: number): Promise<Fold[]> {
  const bar = new SingleBar({
    format: `${experiment.model} {bar} {value}/{total} queries, {eta_formatted} left`,
    clearOnComplete: true,
  });
  bar.start(PROTOCOLS[experiment.protocol ?? DEFAULT_PROTOCOL].casesOf(city).length, 0);
  try {
    return await evaluateOnThreads(city, experiment, threads, () => {
      bar.increment();
    });
  } finally {
    bar.stop();
  }
}

const command = new Command('evaluate')
  .description('the accuracy of a model and methods on held-out trips')
  .addOption(
    new Option('--protocol <id>', 'what a query gives: a start and a length, or its end as well')
      .choices(PROTOCOL_IDS)
      .default(DEFAULT_PROTOCOL),
  )
  .addOption(new Option('--model <id>', 'the scoring model').choices(LEARNED_MODELS).default('sr'))
  .option('--methods <a,b>', 'the decoders', PAPER_METHODS.join())
  .addOption(
    new Option('--against <model>', 'also evaluate this model, and give the paired differences').choices(
      LEARNED_MODELS,
    ),
  )
  .option('--c <c>', "the SVMs' C", positive, DEFAULT_C)
  .option('--tune', 'choose C inside each fold, by 60 more trainings')
  .addOption(rivalsOption())
  .option(
    '--best-of-k',
    'also score the best of the first 2, 3, 5 and 10 routes, where a method lists them; not for ilp',
  )
  .addOption(inflationOption())
  .option('--folds', "with --json, add every query's routes and scores")
  .option('--save-predictions <file>', 'write the routes as a table that "loopless score" reads')
  .option('--threads <n>', 'worker threads', whole, Math.min(8, availableParallelism()));

const BUDGET_HELP = `list Viterbi: the most routes to examine for one query (default: ${DEFAULT_LIMITS.budget})`;

export const evaluateCommand = addCityOptions(addSearchOptions(command, BUDGET_HELP))
  .addOption(jsonOption())
  .action(async (flags: Flags) => {
    const { protocol, model, against, bestOfK } = flags;
    const c = flags.tune ? 'tune' : flags.c;
    const rivals = rivalsFor(against ? [model, against] : [model], flags);
    const asked = flags.methods.split(',').map((id) => checkMethod(id.trim()));
    const experiment = experimentOf({
      ...checkSettings(flags),
      protocol,
      model,
      methods: asked,
      c,
      rivals,
      bestOfK,
    });
    const { methods } = experiment;
    const { city } = await loadCity(flags);
    checkEnoughTrips(city, experiment);
    for (const warning of city.warnings) warn(warning);

    const folds = await withProgress(city, experiment, flags.threads);
    if (flags.savePredictions !== undefined)
      await writeWhole(flags.savePredictions, writePredictions(city, experiment, folds));
    const summary = summarise(folds, methods);
    for (const note of warningsOn(folds, summary)) warn(note);
    if (summary.queries === 0) {
      remark(`Error: ${ALL_SKIPPED}`);
      process.exitCode = 1;
      if (!flags.json) return;
    }

    let differences: Differences | undefined;
    if (against) {
      // A method that the other model does not offer, such as expected F1, is set against its Greedy.
      const rival = (method: MethodId) => (methodsFor(against).includes(method) ? method : 'greedy');
      const theirs = {
        ...experiment,
        model: against,
        methods: [...new Set(methods.map(rival))],
        bestOfK: false,
      };
      const others = await withProgress(city, theirs, flags.threads);
      const intervals = (method: MethodId) =>
        Object.fromEntries(
          METRICS.map((metric) => [
            metric,
            pairedDifference([folds, method], [others, rival(method)], metric),
          ]),
        );
      differences = {
        model: against,
        methods: Object.fromEntries(methods.map((method) => [method, intervals(method)])),
        rivals: Object.fromEntries(methods.map((method) => [method, rival(method)])),
      };
    }

    const contenders = flags.inflation ? contendersOfRun(city, { experiment, folds }, 'distinct') : [];
    const inflation =
      contenders.length > 0
        ? inflationReport(
            contenders.map((one) => ({ ...one, name: one.ours?.method ?? one.name })),
            protocol,
            'distinct',
            city.id,
          )
        : undefined;
    if (!flags.json) {
      printSummary(city, experiment, summary, differences);
      if (rivals && flags.rivals) print(`Rivals in training: ${RIVALS[rivals]}.`);
      if (inflation) printInflation(inflation);
      return;
    }
    const idOf = (place: number) => city.places[place].id;
    const withIds = (fold: Fold) => ({
      ...fold,
      start: idOf(fold.start),
      ...(fold.end !== undefined && { end: idOf(fold.end) }),
      predictions: Object.fromEntries(
        Object.entries(fold.predictions).map(([method, one]) => [
          method,
          { ...one, stops: one.stops.map(idOf) },
        ]),
      ),
    });
    printJson({
      ...summary,
      city: titleOf(city),
      protocol,
      model,
      c,
      rivals,
      against: differences,
      inflation: inflation?.figures,
      ...(flags.folds && { folds: folds.map(withIds) }),
    });
  });
