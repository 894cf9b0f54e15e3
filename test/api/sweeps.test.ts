import { toGraph6 } from '../../src/formats/toGraph6.js';
import { toSparse6 } from '../../src/formats/toSparse6.js';
import { Random } from '../../src/graph/random.js';
import { problemNames, problems } from '../../src/problems/problems.js';
import { exhaustiveOptimum } from '../support/exhaustive.js';
import { randomGraph, referenceTable, shuffled } from '../support/graphs.js';
import { startServer } from '../support/server.js';
import { CHAIN, hardLine, sweepsOf } from '../support/sweeps.js';

const small = referenceTable('small-graphs').map(({ graph6 }) => graph6);
const random = new Random(6);

let server;
let sweeps;
beforeAll(async () => {
  server = await startServer({
    env: { DOMCHAIN_WORKERS: '1', DOMCHAIN_MAX_QUEUED_BATCHES: '2', DOMCHAIN_MAX_SWEEP_PART_GRAPHS: '2000' },
  });
  sweeps = sweepsOf(server);
});

const storedCounts = async () =>
  (await server.post('{ sweeps { totalCount } graphs { totalCount } runs { totalCount } }')).data;

describe('the graphs of a sweep', () => {
  test('are ordinary graphs with valid optimal solutions in their own labels, and make no run', async () => {
    const rows = [
      ...referenceTable('rare-graphs').slice(-12),
      ...referenceTable('medium-graphs').slice(0, 6),
    ];
    const lines = rows.map(({ graph }) => toGraph6(shuffled(random, graph)));
    const { runs } = await storedCounts();
    const sweep = await sweeps.complete(lines);
    expect(sweep).toMatchObject({ status: 'COMPLETED', finishedCount: rows.length, unprovedCount: 0 });
    expect((await storedCounts()).runs).toEqual(runs);

    const best = CHAIN.map(
      (problem) => `${problem}: bestSolution(problem: ${problem}) { size optimal vertices }`,
    );
    const { nodes } = await sweeps.search(
      { sweepId: sweep.id },
      `nodes { id sweepOffset sweep { id } export(format: GRAPH6) ${best.join(' ')} }`,
    );
    expect(nodes).toHaveLength(rows.length);
    for (const graph of nodes) {
      expect([graph.sweep.id, graph.export.trim()]).toEqual([sweep.id, lines[graph.sweepOffset]]);
      for (const problem of CHAIN) {
        const { vertices, ...solution } = graph[problem];
        expect(solution).toEqual({ size: rows[graph.sweepOffset][problems[problem].symbol], optimal: true });
        const verdict = await server.ask('query ($input: VerifyInput!) { verify(input: $input) { valid } }', {
          input: { graphId: graph.id, problem, vertices },
        });
        expect(verdict.valid).toBe(true);
      }
    }
  });

  test('get the capacity, which conditions take from the sweep', async () => {
    const graphs = Array.from({ length: 40 }, (_, index) => randomGraph(random, 1 + (index % 14), 0.3));
    const values = graphs.map((graph) =>
      exhaustiveOptimum('CAPACITATED_DOMINATION', {
        graph,
        capacities: new Int32Array(graph.vertexCount).fill(2),
      }),
    );
    const { id } = await sweeps.complete(graphs.map(toSparse6), { problems: problemNames, capacity: 2 });
    const { nodes } = await sweeps.search(
      { sweepId: id },
      'nodes { sweepOffset bestSolution(problem: CAPACITATED_DOMINATION) { size assignments { vertex } } }',
    );
    for (const { sweepOffset, bestSolution } of nodes) expect(bestSolution.size).toBe(values[sweepOffset]);

    const condition = { problem: 'CAPACITATED_DOMINATION', comparison: 'LE', value: 3 };
    expect(await sweeps.count({ sweepId: id, where: [condition] })).toBe(values.filter((v) => v <= 3).length);
    await expect(sweeps.count({ where: [condition] })).rejects.toThrow('needs a capacity');
    const run = await server.solve({
      graph: { text: toGraph6(shuffled(random, graphs[13])) },
      problem: 'CAPACITATED_DOMINATION',
      capacities: { default: 2 },
    });
    expect(run.cacheHit).toBe(true);
  });

  test('count once for each line, repeated, isomorphic or deleted', async () => {
    const { id } = await sweeps.complete(['>>graph6<<Bg\r', '', 'Bg', 'BW', '>>sparse6<<', ':Bd', '?', '']);
    const [graph] = (await sweeps.search({ sweepId: id }, 'nodes { id }')).nodes;
    await server.ask('mutation ($id: ID!) { deleteGraph(id: $id) }', { id: graph.id });
    expect(await sweeps.read(id)).toMatchObject({ graphCount: 5, finishedCount: 5 });
    expect(await sweeps.distribution(id, 'INDEPENDENCE')).toEqual([
      { value: 0, count: 1 },
      { value: 2, count: 4 },
    ]);
    expect(await sweeps.read(id, 'graphs { totalCount }')).toEqual({ graphs: { totalCount: 4 } });
  });

  test('may be sparse6 with no vertex, or with loops, of which they warn', async () => {
    const { id } = await sweeps.complete([':?', ':AN']);
    const { nodes } = await sweeps.search({ sweepId: id }, 'nodes { vertexCount warnings }');
    expect(nodes).toEqual([
      { vertexCount: 2, warnings: [expect.stringContaining('loop')] },
      { vertexCount: 0, warnings: [] },
    ]);
  });

  test('answer single runs from the cache, and take what single runs have found', async () => {
    const graph = randomGraph(random, 30, 0.2);
    const relabelled = () => toGraph6(shuffled(random, graph));
    await sweeps.complete([relabelled()], { problems: ['INDEPENDENCE'] });
    expect(await server.solve({ graph: { text: relabelled() }, problem: 'INDEPENDENCE' })).toMatchObject({
      cacheHit: true,
    });

    const { solution } = await server.solve({ graph: { text: relabelled() }, problem: 'UPPER_IRREDUNDANCE' });
    const { id } = await sweeps.complete([relabelled()], {
      problems: ['UPPER_IRREDUNDANCE'],
      timeLimitSeconds: 1e-9,
    });
    expect(await sweeps.distribution(id, 'UPPER_IRREDUNDANCE')).toEqual([{ value: solution.size, count: 1 }]);
  });
});

describe('bad input', () => {
  test.each([
    [['Bg', '', 'B g'], {}, 'BAD_USER_INPUT', /^Line 3: /],
    [[...small, 'Bgg'], {}, 'BAD_USER_INPUT', /^Line 1253: Expected 2 characters/],
    [['&B??'], {}, 'BAD_USER_INPUT', /digraph6/],
    [[' '], {}, 'BAD_USER_INPUT', /no graph/],
    [['Bg'], { problems: [] }, 'BAD_USER_INPUT', /at least one problem/],
    [['Bg'], { problems: ['CAPACITATED_DOMINATION'] }, 'BAD_USER_INPUT', /needs a capacity/],
    [['Bg'], { capacity: -1 }, 'BAD_USER_INPUT', /negative/],
    [['Bg'], { timeLimitSeconds: 0 }, 'BAD_USER_INPUT', /above 0/],
    [['Bg'], { name: 'a\0' }, 'BAD_USER_INPUT', /NUL/],
    [[':~~~~~~~~'], {}, 'LIMIT_EXCEEDED', /maxVertices/],
    [Array(300).fill(':~}~~'), {}, 'LIMIT_EXCEEDED', /maxSweepPartVertices/],
    [[...small, ...small], {}, 'LIMIT_EXCEEDED', /maxSweepPartGraphs/],
  ])('is refused, and stores nothing (%#)', async (lines, input, code, message) => {
    const before = await storedCounts();
    await expect(sweeps.start(lines, input)).rejects.toMatchObject({
      code,
      message: expect.stringMatching(message),
    });
    expect(await storedCounts()).toEqual(before);
  });

  test('names a sweep that does not exist', async () => {
    expect(await sweeps.read('sweep_999')).toBeNull();
    expect(await sweeps.count({ sweepId: 'nonsense' })).toBe(0);
    await expect(sweeps.cancel('sweep_999')).rejects.toMatchObject({ code: 'NOT_FOUND' });
    await expect(sweeps.extend('graph_1', ['Bg'], 0)).rejects.toMatchObject({ code: 'NOT_FOUND' });
  });

  test.each([
    [{}, /either value or otherProblem/],
    [{ value: 1, otherProblem: 'INDEPENDENCE' }, /not both/],
    [{ value: 1, otherFactor: 2 }, /otherFactor needs/],
    [{ otherProblem: 'CAPACITATED_DOMINATION', capacity: -2 }, /negative/],
  ])('is a condition with %j', async (rest, message) => {
    const where = [{ problem: 'DOMINATION', comparison: 'EQ', ...rest }];
    await expect(sweeps.count({ where })).rejects.toThrow(message);
  });
});

describe('a sweep in parts', () => {
  test('adds nothing twice, however calls are retried, overlap or race', async () => {
    const { id } = await sweeps.start(small.slice(0, 10), { keepOpen: true });
    expect(await sweeps.when(id, (sweep) => sweep.finishedCount === 10)).toMatchObject({ status: 'RUNNING' });
    await Promise.all([20, 20, 30, 20].map((end) => sweeps.extend(id, small.slice(10, end), 10, true)));
    expect(await sweeps.extend(id, small.slice(25, 40), 25, true)).toMatchObject({ graphCount: 40 });
    expect(await sweeps.extend(id, small.slice(0, 10), 0)).toMatchObject({ graphCount: 40, isOpen: true });
    await sweeps.extend(id, small.slice(40, 50), 40);
    await sweeps.ended(id);
    expect(await sweeps.extend(id, small.slice(40, 50), 40)).toMatchObject({
      status: 'COMPLETED',
      finishedCount: 50,
    });

    const { nodes } = await sweeps.search({ sweepId: id }, 'nodes { sweepOffset export(format: GRAPH6) }');
    nodes.sort((a, b) => a.sweepOffset - b.sweepOffset);
    expect(nodes.map((graph) => graph.export.trim())).toEqual(small.slice(0, 50));
  });

  test('refuses a gap, other graphs at an old offset, a bad line, and more after its last part', async () => {
    const { id } = await sweeps.start([], { keepOpen: true });
    await sweeps.extend(id, ['Bg', 'Bw'], 0, true);
    await expect(sweeps.extend(id, ['Bg'], 3)).rejects.toThrow('which is 2, but is 3');
    await expect(sweeps.extend(id, ['Bg'], -1)).rejects.toThrow('but is -1');
    await expect(sweeps.extend(id, ['A_', 'A?'], 0)).rejects.toThrow('Other graphs were sent at offset 0');
    await expect(sweeps.extend(id, ['A_', '!'], 2)).rejects.toMatchObject({ line: 2 });
    await sweeps.when(id, (sweep) => sweep.finishedCount === 2);
    expect(await sweeps.extend(id, [], 2)).toMatchObject({ status: 'COMPLETED', graphCount: 2 });
    await expect(sweeps.extend(id, ['Bg'], 2)).rejects.toThrow('takes no more graphs');
    expect(await sweeps.cancel(id)).toMatchObject({ status: 'COMPLETED' });
  });
});

test('a long sweep takes turns with a later one', async () => {
  const text = Array(200)
    .fill(toGraph6(randomGraph(random, 32, 0.9)))
    .join('\n');
  const { data } = await server.post(
    `mutation ($text: String!) {
      long: startSweep(input: { text: $text, problems: INDEPENDENCE }) { id }
      short: startSweep(input: { text: "Bg", problems: INDEPENDENCE }) { id } }`,
    { text },
  );
  await sweeps.ended(data.long.id);
  const [long, short] = await Promise.all(
    [data.long, data.short].map(({ id }) => sweeps.read(id, 'finishedAt')),
  );
  expect(Date.parse(short.finishedAt)).toBeLessThan(Date.parse(long.finishedAt));

  const { nodes } = await sweeps.search({ sweepId: data.long.id }, 'nodes { canonicalHash createdAt }', {
    first: 1,
  });
  const [{ canonicalHash, createdAt }] = nodes;
  expect(Date.parse(createdAt)).toBeGreaterThan(Date.parse(short.finishedAt));
  expect(Date.parse(createdAt)).toBeLessThanOrEqual(Date.parse(long.finishedAt));
  expect(await sweeps.count({ canonicalHash, sweepId: data.long.id })).toBe(200);
  expect(await sweeps.count({ canonicalHash, sweepId: data.short.id })).toBe(0);
});

describe('a hard graph', () => {
  const problems = ['UPPER_IRREDUNDANCE'];

  test('holds up neither other graphs nor single runs, and stops when the sweep is cancelled', async () => {
    const lines = [hardLine(1), ...small.slice(0, 600)];
    const { id } = await sweeps.start(lines, { problems, timeLimitSeconds: 600 });
    const events = server.subscribe(
      'subscription ($id: ID!) { sweepProgress(sweepId: $id) { status finishedCount } }',
      { id },
    );
    await sweeps.when(id, (sweep) => sweep.finishedCount === 600);
    expect(await server.solve({ graph: { family: 'queen(5)' }, problem: 'DOMINATION' })).toMatchObject({
      status: 'COMPLETED',
    });

    expect(await sweeps.cancel(id)).toMatchObject({ status: 'CANCELLED', finishedCount: 600, isOpen: false });
    const counts = (await events).map((event) => event.finishedCount);
    expect(counts).toEqual(counts.toSorted((a, b) => a - b));
    expect((await events).at(-1)).toEqual({ status: 'CANCELLED', finishedCount: 600 });
    expect(await sweeps.count({ sweepId: id })).toBe(601);
  });

  test('is finished at its time limit, with a solution that no distribution or condition counts', async () => {
    const sweep = await sweeps.complete([hardLine(2), 'Bg'], { problems, timeLimitSeconds: 0.25 });
    expect(sweep).toMatchObject({ status: 'COMPLETED', finishedCount: 2, unprovedCount: 1 });
    expect(await sweeps.distribution(sweep.id, problems[0])).toEqual([{ value: 2, count: 1 }]);
    const where = [{ problem: problems[0], comparison: 'NE', value: 0 }];
    expect(await sweeps.count({ sweepId: sweep.id, where })).toBe(1);
    const { nodes } = await sweeps.search(
      { sweepId: sweep.id, vertexCount: { min: 4 } },
      'nodes { bestSolution(problem: UPPER_IRREDUNDANCE) { optimal } }',
    );
    expect(nodes).toEqual([{ bestSolution: { optimal: false } }]);
  });
});
