#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { Command, CommanderError } from 'commander';
import { UserError } from '../graph/userError.js';
import { serveCommand } from './commands/serve.js';
import { exitCodes } from './exitCodes.js';

const manifest = new URL('../../package.json', import.meta.url);
const { version, description } = JSON.parse(readFileSync(manifest, 'utf8')) as Record<string, string>;

const program = new Command('domchain').description(description).version(version).exitOverride();
for (const addCommand of [serveCommand]) addCommand(program);

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? exitCodes.success : exitCodes.badInput;
  } else if (error instanceof UserError) {
    console.error(`domchain: ${error.message}`);
    process.exitCode = error.code === 'UNAVAILABLE' ? exitCodes.failure : exitCodes.badInput;
  } else {
    throw error;
  }
}
