import { InvalidArgumentError, Option, type Command } from 'commander';
import { DEFAULT_METHOD, METHOD_IDS, type MethodId } from '../decoding/methods.ts';
import { DEFAULTS, type Settings } from '../decoding/result.ts';
import { checkSettings } from '../decoding/settings.ts';

export function number(text: string): number {
  const value = text.trim() === '' ? NaN : Number(text);
  if (!Number.isFinite(value)) throw new InvalidArgumentError('It must be a number.');
  return value;
}

export function positive(text: string): number {
  if (number(text) <= 0) throw new InvalidArgumentError('It must be above 0.');
  return number(text);
}

export function whole(text: string): number {
  if (!Number.isInteger(number(text)) || number(text) < 0)
    throw new InvalidArgumentError('It must be a whole number.');
  return number(text);
}

export interface JsonFlag {
  json?: boolean;
}

export function jsonOption(): Option {
  return new Option('--json', 'print JSON, and nothing else, on stdout');
}

export function addSearchOptions(command: Command): Command {
  return command
    .option('--budget <n>', 'the most routes or search nodes to examine', whole)
    .option('--seconds <s>', 'the most time for one exact search', positive)
    .option('--width <b>', `beam: the prefixes to keep (default: ${DEFAULTS.width})`, whole)
    .option(
      '--diversity <d>',
      `diverse: 0 for score alone, 1 for difference alone (default: ${DEFAULTS.diversity})`,
      number,
    );
}

export interface DecoderFlags extends Settings, JsonFlag {
  method: MethodId;
  plain?: boolean;
}

export function addDecoderOptions(command: Command): Command {
  command
    .addOption(new Option('--method <id>', 'the decoder').choices(METHOD_IDS).default(DEFAULT_METHOD))
    .option('--top <k>', 'how many routes to list', whole)
    .option('--loops', 'list Viterbi: list the best routes, repeats allowed')
    .option('--plain', 'list Viterbi: do not prune, so that "examined" is the true rank');
  return addSearchOptions(command).addOption(jsonOption());
}

export function settingsOf(flags: DecoderFlags): Settings {
  return checkSettings({ ...flags, pruned: !flags.plain });
}
