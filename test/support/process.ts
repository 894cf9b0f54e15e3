import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

export const BIN = fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url));

const children = new Set();
const folders = [];

afterAll(async () => {
  await Promise.all([...children].map((child) => child.stop('SIGKILL')));
  for (const folder of folders) rmSync(folder, { recursive: true, force: true });
});

export function scratchFolder() {
  folders.push(mkdtempSync(join(tmpdir(), 'domchain-')));
  return folders.at(-1);
}

/** Polls until `read` gives something truthy, and returns that. */
export async function until(read, seconds = 45) {
  for (const deadline = Date.now() + seconds * 1000; Date.now() < deadline; await sleep(25)) {
    const value = await read();
    if (value) return value;
  }
  throw new Error(`Still waiting after ${seconds} s for ${read}`);
}

/** The developer's own settings must not reach the process under test. */
const cleanEnvironment = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(DOMCHAIN_.*|DATABASE_URL|PORT|HOST)$/.test(name)),
);

/** Starts a real process, by default the built command. It is killed when the test file ends. */
export function launch(args, { env = {}, cwd = scratchFolder(), command = [process.execPath, BIN] } = {}) {
  const child = spawn(command[0], [...command.slice(1), ...args], {
    cwd,
    env: { ...cleanEnvironment, ...env },
  });
  const launched = {
    child,
    stdout: '',
    stderr: '',
    /** Resolves with the exit code, or null after a signal. */
    exited: once(child, 'close').then(([code]) => (children.delete(launched), code)),
    stop(signal = 'SIGTERM') {
      child.kill(signal);
      return launched.exited;
    },
  };
  child.stdout.setEncoding('utf8').on('data', (text) => (launched.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (launched.stderr += text));
  children.add(launched);
  return launched;
}
