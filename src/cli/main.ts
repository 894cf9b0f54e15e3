#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { Command, CommanderError } from 'commander';
import { findUserError } from '../graph/userError.js';
import { serveCommand } from './commands/serve.js';
import { sweepCommand } from './commands/sweep.js';
import { workerCommand } from './commands/worker.js';
import { exitCodes } from './exitCodes.js';

const manifest = new URL('../../package.json', import.meta.url);
const { version, description } = JSON.parse(readFileSync(manifest, 'utf8')) as Record<string, string>;

const program = new Command('domchain').description(description).version(version).exitOverride();
for (const addCommand of [serveCommand, sweepCommand, workerCommand]) addCommand(program);

try {
  await program.parseAsync();
} catch (error) {
  const known = findUserError(error);
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? exitCodes.success : exitCodes.badInput;
  } else if (known) {
    console.error(`domchain: ${known.message}`);
    process.exitCode = known.code === 'UNAVAILABLE' ? exitCodes.failure : exitCodes.badInput;
  } else {
    throw error;
  }
}
