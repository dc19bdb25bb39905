#!/usr/bin/env node
import { Command } from 'commander';
import { messageOf } from '../common/errors.ts';
import { description, version } from './package.ts';
import { remark } from './output.ts';

const COMMANDS: Record<string, () => Promise<Command>> = {
  serve: async () => (await import('./commands/serve.ts')).serveCommand,
  recommend: async () => (await import('./commands/recommend.ts')).recommendCommand,
  decode: async () => (await import('./commands/decode.ts')).decodeCommand,
  inspect: async () => (await import('./commands/inspect.ts')).inspectCommand,
  evaluate: async () => (await import('./commands/evaluate.ts')).evaluateCommand,
  score: async () => (await import('./commands/score.ts')).scoreCommand,
  problems: async () => (await import('./commands/problems.ts')).problemsCommand,
  starter: async () => (await import('./commands/starter.ts')).starterCommand,
  mark: async () => (await import('./commands/mark.ts')).markCommand,
  data: async () => (await import('./commands/data.ts')).dataCommand,
  town: async () => (await import('./commands/town.ts')).townCommand,
  walks: async () => (await import('./commands/walks.ts')).walksCommand,
};

const first = process.argv.at(2) ?? '';
const names = Object.keys(COMMANDS);
const program = new Command('loopless').description(description).version(version);
// Loading the other commands would only delay the one that is named.
for (const name of names.includes(first) ? [first] : names)
  program.addCommand(await COMMANDS[name](), { isDefault: name === 'serve' });

// Without this, a mistyped command would be taken for an argument of `serve`.
if (/^[^-]/.test(first) && ![...names, 'help'].includes(first)) {
  program.error(`There is no command "${first}". The commands are ${names.join(', ')}.`);
}

// A reader that has seen enough, such as `head`, is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1));

try {
  await program.parseAsync();
} catch (error) {
  remark(`Error: ${messageOf(error)}`);
  process.exitCode = 1;
}
