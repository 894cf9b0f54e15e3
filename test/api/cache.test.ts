import { Random } from '../../src/graph/random.js';
import { randomGraph, referenceTable } from '../support/graphs.js';
import { asCapacities, asInput } from '../support/inputs.js';
import { endless, startServer } from '../support/server.js';

let server;
beforeAll(async () => (server = await startServer()));

const random = new Random(7);
const CDS = 'CAPACITATED_DOMINATION';
const IR = 'UPPER_IRREDUNDANCE';
const relabelled = (graph) => asInput(graph, 'w', random.permutation(graph.vertexCount));
const isValid = async ({ graph, solution }, problem, capacities = undefined) => {
  const input = { graphId: graph.id, problem, vertices: solution.vertices, capacities };
  return (await server.ask('query ($input: VerifyInput!) { verify(input: $input) { valid } }', { input }))
    .valid;
};

test("a hit survives a restart, and comes back in the asker's labels", async () => {
  const graph = randomGraph(random, 24, 0.2);
  const first = await server.solve({ graph: asInput(graph), problem: IR });
  expect(first.cacheHit).toBe(false);
  expect(await server.stop()).toBe(0);
  server = await startServer({ database: server.database });
  const second = await server.solve({ graph: relabelled(graph), problem: IR, waitSeconds: 0 });
  expect(second).toMatchObject({
    status: 'COMPLETED',
    cacheHit: true,
    solution: { size: first.solution.size, optimal: true },
  });
  expect(await isValid(second, IR)).toBe(true);
});

test('a 6-cycle and two triangles do not share an answer', async () => {
  const [cycle, triangles] = referenceTable('look-alikes');
  expect((await server.solve({ graph: { text: cycle.graph6 }, problem: IR })).solution.size).toBe(3);
  expect(await server.solve({ graph: { text: triangles.graph6 }, problem: IR })).toMatchObject({
    cacheHit: false,
    solution: { size: 2 },
  });
});

test('capacities count only up to the degree, follow their vertices, and matter to one problem only', async () => {
  const graph = randomGraph(random, 14, 0.3);
  const capacities = Array.from({ length: 14 }, () => random.below(3));
  await server.solve({ graph: asInput(graph), problem: CDS, capacities: asCapacities(capacities) });
  const moved = await server.solve({
    graph: relabelled(graph),
    problem: CDS,
    capacities: asCapacities(capacities, 'w'),
  });
  expect(moved.cacheHit).toBe(true);
  expect(await isValid(moved, CDS, asCapacities(capacities, 'w'))).toBe(true);

  const hit = async (problem, capacity) =>
    (await server.solve({ graph: relabelled(graph), problem, capacities: { default: capacity } })).cacheHit;
  expect([await hit(CDS, 1), await hit(CDS, 2), await hit(CDS, 50), await hit(CDS, 99)]).toEqual([
    false,
    false,
    false,
    true,
  ]);
  expect([await hit(IR, 1), await hit(IR, 2)]).toEqual([false, true]);
});

test('AUTO takes any proved optimum, and a named algorithm only its own result', async () => {
  const graph = randomGraph(random, 12, 0.3);
  const solve = (algorithm, more = {}) =>
    server.solve({ graph: relabelled(graph), problem: CDS, capacities: { default: 3 }, algorithm, ...more });
  const exact = await solve('SUBSET_MATCHING');
  expect((await solve('AUTO')).cacheHit).toBe(true);
  expect(await solve('SUBSET_MATCHING')).toMatchObject({
    cacheHit: true,
    progress: { nodes: exact.progress.nodes },
  });

  const approximate = await solve('APPROXIMATION_SCHEME');
  expect(approximate.cacheHit).toBe(false);
  expect((await solve('APPROXIMATION_SCHEME', { subsetFraction: 0.1 })).cacheHit).toBe(false);
  const { size, lowerBound, approximationRatio } = approximate.solution;
  expect(await solve('APPROXIMATION_SCHEME')).toMatchObject({
    cacheHit: true,
    solution: { size, lowerBound, approximationRatio },
  });
  expect((await solve('AUTO', { useCache: false })).cacheHit).toBe(false);
});

test('an unproved result is no hit, but the next run starts from it', async () => {
  const first = await server.solve(endless(1, { timeLimitSeconds: 1, waitSeconds: 50 }));
  const second = await server.solve(endless(1, { timeLimitSeconds: 0.001, waitSeconds: 50 }));
  expect(second).toMatchObject({ status: 'TIMED_OUT', cacheHit: false });
  expect(second.solution.size).toBeGreaterThanOrEqual(first.solution.size);
  expect(second.solution.upperBound).toBeLessThanOrEqual(first.solution.upperBound);
});

test('stored values of the chain are bounds and starting points for their neighbours', async () => {
  const graph = { family: 'gnp(45, 0.2, 3)' };
  const gamma = await server.solve({ graph, problem: 'DOMINATION' });
  const instant = (problem) =>
    server.solve({ graph, problem, timeLimitSeconds: 1e-6, capacities: { default: 44 } });
  expect((await instant('INDEPENDENT_DOMINATION')).solution.lowerBound).toBeGreaterThanOrEqual(
    gamma.solution.size,
  );
  expect((await instant('LOWER_IRREDUNDANCE')).solution.upperBound).toBeLessThanOrEqual(gamma.solution.size);
  expect(await instant(CDS)).toMatchObject({
    solution: { size: gamma.solution.size, optimal: true },
    progress: { nodes: 0 },
  });
});

test('equal requests share one thread, each with its own time limit and cancellation', async () => {
  const runs = [];
  for (let i = 0; i < 4; i++) runs.push(await server.solve(endless(2)));
  for (const { id } of runs) await server.untilRun(id, (run) => run.status === 'RUNNING' && run.solution);
  const brief = await server.solve(endless(2, { timeLimitSeconds: 0.3, waitSeconds: 50 }));
  expect(brief).toMatchObject({ status: 'TIMED_OUT', solution: { optimal: false } });

  const cold = await server.solve(endless(2, { useCache: false }));
  await server.untilRun(cold.id, (run) => run.status === 'RUNNING');
  const unshared = await server.solve(endless(2, { useCache: false, waitSeconds: 0.5 }));
  expect(unshared.status).toBe('QUEUED');

  const { progress } = await server.cancel(runs[0].id);
  await server.untilRun(runs[1].id, (run) => run.status === 'RUNNING' && run.progress.nodes > progress.nodes);
  await Promise.all([...runs, cold, unshared].map(({ id }) => server.cancel(id)));
});

test('a run has its start time from the moment that it is RUNNING', async () => {
  const { id } = await server.solve(endless(3));
  const { startedAt } = await server.untilRun(id, (run) => run.status === 'RUNNING');
  expect(startedAt).not.toBeNull();
  expect((await server.cancel(id)).startedAt).toBe(startedAt);
});

test('equal requests that race are computed once', async () => {
  const graph = randomGraph(random, 30, 0.2);
  const runs = await Promise.all(
    Array.from({ length: 8 }, () => server.solve({ graph: relabelled(graph), problem: IR })),
  );
  expect(runs.filter((run) => !run.cacheHit)).toHaveLength(1);
  for (const run of runs) expect([run.solution.optimal, await isValid(run, IR)]).toEqual([true, true]);
});

test('bestSolution reads the cache, starts no run, and outlasts the graph that was solved', async () => {
  const graph = randomGraph(random, 15, 0.3);
  const capacities = Array.from({ length: 15 }, (_, v) => v % 3);
  const { id } = await server.createGraph(relabelled(graph));
  const best = async () =>
    await server.ask(
      `query ($id: ID!, $capacities: CapacitiesInput) { graph(id: $id) {
          runs { totalCount } bestSolution(problem: ${CDS}, capacities: $capacities) { id size vertices assignments { vertex } } } }`,
      { id, capacities: asCapacities(capacities, 'w') },
    );
  expect((await best()).bestSolution).toBeNull();

  const run = await server.solve({
    graph: asInput(graph),
    problem: CDS,
    capacities: asCapacities(capacities),
  });
  await server.ask('mutation ($id: ID!) { deleteGraph(id: $id) }', { id: run.graph.id });
  const { runs, bestSolution } = await best();
  expect([runs.totalCount, bestSolution.size]).toEqual([0, run.solution.size]);
  expect(await isValid({ graph: { id }, solution: bestSolution }, CDS, asCapacities(capacities, 'w'))).toBe(
    true,
  );
  const byId = 'query ($id: ID!) { solution(id: $id) { id size vertices assignments { vertex } } }';
  expect(await server.ask(byId, { id: bestSolution.id })).toEqual(bestSolution);
});
