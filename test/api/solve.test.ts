import { problemNames, problems } from '../../src/problems/problems.js';
import { referenceTable } from '../support/graphs.js';
import { asCapacities, asInput } from '../support/inputs.js';
import { endless, startServer } from '../support/server.js';

let server;
beforeAll(async () => (server = await startServer()));

const [rare] = referenceTable('rare-graphs');
const rareInput = { ...asInput(rare.graph), capacities: asCapacities(rare.capacities) };
const star = { edges: ['a', 'b', 'c'].map((leaf) => ['hub', leaf]) };
const CDS = 'CAPACITATED_DOMINATION';

test.each([
  ...problemNames.map((problem) => ['AUTO', problem]),
  ['SUBSET_MATCHING', CDS],
  ['BRANCH_AND_REDUCE', 'UPPER_IRREDUNDANCE'],
  ['BRANCH_AND_REDUCE_MEMOIZED', 'UPPER_IRREDUNDANCE'],
  ['ITERATIVE_DFS', 'LOWER_IRREDUNDANCE'],
])('%s proves %s, and verify accepts its set', async (algorithm, problem) => {
  const { status, graph, solution } = await server.solve({
    graph: rareInput,
    problem,
    algorithm,
    useCache: false,
  });
  const size = rare[problems[problem].symbol];
  expect({ status, ...solution }).toMatchObject({
    status: 'COMPLETED',
    size,
    lowerBound: size,
    upperBound: size,
    optimal: true,
  });
  const input = { graphId: graph.id, problem, vertices: solution.vertices };
  expect(
    await server.ask('query ($input: VerifyInput!) { verify(input: $input) { valid reason } }', { input }),
  ).toEqual({
    valid: true,
    reason: null,
  });
});

test('the approximation scheme reports its ratio, and bounds that hold', async () => {
  const { solution } = await server.solve({
    graph: rareInput,
    problem: CDS,
    algorithm: 'APPROXIMATION_SCHEME',
  });
  expect(solution.approximationRatio).toBeCloseTo(5 / 3);
  expect(solution.lowerBound).toBeLessThanOrEqual(rare.cds);
  expect(solution.size).toBeLessThanOrEqual((5 / 3) * rare.cds);
});

test("a witness is in the asker's labels, and of the problem's own kind", async () => {
  const fields =
    'solution { vertices assignments { vertex dominator } privateNeighbors { vertex neighbor } }';
  expect(
    (await server.solve({ graph: star, problem: CDS, capacities: { default: 3 } }, fields)).solution,
  ).toEqual({
    vertices: ['hub'],
    assignments: ['a', 'b', 'c'].map((vertex) => ({ vertex, dominator: 'hub' })),
    privateNeighbors: null,
  });
  expect((await server.solve({ graph: star, problem: 'UPPER_IRREDUNDANCE' }, fields)).solution).toEqual({
    vertices: ['a', 'b', 'c'],
    assignments: null,
    privateNeighbors: ['a', 'b', 'c'].map((vertex) => ({ vertex, neighbor: vertex })),
  });
});

test("a run's capacities replace the graph's own, for that run only", async () => {
  const { id: graphId } = await server.createGraph({ ...star, capacities: { default: 3 } });
  const fields = 'solution { size assignments { dominator } }';
  const replaced = await server.solve({ graphId, problem: CDS, capacities: { default: 1 } }, fields);
  expect([replaced.solution.size, replaced.solution.assignments.length]).toEqual([3, 1]);
  expect((await server.solve({ graphId, problem: CDS })).solution.size).toBe(1);
});

test.each(problemNames)('%s is 0 on the empty graph, and counts each isolated vertex', async (problem) => {
  const solve = async (vertices) =>
    (await server.solve({ graph: { vertices }, problem, capacities: { default: 1 } })).solution;
  expect(await solve([])).toMatchObject({ size: 0, optimal: true, vertices: [] });
  expect(await solve(['x', '__proto__'])).toMatchObject({
    size: 2,
    optimal: true,
    vertices: ['x', '__proto__'],
  });
});

test.each([
  ['AUTO', 'UPPER_IRREDUNDANCE'],
  ['SUBSET_MATCHING', CDS],
  ['APPROXIMATION_SCHEME', CDS],
  ['BRANCH_AND_REDUCE', 'UPPER_IRREDUNDANCE'],
  ['BRANCH_AND_REDUCE_MEMOIZED', 'UPPER_IRREDUNDANCE'],
  ['ITERATIVE_DFS', 'LOWER_IRREDUNDANCE'],
])('%s keeps its best solution at a time limit and on cancellation', async (algorithm, problem) => {
  const request = endless(1, { algorithm, problem, capacities: { default: 9 }, useCache: false });
  const timedOut = await server.solve({ ...request, timeLimitSeconds: 0.7, waitSeconds: 50 });
  expect(timedOut).toMatchObject({
    status: 'TIMED_OUT',
    solution: { optimal: false, approximationRatio: null },
  });

  const { id } = await server.solve(request);
  await server.untilRun(id, (run) => run.solution);
  const cancelled = await server.cancel(id);
  expect(cancelled).toMatchObject({ status: 'CANCELLED', solution: { optimal: false } });
  expect(await server.cancel(id)).toEqual(cancelled);
});

test('a run waits in the queue while every thread is busy, and a cache hit does not', async () => {
  await server.solve({ graph: star, problem: 'DOMINATION' });
  const busy = [await server.solve(endless(2)), await server.solve(endless(3))];
  for (const { id } of busy) await server.untilRun(id, (run) => run.status === 'RUNNING');
  const [dropped, waiting] = [
    await server.solve(endless(4)),
    await server.solve(endless(5, { waitSeconds: 0.3 })),
  ];
  expect(waiting).toMatchObject({ status: 'QUEUED', startedAt: null });
  expect(await server.solve({ graph: star, problem: 'DOMINATION' })).toMatchObject({
    status: 'COMPLETED',
    cacheHit: true,
  });
  expect(await server.cancel(dropped.id)).toMatchObject({ status: 'CANCELLED', solution: null });

  await server.cancel(busy[0].id);
  await server.untilRun(waiting.id, (run) => run.status === 'RUNNING');
  await Promise.all([server.cancel(busy[1].id), server.cancel(waiting.id)]);
});

test('a hard run gives a borrowed thread back when another run arrives', async () => {
  const { id } = await server.solve(endless(6));
  await server.untilRun(id, (run) => run.progress.elapsedMs > 600);
  expect((await server.solve({ graph: star, problem: 'INDEPENDENCE', useCache: false })).status).toBe(
    'COMPLETED',
  );
  expect((await server.run(id)).status).toBe('RUNNING');
  await server.cancel(id);
});

test.each([
  [{ graph: { text: 'p edge 3 2\ne 1 2\ne 2 x\n' } }, /^Line 3: /],
  [{ graph: { vertices: ['a'], edges: [['a', 'b']] } }, /"b"/],
  [{ graph: { ...star, family: 'petersen' } }, /exactly one of/],
  [{ graph: {} }, /has none/],
  [{ graph: { ...star, name: 'a\0b' } }, /NUL/],
  [{ graph: star, graphId: 'graph_1' }, /either graphId or graph/],
  [{}, /either graphId or graph/],
  [{ graph: star, problem: CDS }, /Vertex "hub" has no capacity/],
  [
    { graph: star, problem: CDS, capacities: { vertices: [{ vertex: 'hub', capacity: 1 }] } },
    /"a" has no capacity/,
  ],
  [{ graph: star, problem: CDS, capacities: { default: -1 } }, /default capacity is negative/],
  [{ graph: star, capacities: { default: 1, vertices: [{ vertex: 'z', capacity: 1 }] } }, /no vertex "z"/],
  [{ graph: star, algorithm: 'ITERATIVE_DFS' }, /ITERATIVE_DFS does not solve DOMINATION/],
  [{ graph: star, problem: CDS, algorithm: 'APPROXIMATION_SCHEME', subsetFraction: 0.4 }, /below 1\/3/],
  [{ graph: star, timeLimitSeconds: 0 }, /timeLimitSeconds must be above 0/],
  [{ graph: star, waitSeconds: -1 }, /waitSeconds must be 0 or more/],
  [{ graph: star, timeLimitSeconds: 'soon' }, /Float cannot represent/],
])('%j is refused with its cause, and nothing is stored', async (input, message) => {
  const counts = () => server.post('{ graphs { totalCount } runs { totalCount } }');
  const before = await counts();
  await expect(server.solve({ problem: 'DOMINATION', ...input })).rejects.toMatchObject({
    code: 'BAD_USER_INPUT',
    message: expect.stringMatching(message),
  });
  expect(await counts()).toEqual(before);
});

test('an unknown id is null in a query, and NOT_FOUND elsewhere', async () => {
  const { data } = await server.post(
    '{ graph(id: "run_1") { id } run(id: "run_99999999999") { id } solution(id: "x") { id } }',
  );
  expect(data).toEqual({ graph: null, run: null, solution: null });
  await expect(server.solve({ graphId: 'nope', problem: 'DOMINATION' })).rejects.toMatchObject({
    code: 'NOT_FOUND',
  });
  await expect(server.cancel('nope')).rejects.toMatchObject({ code: 'NOT_FOUND' });
  await expect(server.ask('mutation { deleteGraph(id: "nope") }')).rejects.toMatchObject({
    code: 'NOT_FOUND',
  });
});

test('verify names the vertex that breaks the definition', async () => {
  const { id: graphId } = await server.createGraph(star);
  const verify = (problem, vertices, capacities = undefined) =>
    server.ask('query ($input: VerifyInput!) { verify(input: $input) { valid reason } }', {
      input: { graphId, problem, vertices, capacities },
    });
  expect(await verify('DOMINATION', ['a', 'b'])).toEqual({
    valid: false,
    reason: expect.stringContaining('"c"'),
  });
  expect((await verify('UPPER_IRREDUNDANCE', ['a', 'hub'])).reason).toMatch(/"a" has no private neighbour/);
  expect((await verify('LOWER_IRREDUNDANCE', ['a', 'b'])).reason).toMatch(/not maximal.*"c"/);
  expect((await verify(CDS, ['hub'], { default: 2 })).reason).toMatch(/"c" cannot be served/);
  await expect(verify('DOMINATION', ['z'])).rejects.toMatchObject({ code: 'BAD_USER_INPUT' });
});
