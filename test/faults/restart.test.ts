import { until } from '../support/process.js';
import { endless, startServer } from '../support/server.js';
import { openFile, runSql } from '../support/sqlite.js';

const quick = (seed) => ({
  graph: { family: `gnp(16, 0.3, ${seed})` },
  problem: 'DOMINATION',
  waitSeconds: 0,
});

test('after kill -9 under load, every acknowledged run ends, and the interrupted one resumes from its best', async () => {
  const first = await startServer();
  const { id: longId } = await first.solve(endless(1));
  const before = await first.untilRun(longId, (run) => run.progress.elapsedMs > 500 && run.solution);
  const acknowledged = [];
  const client = async (offset) => {
    for (let seed = offset; seed < 2000; seed += 8) acknowledged.push((await first.solve(quick(seed))).id);
  };
  const clients = Promise.allSettled(Array.from({ length: 8 }, (_, offset) => client(offset)));
  await until(() => acknowledged.length >= 60);
  await first.stop('SIGKILL');
  await clients;

  const second = await startServer({ database: first.database });
  const stored = await second.run(longId);
  for (const id of acknowledged) await second.untilRun(id, (run) => run.status === 'COMPLETED');
  const after = await second.untilRun(longId, (run) => run.progress.elapsedMs > stored.progress.elapsedMs);
  expect(after).toMatchObject({ status: 'RUNNING', startedAt: before.startedAt });
  expect(after.solution.size).toBeGreaterThanOrEqual(stored.solution.size);
  expect(after.solution.upperBound).toBeLessThanOrEqual(stored.solution.upperBound);
  await second.stop();
}, 120_000);

test('a run that was stored but never queued is found at the next start', async () => {
  const first = await startServer({ args: ['--workers', '0'] });
  const { id } = await first.solve(quick(1));
  await first.stop('SIGKILL');
  runSql(first.database, 'DELETE FROM "Job"');
  const second = await startServer({ database: first.database });
  expect((await second.untilRun(id, (run) => run.finishedAt)).status).toBe('COMPLETED');
  await second.stop();
});

test.each(['SIGTERM', 'SIGINT'])(
  '%s answers waiting requests, closes sockets, and leaves the rest of the time limit',
  async (signal) => {
    const first = await startServer();
    const { id } = await first.solve(endless(2));
    const waiting = first.solve(endless(3, { waitSeconds: 600 }));
    let subscribed = false;
    const closed = first
      .subscribe(`subscription { runProgress(runId: "${id}") { status } }`, {}, () => (subscribed = true))
      .catch((event) => event.code);
    await first.untilRun(id, (run) => run.progress.elapsedMs > 500 && run.solution);
    await until(() => subscribed);
    await first.untilRun('run_2', (run) => run);
    expect(await first.stop(signal)).toBe(0);
    expect([(await waiting).finishedAt, await closed]).toEqual([null, 1001]);

    const stored = openFile(first.database)
      .prepare('SELECT "status", "elapsedMs" FROM "Run" WHERE "id" = 1')
      .get();
    expect([stored.status, stored.elapsedMs > 500]).toEqual(['QUEUED', true]);

    // With its whole time limit again, the run would outlast the test.
    runSql(first.database, 'UPDATE "Run" SET "elapsedMs" = 599500');
    const second = await startServer({ database: first.database });
    const ended = await second.untilRun(id, (run) => run.finishedAt);
    expect(ended).toMatchObject({ status: 'TIMED_OUT', solution: { optimal: false } });
    expect(ended.progress.elapsedMs).toBeGreaterThanOrEqual(600_000);
    await second.stop();
  },
);

test("two servers on one file share the queue, and neither takes the other's live run", async () => {
  const owner = await startServer({ args: ['--workers', '1'] });
  const { id } = await owner.solve(endless(4));
  await owner.untilRun(id, (run) => run.status === 'RUNNING');
  const other = await startServer({ database: owner.database, args: ['--workers', '1'] });

  const runs = await Promise.all(
    Array.from({ length: 30 }, (_, seed) =>
      [owner, other][seed % 2].solve({ ...quick(seed), waitSeconds: 50 }),
    ),
  );
  expect(new Set(runs.map(({ status }) => status))).toEqual(new Set(['COMPLETED']));

  // Longer than a lease: a takeover would show as a return to the queue.
  let cancelled;
  const events = await other.subscribe(
    `subscription { runProgress(runId: "${id}") { status elapsedMs } }`,
    {},
    ({ elapsedMs }) => {
      if (elapsedMs > 12_000) cancelled ??= other.cancel(id);
    },
  );
  expect([...new Set(events.map(({ status }) => status))]).toEqual(['RUNNING', 'CANCELLED']);
  expect((await cancelled).solution.size).toBeGreaterThan(0);
});
