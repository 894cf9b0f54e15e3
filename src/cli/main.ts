#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { Command, CommanderError } from 'commander';
import { findUserError } from '../graph/userError.js';
import { exitCodes, exitCodesHelp } from './exitCodes.js';
import { inCommandWords } from './inCommandWords.js';
import { tell } from './terminal.js';

const commands = new Map<string, () => Promise<(program: Command) => void>>([
  ['solve', async () => (await import('./commands/solve.js')).solveCommand],
  ['sweep', async () => (await import('./commands/sweep.js')).sweepCommand],
  ['convert', async () => (await import('./commands/convert.js')).convertCommand],
  ['serve', async () => (await import('./commands/serve.js')).serveCommand],
  ['worker', async () => (await import('./commands/worker.js')).workerCommand],
  ['copy', async () => (await import('./commands/copy.js')).copyCommand],
]);

const EXAMPLES = `
Examples:
  domchain solve network.gml --problem gamma
  domchain solve --family 'queen(7)' --problem IR --svg queens.svg
  nauty-geng -c 8 | domchain sweep --where 'ir < gamma'
  domchain convert network.gml network.g6
  domchain serve --port 4000
  domchain solve --help
`;

const manifest = new URL('../../package.json', import.meta.url);
const { version, description } = JSON.parse(readFileSync(manifest, 'utf8')) as Record<string, string>;

const program = new Command('domchain')
  .description(description)
  .version(version)
  .addHelpText('after', EXAMPLES + exitCodesHelp)
  // Unlike a plain write, console.log does not mind a closed pipe.
  .configureOutput({ writeOut: (text) => console.log(text.replace(/\n$/, '')) })
  .exitOverride();

// A command that is named starts without the code of the others.
const named = commands.get(process.argv[2]);
for (const load of named ? [named] : commands.values()) (await load())(program);

// A variable that is set but empty, as container files often leave it, counts as not set.
for (const { envVar } of program.commands.flatMap((command) => command.options)) {
  if (envVar && process.env[envVar] === '') delete process.env[envVar];
}

try {
  await program.parseAsync();
} catch (error) {
  const known = findUserError(error);
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? exitCodes.success : exitCodes.badInput;
  } else if (known) {
    const command = program.commands.find((candidate) => candidate.name() === program.args[0]);
    tell(inCommandWords(known, command));
    process.exitCode = known.code === 'UNAVAILABLE' ? exitCodes.failure : exitCodes.badInput;
  } else {
    throw error;
  }
}
