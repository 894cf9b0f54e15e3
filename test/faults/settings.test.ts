import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { launch, scratchFolder } from '../support/process.js';
import { startServer } from '../support/server.js';

/** Takes connections where PostgreSQL would, and hands each to `onConnection`. */
async function standIn(onConnection) {
  const server = createServer((socket) => onConnection(socket.on('error', () => {}).unref())).unref();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return `postgresql://someone@127.0.0.1:${Object(server.address()).port}/domchain`;
}

async function refusal(database) {
  const worker = launch(['worker', '--database', database], { env: { PGPASSWORD: '' } });
  expect(await worker.exited).toBe(1);
  expect(worker.stderr.trim().split('\n')).toHaveLength(1);
  return worker.stderr;
}

test('a variable that is set but empty counts as not set', async () => {
  const cwd = scratchFolder();
  const names = ['DATABASE_URL', 'HOST', 'DOMCHAIN_WORKERS', 'DOMCHAIN_LOG_LEVEL', 'DOMCHAIN_MAX_EDGES'];
  const server = await startServer({ cwd, env: Object.fromEntries(names.map((name) => [name, ''])) });
  expect(server.url).toContain('//127.0.0.1:');
  expect(existsSync(join(cwd, 'domchain.db'))).toBe(true);
});

test('file://./NAME is a file in the working folder', async () => {
  const cwd = scratchFolder();
  await startServer({ cwd, database: 'file://./near.db', args: ['--workers', '0'] });
  expect(existsSync(join(cwd, 'near.db'))).toBe(true);
});

test('a malformed PostgreSQL URL is one clear message, without its password', async () => {
  const message = await refusal('postgresql://someone:top/secret@127.0.0.1/domchain');
  expect(message).toContain('%2F');
  expect(message).not.toContain('secret');
});

test('a PostgreSQL server without the TLS that the URL asks for is one clear message', async () => {
  const url = await standIn((socket) => socket.once('data', () => socket.write('N')));
  expect(await refusal(`${url}?sslmode=verify-full`)).toContain('asks for TLS');
});

test('SIGTERM ends a process whose store does not answer', async () => {
  let connected;
  const waiting = new Promise((resolve) => (connected = resolve));
  const worker = launch(['worker', '--database', await standIn(connected)]);
  await waiting;
  expect(await worker.stop()).toBe(1);
  expect(worker.stderr).toContain('Gave up an orderly stop');
});
