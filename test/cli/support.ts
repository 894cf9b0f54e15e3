import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { launch, scratchFolder } from '../support/process.js';

/** A folder with these files, in which the command runs to its end. Its store is the folder's default one. */
export function workspace(files = {}) {
  const cwd = scratchFolder();
  const path = (name) => join(cwd, name);
  for (const [name, content] of Object.entries(files)) writeFileSync(path(name), content);
  const start = (line, options = {}) =>
    launch(line.split(' '), { cwd, env: { DOMCHAIN_WORKERS: '1' }, ...options });
  async function run(line, input = '') {
    const launched = start(line);
    launched.child.stdin.on('error', () => {}).end(input);
    return { code: await launched.exited, stdout: launched.stdout, stderr: launched.stderr };
  }
  return { path, start, run };
}

/** Would retitle a terminal's window, clear its screen, and turn the text around. */
export const HOSTILE_LABEL = '\x1b]0;title\x07\x9b2J\u202e';
