import { Command } from 'commander';
import { readJson } from '../../cities/reading/text.ts';
import { InputError, messageOf } from '../../decoding/errors.ts';
import { readProblem } from '../../decoding/problem-file.ts';
import { run } from '../../decoding/registry.ts';
import type { Result } from '../../decoding/result.ts';
import { addDecoderOptions, settingsOf, type DecoderFlags } from '../arguments.ts';
import { openFile } from '../files.ts';
import { print, printJson } from '../output.ts';
import { printResult } from '../print-result.ts';

export const decodeCommand = addDecoderOptions(
  new Command('decode')
    .description('find routes for a problem file of your own scores')
    .requiredOption('--problem <file>', 'a JSON problem, or an array of them; - for standard input'),
).action(async (flags: DecoderFlags & { problem: string }) => {
  const settings = settingsOf(flags);
  const file = await openFile(flags.problem);
  const json = readJson(file);
  const several = Array.isArray(json);
  const problems = (several ? (json as unknown[]) : [json]).map((input, index) => {
    try {
      return readProblem(input);
    } catch (error) {
      throw new InputError(`${file.name}${several ? `, problem ${index + 1}` : ''}: ${messageOf(error)}`);
    }
  });

  const results: Result[] = [];
  for (const problem of problems) {
    const result = await run(flags.method, problem, settings);
    results.push(result);
    if (flags.json) continue;
    if (several) print(`Problem ${results.length}`);
    printResult(result, problem.length, String);
  }
  if (flags.json) printJson(several ? results : results[0]);
});
