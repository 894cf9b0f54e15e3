import { queryOnce } from '../../scripts/temporaryPostgres.js';
import { toGraph6 } from '../../src/formats/toGraph6.js';
import { referenceTable } from '../support/graphs.js';
import { launch, until } from '../support/process.js';
import { endless } from '../support/server.js';
import { sweepsOf } from '../support/sweeps.js';
import { usePostgres } from './support.js';

const cluster = usePostgres();
const petersen = { graph: { family: 'petersen' }, problem: 'DOMINATION' };
const progressOf = (id) =>
  `subscription { runProgress(runId: "${id}") { status lowerBound upperBound elapsedMs } }`;
const ownerOf = async (database) =>
  (await queryOnce(database, 'SELECT "owner" FROM "Run" WHERE "id" = 1'))[0].owner;

test('processes that start together on an empty database share runs, cancellation, the cache and sweeps', async () => {
  const { api, worker, database } = await cluster();
  const [first, second, third] = await Promise.all([api(), api(), api(), worker(), worker()]);
  expect(
    await queryOnce(database, 'SELECT "name" FROM "_migrations" WHERE "name" LIKE \'0001%\''),
  ).toHaveLength(1);

  const { id } = await first.solve(endless(1));
  let cancelled;
  const events = await second.subscribe(progressOf(id), {}, ({ elapsedMs }) => {
    if (elapsedMs > 1000) cancelled ??= third.cancel(id);
  });
  expect(events.at(-1)).toMatchObject({ status: 'CANCELLED', lowerBound: (await cancelled).solution.size });

  expect(await first.solve(petersen)).toMatchObject({ status: 'COMPLETED', cacheHit: false });
  expect(await second.solve({ ...petersen, waitSeconds: 0 })).toMatchObject({
    status: 'COMPLETED',
    cacheHit: true,
  });

  const rows = referenceTable('small-graphs');
  const sweep = await sweepsOf(first).start(rows.map(({ graph }) => toGraph6(graph)));
  const states = await second.subscribe(
    `subscription { sweepProgress(sweepId: "${sweep.id}") { status finishedCount } }`,
  );
  expect(states.at(-1)).toEqual({ status: 'COMPLETED', finishedCount: rows.length });
  const where = [{ problem: 'LOWER_IRREDUNDANCE', comparison: 'LT', otherProblem: 'DOMINATION' }];
  expect(await sweepsOf(third).count({ sweepId: sweep.id, where })).toBe(
    rows.filter((row) => row.ir < row.gamma).length,
  );
}, 120_000);

test("a killed worker's run is taken over, from its stored best solution", async () => {
  const { api, worker } = await cluster();
  const [server, doomed] = await Promise.all([api(), worker()]);
  const { id } = await server.solve(endless(2));
  await server.untilRun(id, (run) => run.progress.elapsedMs > 1000 && run.solution);
  await doomed.stop('SIGKILL');
  await worker();
  const stored = await server.run(id);
  const resumed = await until(
    () => server.run(id).then((run) => run.progress.elapsedMs > stored.progress.elapsedMs && run),
    60,
  );
  expect(resumed.status).toBe('RUNNING');
  expect(resumed.solution.size).toBeGreaterThanOrEqual(stored.solution.size);
  expect(resumed.solution.upperBound).toBeLessThanOrEqual(stored.solution.upperBound);
}, 120_000);

test('a worker that was only paused cannot overwrite the newer result, and goes on to other runs', async () => {
  const { api, worker, database } = await cluster();
  const [server, sleeper] = await Promise.all([api(), worker()]);
  const { id } = await server.solve(endless(3, { timeLimitSeconds: 5 }));
  await server.untilRun(id, (run) => run.solution);
  sleeper.child.kill('SIGSTOP');
  const successor = await worker();
  const newer = await until(() => server.run(id).then((run) => run.finishedAt && run), 70);
  expect(await successor.stop()).toBe(0);

  sleeper.child.kill('SIGCONT');
  // Its one thread is free for this only when it has dealt with the old run.
  expect((await server.solve(petersen)).status).toBe('COMPLETED');
  expect(await server.run(id)).toEqual(newer);
  expect(await ownerOf(database)).toBeNull();
}, 150_000);

test('a run that was stored but never queued is solved, and so is one that a worker gave back', async () => {
  const { api, worker, database } = await cluster();
  const crashed = await api();
  const { id } = await crashed.solve({ ...petersen, waitSeconds: 0 });
  await crashed.stop('SIGKILL');
  await queryOnce(database, 'DELETE FROM bullmq.job');
  const [server, leaving] = await Promise.all([api(), worker()]);
  expect((await server.untilRun(id, (run) => run.finishedAt)).status).toBe('COMPLETED');

  const long = await server.solve(endless(4));
  await server.untilRun(long.id, (run) => run.solution);
  expect(await leaving.stop()).toBe(0);
  expect(await server.run(long.id)).toMatchObject({ status: 'QUEUED', solution: { optimal: false } });
  await worker();
  await server.untilRun(long.id, (run) => run.status === 'RUNNING');
});

test('after PostgreSQL restarts, every process and subscriber carries on', async () => {
  const { api, worker, postgres } = await cluster();
  const [server] = await Promise.all([api(), worker()]);
  const { id } = await server.solve(endless(5));
  const seen = [];
  const subscription = server.subscribe(progressOf(id), {}, (event) => void seen.push(event));
  await until(() => seen.at(-1)?.lowerBound);

  await postgres.stop();
  const unavailable = {
    code: 'UNAVAILABLE',
    message: expect.stringMatching(/^The PostgreSQL server cannot be reached/),
  };
  await expect(server.solve(petersen)).rejects.toMatchObject(unavailable);
  await until(() => server.logs().filter(({ level }) => level >= 50).length > 2);
  const before = seen.at(-1).elapsedMs;
  await postgres.start();

  await until(() => seen.at(-1).elapsedMs > before + 1000);
  await server.cancel(id);
  expect((await subscription).at(-1).status).toBe('CANCELLED');
  expect((await server.solve(petersen)).status).toBe('COMPLETED');
}, 120_000);

test("the command line solves on the cluster's store, and its workers leave that run alone", async () => {
  const { api, worker, database } = await cluster();
  const [server] = await Promise.all([api(), worker()]);
  const command = launch([
    'solve',
    '--family',
    'gnp(400, 0.05, 6)',
    '--problem',
    'IR',
    '--workers',
    '1',
    '--database',
    database,
  ]);
  await server.untilRun('run_1', (run) => run?.solution);
  const owner = await ownerOf(database);
  // Longer than it takes a worker to look for runs that have no job.
  await server.untilRun('run_1', (run) => run.progress.elapsedMs > 11_000);
  expect(await ownerOf(database)).toBe(owner);
  expect(await command.stop('SIGINT')).toBe(3);
}, 120_000);
