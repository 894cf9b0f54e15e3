import { until } from '../support/process.js';
import { startServer } from '../support/server.js';
import { expireLeases } from '../support/sqlite.js';

const env = {
  NODE_OPTIONS: `--import ${new URL('../support/faultySolver.js', import.meta.url)}`,
  DOMCHAIN_WORKERS: '1',
  DOMCHAIN_MAX_THREAD_MEGABYTES: '64',
};
const [THROWS, HANGS, HOARDS, KILLS_PROCESS, LIES] = [21, 22, 23, 24, 25];
const onCycle = (size, more = {}) => ({
  graph: { family: `cycle(${size})` },
  problem: 'DOMINATION',
  useCache: false,
  ...more,
});

let server;
beforeAll(async () => (server = await startServer({ env })));
afterEach(async () =>
  expect((await server.solve(onCycle(9))).solution).toMatchObject({ size: 3, optimal: true }),
);

test('a solver that throws fails its run, and its message stays in the log', async () => {
  const run = await server.solve(onCycle(THROWS));
  expect(run).toMatchObject({ status: 'FAILED', error: expect.stringContaining('internal error') });
  expect(run.error).not.toContain('secret');
  await until(() => server.stderr.includes('/secret/path.js'));
});

test('a solution that the checker rejects fails the run, and never enters the cache', async () => {
  const { status, error, graph } = await server.solve(onCycle(LIES));
  expect([status, error]).toEqual(['FAILED', expect.stringContaining('checker rejected')]);
  const { bestSolution } = await server.ask(
    `{ graph(id: "${graph.id}") { bestSolution(problem: DOMINATION) { size } } }`,
  );
  expect(bestSolution?.size ?? LIES).toBe(LIES);
});

test('a thread that hangs is replaced at a time limit or a cancellation, and its last report stands', async () => {
  expect(await server.solve(onCycle(HANGS, { timeLimitSeconds: 2 }))).toMatchObject({
    status: 'TIMED_OUT',
    solution: { size: HANGS },
  });
  const { id } = await server.solve(onCycle(HANGS, { waitSeconds: 0 }));
  await server.untilRun(id, (run) => run.solution);
  expect(await server.cancel(id)).toMatchObject({ status: 'CANCELLED', solution: { size: HANGS } });
  await until(() => server.stderr.includes('slow to stop'));
});

test('a run that keeps exhausting its thread fails with a reason', async () => {
  expect(await server.solve(onCycle(HOARDS))).toMatchObject({
    status: 'FAILED',
    error: expect.stringMatching(/5 times.*memory/),
  });
});

test('a run that keeps killing its process fails with a reason', async () => {
  const { database } = server;
  const { id } = await server.solve(onCycle(KILLS_PROCESS, { waitSeconds: 0 }));
  for (let deaths = 0; deaths < 5; deaths++) {
    expect(await server.exited).toBeNull();
    expireLeases(database);
    server = await startServer({ database, env });
  }
  expect((await server.untilRun(id, (run) => run.status === 'FAILED')).error).toMatch(/5 times/);
}, 120_000);
