import { EIGHT_VERTEX_DISTRIBUTIONS, eightVertexGraphs } from '../support/allGraphs.js';
import { startServer } from '../support/server.js';
import { CHAIN, sweepsOf } from '../support/sweeps.js';

const lines = eightVertexGraphs();
const less = (problem, otherProblem) => ({ problem, comparison: 'LT', otherProblem });

// One sweep of all graphs on 8 vertices outlasts an orderly stop and a crash, and two servers finish it.
let sweeps;
let sweep;
let finishedAtCrash;
beforeAll(async () => {
  const front = await startServer({ env: { DOMCHAIN_WORKERS: '0' } });
  const { database } = front;
  sweeps = sweepsOf(front);
  const { id } = await sweeps.start(lines);
  for (const signal of ['SIGTERM', 'SIGKILL']) {
    const before = (await sweeps.read(id)).finishedCount;
    const server = await startServer({ database });
    await sweeps.when(id, ({ finishedCount }) => finishedCount > before);
    await server.stop(signal);
  }
  finishedAtCrash = (await sweeps.read(id)).finishedCount;
  await Promise.all([startServer({ database }), startServer({ database })]);
  sweep = await sweeps.when(id, ({ status }) => status !== 'RUNNING', 150);
}, 240_000);

test('no graph is lost or counted twice', async () => {
  expect(finishedAtCrash).toBeLessThan(12346);
  expect(sweep).toMatchObject({
    status: 'COMPLETED',
    graphCount: 12346,
    finishedCount: 12346,
    unprovedCount: 0,
  });
  expect(await sweeps.count({ sweepId: sweep.id })).toBe(12346);
  expect(await sweeps.count({ vertexCount: { min: 8, max: 8 } })).toBe(12346);
});

test.each(CHAIN)('%s has the published distribution', async (problem) => {
  expect(await sweeps.distribution(sweep.id, problem)).toEqual(
    EIGHT_VERTEX_DISTRIBUTIONS[problem].map((count, index) => ({ value: index + 1, count })),
  );
});

test.each([
  [37, [less('LOWER_IRREDUNDANCE', 'DOMINATION')]],
  [1, [less('UPPER_DOMINATION', 'UPPER_IRREDUNDANCE')]],
  [86, [less('INDEPENDENCE', 'UPPER_IRREDUNDANCE')]],
  [1, [{ problem: 'UPPER_IRREDUNDANCE', comparison: 'GE', otherProblem: 'UPPER_DOMINATION', plus: 1 }]],
  [0, [{ problem: 'UPPER_IRREDUNDANCE', comparison: 'GE', otherProblem: 'UPPER_DOMINATION', plus: 2 }]],
  [37, [{ ...less('LOWER_IRREDUNDANCE', 'DOMINATION'), factor: 2 ** 31 - 1, otherFactor: 2 ** 31 - 1 }]],
  [28, [{ problem: 'DOMINATION', factor: 2, comparison: 'GT', value: 8 }]],
  [12346 - 9384, [{ problem: 'DOMINATION', comparison: 'NE', value: 2 }]],
  [35, [less('LOWER_IRREDUNDANCE', 'DOMINATION'), { problem: 'DOMINATION', comparison: 'EQ', value: 3 }]],
])('%i graphs meet %j', async (count, where) => {
  expect(await sweeps.count({ where })).toBe(count);
  expect(await sweeps.count({ where, sweepId: sweep.id })).toBe(count);
});

test('graphs are found by their number of edges', async () => {
  // OEIS A008406
  expect(await sweeps.count({ edgeCount: { min: 14, max: 14 } })).toBe(1646);
  expect(await sweeps.count({ edgeCount: { max: 3 } })).toBe(9);
});

test('the pages of a search hold each match once, newest first', async () => {
  const filter = { where: [less('INDEPENDENCE', 'UPPER_IRREDUNDANCE')] };
  const ids = [];
  for (let pageInfo = { hasNextPage: true, endCursor: null }; pageInfo.hasNextPage;) {
    const fields = 'nodes { id } pageInfo { hasNextPage endCursor }';
    const page = await sweeps.search(filter, fields, { first: 43, after: pageInfo.endCursor });
    expect(page.nodes).toHaveLength(43);
    ids.push(...page.nodes.map(({ id }) => Number(id.split('_')[1])));
    pageInfo = page.pageInfo;
  }
  expect(ids).toHaveLength(86);
  expect(ids).toEqual([...new Set(ids)].sort((a, b) => b - a));
});
