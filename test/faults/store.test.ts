import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { BIN, launch } from '../support/process.js';
import { endless, freshFile, startServer } from '../support/server.js';
import { openFile, runSql } from '../support/sqlite.js';

const graphCount = async (server) => (await server.ask('{ graphs { totalCount } }')).totalCount;
const pathOf = (url) => url.replace('file:', '');

async function refusal(args) {
  const server = launch(['serve', '--port', '0', ...args]);
  expect(await server.exited).toBe(1);
  expect(server.stderr.trim().split('\n')).toHaveLength(1);
  return server.stderr;
}

test('a port in use is one clear message', async () => {
  const { port } = new URL((await startServer()).url);
  expect(await refusal(['--port', port])).toContain(`Port ${port} on 127.0.0.1 is already in use`);
});

test('a file that is no database is one clear message, and is left as it was', async () => {
  const database = freshFile();
  const text = 'Notes, and no database.\n'.repeat(100);
  writeFileSync(pathOf(database), text);
  expect(await refusal(['--database', database])).toMatch(/damaged, or is not an SQLite database/);
  expect(readFileSync(pathOf(database), 'utf8')).toBe(text);
});

test('a database from a newer release is one clear message', async () => {
  const server = await startServer();
  await server.stop();
  runSql(server.database, `INSERT INTO "_migrations" VALUES ('9999_future')`);
  expect(await refusal(['--database', server.database])).toMatch(/newer release.*9999_future/);
});

test('damage inside the file is named to the client that meets it', async () => {
  const first = await startServer();
  await first.createGraph({ family: 'gnp(2000, 0.1)' });
  await first.stop();
  runSql(first.database, 'PRAGMA wal_checkpoint(TRUNCATE)');
  const bytes = readFileSync(pathOf(first.database));
  const database = freshFile();
  writeFileSync(pathOf(database), bytes.fill(0xff, bytes.length - 100_000));
  const second = await startServer({ database });
  await expect(second.ask('{ graph(id: "graph_1") { edges } }')).rejects.toMatchObject({
    code: 'UNAVAILABLE',
    message: expect.stringMatching(/^The database file is damaged/),
  });
});

test('a locked database refuses writes clearly, and a run that ends meanwhile is stored afterwards', async () => {
  const server = await startServer();
  const { id } = await server.solve(endless(1, { timeLimitSeconds: 3 }));
  await server.untilRun(id, (run) => run.status === 'RUNNING');
  const other = openFile(server.database);
  other.exec('BEGIN IMMEDIATE');
  const locked = { code: 'UNAVAILABLE', message: expect.stringMatching(/^The database is locked/) };
  await expect(server.createGraph({ family: 'petersen' })).rejects.toMatchObject(locked);
  await expect(server.solve(endless(1))).rejects.toMatchObject(locked);
  expect(await graphCount(server)).toBe(1);
  other.exec('ROLLBACK');
  expect(await server.untilRun(id, (run) => run.finishedAt)).toMatchObject({
    status: 'TIMED_OUT',
    solution: { optimal: false },
  });
  await server.createGraph({ family: 'petersen' });
  expect(await graphCount(server)).toBe(2);
});

test('a full disk refuses writes clearly, and all that was acknowledged is stored', async () => {
  const command = ['sh', '-c', 'ulimit -f 1500; exec "$0" "$@"', process.execPath, BIN];
  const full = await startServer({ command });
  let acknowledged = 0;
  const fill = async () => {
    for (; acknowledged < 200; acknowledged++)
      await full.createGraph({ family: `gnp(400, 0.5, ${acknowledged})` });
  };
  await expect(fill()).rejects.toMatchObject({
    code: 'UNAVAILABLE',
    message: expect.stringMatching(/disk.* full/),
  });
  expect(acknowledged).toBeGreaterThan(0);
  expect(await graphCount(full)).toBe(acknowledged);
  await full.stop('SIGKILL');
  expect(await graphCount(await startServer({ database: full.database }))).toBe(acknowledged);
});

test("a transaction that rolls back takes no other request's write with it, and none leaks a descriptor", async () => {
  const server = await startServer({ args: ['--workers', '0', '--max-queue-length', '1'] });
  const descriptors = `/proc/${server.child.pid}/fd`;
  const count = () => (existsSync(descriptors) ? readdirSync(descriptors).length : 0);
  const path = { family: 'path(3)' };
  await server.solve({ graph: path, problem: 'DOMINATION', waitSeconds: 0 });
  const before = count();
  for (let round = 0; round < 20; round++) {
    const pair = () => [
      server.solve({ graph: path, problem: 'DOMINATION' }).catch(({ limit }) => limit),
      server.createGraph(path),
    ];
    expect((await Promise.all([1, 2, 3, 4, 5].flatMap(pair)))[0]).toBe('maxQueueLength');
  }
  expect(await graphCount(server)).toBe(101);
  expect(count()).toBeLessThan(before + 30);
});
