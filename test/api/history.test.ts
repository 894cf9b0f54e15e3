import { until } from '../support/process.js';
import { startServer } from '../support/server.js';

let server;
const runs = [];
beforeAll(async () => {
  server = await startServer({ args: ['--log-level', 'trace'], env: { NODE_ENV: 'production' } });
  for (let i = 0; i < 105; i++) {
    const graph = { name: `Ring ${i}`, family: `cycle(${3 + (i % 7)})` };
    runs.unshift(
      await server.solve({ graph, problem: i % 3 ? 'UPPER_IRREDUNDANCE' : 'DOMINATION' }, 'id graph { id }'),
    );
  }
});

test('pages go newest first, and miss nothing while rows are added', async () => {
  const query =
    'query ($after: String) { runs(first: 40, after: $after) { nodes { id } pageInfo { hasNextPage endCursor } } }';
  const seen = [];
  for (let page = { pageInfo: { hasNextPage: true, endCursor: null } }; page.pageInfo.hasNextPage;) {
    page = await server.ask(query, { after: page.pageInfo.endCursor });
    seen.push(...page.nodes.map(({ id }) => id));
    await server.solve({ graph: { family: 'path(2)' }, problem: 'INDEPENDENCE' });
  }
  expect(seen).toEqual(runs.map(({ id }) => id));
});

test('a page of 100 runs takes as many statements as a page of 10', async () => {
  const statements = async (first) => {
    const marker = () => server.ask('{ graphs(filter: { nameContains: "marker" }) { totalCount } }');
    const sql = () =>
      server.logs().flatMap(({ sql }) => (!sql || /"?Job"?|Sweep|jobKey.? FROM/.test(sql) ? [] : sql));
    const marks = () => sql().flatMap((text, at) => (text.includes('LIKE') ? at : []));
    const before = marks().length;
    await marker();
    await server.ask(`{ runs(first: ${first}) { totalCount nodes {
      graph { name canonicalHash vertices edges runs { totalCount nodes { id } } bestSolution(problem: DOMINATION) { size } }
      solution { vertices privateNeighbors { vertex } graph { name } } } } }`);
    await marker();
    await until(() => marks().length === before + 2);
    return sql().slice(marks().at(-2) + 1, marks().at(-1));
  };
  const few = await statements(10);
  expect(few.length).toBeGreaterThan(3);
  const opening = (list) => list.map((text) => text.slice(0, 80)).sort();
  expect(opening(await statements(100))).toEqual(opening(few));
});

test('runs are filtered by graph, problem and status', async () => {
  const count = async (filter) =>
    (await server.ask('query ($filter: RunFilter) { runs(filter: $filter) { totalCount } }', { filter }))
      .totalCount;
  expect(await count({ problem: 'DOMINATION', status: 'COMPLETED' })).toBe(35);
  expect(await count({ graphId: runs[4].graph.id })).toBe(1);
  expect([await count({ status: 'FAILED' }), await count({ graphId: 'nope' })]).toEqual([0, 0]);
});

test('graphs are found by hash, and by a part of the name taken literally', async () => {
  const names = async (filter) =>
    (
      await server.ask('query ($filter: GraphFilter) { graphs(filter: $filter) { nodes { name } } }', {
        filter,
      })
    ).nodes.map(({ name }) => name);
  const { canonicalHash } = await server.createGraph(
    { name: "100% Ünïcode_'!", family: 'wheel(6)' },
    'canonicalHash',
  );
  for (const filter of [{ canonicalHash }, { nameContains: '%' }, { nameContains: "üNÏCODE_'!" }]) {
    expect(await names(filter)).toEqual(["100% Ünïcode_'!"]);
  }
  expect(await names({ nameContains: 'ring 104' })).toEqual(['Ring 104']);
  for (const nameContains of ['R_ng', 'Ring\0']) expect(await names({ nameContains })).toEqual([]);
});

test('a bad cursor or page size is refused', async () => {
  await expect(server.ask('{ runs(after: "junk") { totalCount } }')).rejects.toMatchObject({
    code: 'BAD_USER_INPUT',
  });
  await expect(server.ask('{ graphs(first: -1) { totalCount } }')).rejects.toMatchObject({
    code: 'BAD_USER_INPUT',
  });
});

test('a graph reads back as it was given, less its loops and repeats', async () => {
  const input = {
    vertices: ['é', '__proto__', 'a "b"', 'alone'],
    edges: [
      ['é', 'a "b"'],
      ['a "b"', 'é'],
      ['é', 'é'],
      ['__proto__', 'é'],
    ],
  };
  const { id } = await server.createGraph(input);
  expect(
    await server.ask('query ($id: ID!) { graph(id: $id) { vertices edges edgeCount warnings } }', { id }),
  ).toEqual({
    vertices: input.vertices,
    edges: [
      ['é', '__proto__'],
      ['é', 'a "b"'],
    ],
    edgeCount: 2,
    warnings: expect.arrayContaining([expect.stringMatching(/loop/), expect.stringMatching(/repeat/)]),
  });
});

test('Sandbox and introspection are served in production too', async () => {
  expect(await (await fetch(server.url, { headers: { accept: 'text/html' } })).text()).toContain(
    'EmbeddedSandbox',
  );
  expect((await server.ask('{ __schema { queryType { name } } }')).queryType.name).toBe('Query');
});
