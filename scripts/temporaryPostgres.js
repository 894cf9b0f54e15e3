import { execFile } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { chmodSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import pg from 'pg';

/** Debian keeps the server's programs off the PATH. */
const DEBIAN_FOLDER = '/usr/lib/postgresql';

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

/** Starts a PostgreSQL server of its own on loopback, for tests and benchmarks. */
export async function temporaryPostgres(settings = '') {
  const folder = mkdtempSync(join(tmpdir(), 'domchain-postgres-'));
  const version = existsSync(DEBIAN_FOLDER) ? readdirSync(DEBIAN_FOLDER).sort().at(-1) : undefined;
  // PostgreSQL refuses to run as root.
  const asUser = process.getuid?.() === 0 ? ['runuser', '-u', 'postgres', '--'] : [];
  if (asUser.length > 0) chmodSync(folder, 0o1777);
  function run(program, ...args) {
    const [command, ...rest] = [...asUser, version ? join(DEBIAN_FOLDER, version, 'bin', program) : program];
    return promisify(execFile)(command, [...rest, '-D', join(folder, 'data'), ...args], { cwd: folder });
  }

  const port = await freePort();
  const options = `-p ${port} -k ${folder} -c listen_addresses=127.0.0.1 -c max_connections=300 ${settings}`;
  const start = () => run('pg_ctl', '-o', options, '-l', join(folder, 'log'), '-w', 'start');
  const stop = (mode = 'fast') => run('pg_ctl', '-m', mode, '-w', 'stop');
  await run('initdb', '-U', 'postgres', '-A', 'trust', '-E', 'UTF8', '--no-locale', '--no-sync');
  await start();
  return {
    url: `postgresql://postgres@127.0.0.1:${port}/postgres`,
    start,
    stop,
    remove: () => stop('immediate').finally(() => rmSync(folder, { recursive: true, force: true })),
  };
}

export async function queryOnce(url, text) {
  const client = new pg.Client(url);
  await client.connect();
  return (await client.query(text).finally(() => client.end())).rows;
}

/** Returns the URL of a new, empty database on the same server. */
export async function createDatabase(serverUrl) {
  const name = `test_${randomUUID().replaceAll('-', '')}`;
  await queryOnce(serverUrl, `CREATE DATABASE ${name}`);
  return new URL(name, serverUrl).href;
}
