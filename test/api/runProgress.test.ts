import { endless, startServer } from '../support/server.js';

let server;
beforeAll(async () => (server = await startServer()));

const PROGRESS = `subscription ($runId: ID!) {
  runProgress(runId: $runId) { status lowerBound upperBound nodes run { status solution { size } } } }`;

test('bounds only tighten, and the stream ends after the final state', async () => {
  const { id } = await server.solve(endless(1));
  const nodeCounts = new Set();
  const events = await server.subscribe(
    PROGRESS,
    { runId: id },
    ({ nodes }) => nodeCounts.add(nodes).size === 4 && server.cancel(id),
  );
  expect(events.at(-1)).toMatchObject({ status: 'CANCELLED', run: { status: 'CANCELLED' } });
  const bounded = events.filter((event) => event.lowerBound !== null);
  for (const [index, event] of bounded.entries()) {
    const before = bounded[index - 1] ?? event;
    expect(event.lowerBound).toBeGreaterThanOrEqual(before.lowerBound);
    expect(event.upperBound).toBeLessThanOrEqual(before.upperBound);
    expect(event.run.solution.size).toBe(event.lowerBound);
  }
  expect(bounded.at(-1).nodes).toBeGreaterThan(bounded[0].nodes);
});

test('a late subscriber gets the final state alone', async () => {
  const { id } = await server.solve({ graph: { family: 'petersen' }, problem: 'DOMINATION' });
  expect(await server.subscribe(PROGRESS, { runId: id })).toMatchObject([
    { status: 'COMPLETED', lowerBound: 3, upperBound: 3 },
  ]);
});

test("subscribers who race a run's end all get its final state, once", async () => {
  const race = async (seed) => {
    const { id } = await server.solve({
      graph: { family: `gnp(18, 0.3, ${seed})` },
      problem: 'DOMINATION',
      waitSeconds: 0,
    });
    const statuses = (await server.subscribe(PROGRESS, { runId: id })).map(({ status }) => status);
    expect(statuses.indexOf('COMPLETED')).toBe(statuses.length - 1);
  };
  await Promise.all(Array.from({ length: 40 }, (_, seed) => race(seed)));
});

test('deleting a graph ends its subscriptions as cancelled, and frees its thread', async () => {
  const [doomed, other] = [await server.solve(endless(2)), await server.solve(endless(3))];
  await server.untilRun(doomed.id, (run) => run.solution);
  let deletion;
  const events = await server.subscribe(
    `subscription ($runId: ID!) { runProgress(runId: $runId) { status } }`,
    { runId: doomed.id },
    () => {
      deletion ??= server.ask('mutation ($id: ID!) { deleteGraph(id: $id) }', { id: doomed.graph.id });
    },
  );
  expect([events.at(-1).status, await deletion, await server.run(doomed.id)]).toEqual([
    'CANCELLED',
    doomed.graph.id,
    null,
  ]);
  expect((await server.solve({ graph: { family: 'cycle(9)' }, problem: 'DOMINATION' })).status).toBe(
    'COMPLETED',
  );
  await server.cancel(other.id);
});

test('an unknown run is NOT_FOUND', async () => {
  await expect(server.subscribe(PROGRESS, { runId: 'nope' })).rejects.toMatchObject([
    { extensions: { code: 'NOT_FOUND' } },
  ]);
});
