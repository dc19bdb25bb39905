// Node gives processor time only for a whole process, so each lane of the `rivals` section is a process of its own.
import type { Case, Fold } from '../dist/lib/evaluation/experiment.js';
import { evaluateFold } from '../dist/lib/evaluation/fold.js';
import { RIVALS_IDS, type RivalsId } from '../dist/lib/models/model.js';
import type { Solution } from '../dist/lib/models/sr/frank-wolfe.js';
import { experimentOf, open, processorMs } from './tools.ts';

export interface Trial {
  rivals: RivalsId;
  fold: Fold;
  /** It is absent if the fold was skipped. */
  training?: Omit<Solution, 'weights'> & { ms: number };
}

const city = open(process.argv[2]);

/** The three ways take turns on each fold, so that a change in the machine's load affects them alike. */
async function trialsOf(query: Case): Promise<Trial[]> {
  const data = await city;
  const trials: Trial[] = [];
  for (const rivals of RIVALS_IDS) {
    const experiment = experimentOf({ model: 'sr', methods: ['greedy', 'branch-bound'], rivals });
    let training: Trial['training'];
    const began = processorMs();
    const fold = await evaluateFold(data, query, experiment, ({ fit }) => {
      const { passes, gap, certified, unproven } = fit as Solution;
      training = { passes, gap, certified, unproven, ms: processorMs() - began };
    });
    trials.push({ rivals, fold, training });
  }
  return trials;
}

process.on('message', (query: Case) => void trialsOf(query).then((trials) => process.send?.(trials)));
