import { gzipSync } from 'node:zlib';
import { getIntrospectionQuery } from 'graphql';
import { endless, startServer } from '../support/server.js';

let server, tight;
beforeAll(async () => {
  const env = {
    DOMCHAIN_MAX_BODY_BYTES: '5000',
    DOMCHAIN_MAX_CHORE_SECONDS: '2',
    DOMCHAIN_MAX_QUEUE_LENGTH: '2',
    DOMCHAIN_MAX_SUBSCRIPTIONS: '2',
    DOMCHAIN_MAX_QUERY_TOKENS: '300',
    DOMCHAIN_MAX_RESPONSE_ITEMS: '100',
  };
  [server, tight] = await Promise.all([startServer(), startServer({ env, args: ['--workers', '0'] })]);
});

const exceeded = (limit) => ({ code: 'LIMIT_EXCEEDED', limit, message: expect.stringContaining(limit) });
const gzipBomb = () =>
  Buffer.concat(Array(300).fill(gzipSync(Buffer.alloc(2 ** 24, '1 2\n')))).toString('base64');

test.each([
  ['maxVertices', () => ({ text: 'p edge 2000000000 0' })],
  ['maxVertices', () => ({ text: ':~~~~~~~~' })],
  ['maxEdges', () => ({ family: 'complete(1000000)' })],
  ['maxUnpackedBytes', () => ({ base64: gzipBomb() })],
  ['maxNesting', () => ({ text: `graph [ ${'a [ '.repeat(500)}${'] '.repeat(500)} ]`, format: 'GML' })],
  ['maxLabelLength', () => ({ vertices: ['x'.repeat(1001)] })],
  ['maxLabelLength', () => ({ family: `path(${' '.repeat(1001)}3)` })],
  ['maxLabelLength', () => ({ name: 'x'.repeat(1001), vertices: [] })],
])('a graph past %s is refused', async (limit, input) => {
  await expect(server.createGraph(input())).rejects.toMatchObject(exceeded(limit));
});

const nest = (depth, size) =>
  `{ ${`runs(first: ${size}) { nodes { graph { `.repeat(depth)}id${' } } }'.repeat(depth)} }`;
const doubling = Array.from(
  { length: 40 },
  (_, i) => `fragment F${i} on Query { ...F${i + 1} ...F${i + 1} }`,
).join(' ');

describe.each([
  ['HTTP', (query, variables) => server.ask(query, variables)],
  [
    'the WebSocket',
    (query, variables) =>
      server.subscribe(query, variables).then(
        ([value]) => value,
        ([{ message, extensions }]) => Promise.reject({ message, ...extensions }),
      ),
  ],
])('on %s', (_, ask) => {
  test.each([
    ['maxPageSize', '{ runs(first: 1001) { totalCount } }'],
    ['maxQueryDepth', nest(6, 1)],
    ['maxQueryDepth', `{ graph(id: ${'['.repeat(50_000)}) { id } }`],
    ['maxQueryCost', nest(3, 100)],
    ['maxQueryCost', `query ($size: Int = 100) ${nest(3, '$size')}`],
    ['maxQueryCost', `{ ...F0 } ${doubling} fragment F40 on Query { __typename }`],
    ['maxQueryFields', `{ ${'__typename '.repeat(20_000)} }`],
    [
      'maxTimeLimitSeconds',
      'mutation { solve(input: { graph: { family: "petersen" }, problem: DOMINATION, timeLimitSeconds: 1e9 }) { id } }',
    ],
    [
      'maxWaitSeconds',
      'mutation { solve(input: { graph: { family: "petersen" }, problem: DOMINATION, waitSeconds: 1e9 }) { id } }',
    ],
  ])('an operation past %s is refused (%#)', async (limit, query) => {
    await expect(ask(query)).rejects.toMatchObject(exceeded(limit));
  });

  test('the cost follows the variables', async () => {
    const query = `query ($size: Int) ${nest(3, '$size')}`;
    await expect(ask(query, { size: 100 })).rejects.toMatchObject(exceeded('maxQueryCost'));
    expect(await ask(query, { size: 5 })).toEqual({ nodes: [] });
  });

  test('full introspection passes', async () => {
    const query = getIntrospectionQuery({
      specifiedByUrl: true,
      directiveIsRepeatable: true,
      inputValueDeprecation: true,
    });
    expect((await ask(query)).types.length).toBeGreaterThan(20);
  });
});

test('a body, a query or a response that is too large is refused', async () => {
  await expect(tight.createGraph({ text: '1 2\n'.repeat(2000) })).rejects.toMatchObject(
    exceeded('maxBodyBytes'),
  );
  await expect(tight.ask(`{ graph(id: [${'1 '.repeat(400)}]) { id } }`)).rejects.toMatchObject(
    exceeded('maxQueryTokens'),
  );
  await expect(tight.createGraph({ family: 'complete(20)' }, 'edges')).rejects.toMatchObject(
    exceeded('maxResponseItems'),
  );
});

test('a graph that takes too long to read and label is refused', async () => {
  await expect(tight.createGraph({ family: 'regular(1000000, 9)' })).rejects.toMatchObject(
    exceeded('maxChoreSeconds'),
  );
});

test('a full queue and a full connection refuse more, and take it again once there is room', async () => {
  const [first, second] = [await tight.solve(endless(1)), await tight.solve(endless(2))];
  await expect(tight.solve(endless(3))).rejects.toMatchObject(exceeded('maxQueueLength'));

  const socket = tight.socket();
  const follow = ({ id }) =>
    socket.iterate({ query: `subscription { runProgress(runId: "${id}") { status } }` });
  const streams = [follow(first), follow(second)];
  await Promise.all(streams.map((stream) => stream.next()));
  await expect(follow(second).next()).rejects.toMatchObject([{ extensions: { limit: 'maxSubscriptions' } }]);

  await tight.cancel(first.id);
  while (!(await streams[0].next()).done);
  const third = await tight.solve(endless(3));
  expect((await follow(third).next()).value.data.runProgress.status).toBe('QUEUED');
  await socket.dispose();
});

test("a graph's stored values cost nothing for its edges", async () => {
  const values = ['DOMINATION', 'INDEPENDENCE'].map(
    (name) => `${name}: bestSolution(problem: ${name}) { size }`,
  );
  const graph = await tight.createGraph({ family: 'complete(30)' }, values.join(' '));
  expect(graph).toEqual({ DOMINATION: null, INDEPENDENCE: null });
});

test('a full page of sweeps may have every distribution', async () => {
  const fields = [...'abcdefg'].map((alias) => `${alias}: distribution(problem: DOMINATION) { value count }`);
  expect(await server.ask(`{ sweeps(first: 1000) { nodes { ${fields.join(' ')} } } }`)).toEqual({
    nodes: [],
  });
});
