import type { Command } from 'commander';
import { DEFAULT_WALK_PENALTY } from '../models/model.ts';
import { atLeast, positive, repeated, whole } from './arguments.ts';

export function addRequestOptions(command: Command): Command {
  return command
    .requiredOption('--start <poi>', "the first stop's id or name")
    .option('--length <l>', 'the number of stops, the start included; with --hours it may be left out', whole)
    .option('--min-length <l>', 'allow as few stops as this, so that --length is the most', atLeast(2))
    .option('--end <poi>', 'the last stop')
    .option('--round-trip', 'come back to the start')
    .option('--must <poi>', 'a place to include; may be repeated', repeated)
    .option('--hours <h>', 'the most time for walking and stays together', positive)
    .option('--most-in-a-row <n>', 'the most stops of one category in a row', atLeast(1))
    .option(
      '--walk-penalty <p>',
      `the plan model: the score that a kilometre costs (default: ${DEFAULT_WALK_PENALTY})`,
      positive,
    );
}
