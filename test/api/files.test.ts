import { gzipSync } from 'node:zlib';
import { formatNames } from '../../src/formats/formats.js';
import { samples } from '../formats/support.js';
import { startServer } from '../support/server.js';

const base64 = (content) => Buffer.from(content).toString('base64');
const triangleWithTail = { edges: ['ab', 'bc', 'ca', 'cd', 'de'].map((edge) => [...edge]) };

let server;
beforeAll(async () => (server = await startServer({ env: { DOMCHAIN_WORKERS: '1' } })));

test('a file in any format comes in as base64, and is named after its fileName', async () => {
  const { canonicalHash } = await server.createGraph(triangleWithTail, 'canonicalHash');
  for (const { name, text } of samples) {
    const graph = await server.createGraph({ base64: base64(text), fileName: name }, 'name canonicalHash');
    expect(graph).toEqual({ name, canonicalHash });
  }
});

test('base64 carries gzip and other encodings, and damage to it is refused', async () => {
  const packed = base64(gzipSync(Buffer.from('\ufeffSource;Target\r\nKöln;Łódź\r\n', 'utf16le')));
  expect(await server.createGraph({ base64: packed }, 'edges')).toEqual({ edges: [['Köln', 'Łódź']] });
  for (const damaged of [packed.slice(0, 40), 'not base64!']) {
    await expect(server.createGraph({ base64: damaged })).rejects.toMatchObject({ code: 'BAD_USER_INPUT' });
  }
});

test('a file that reads in two ways is refused until its name or format settles it', async () => {
  const matrix = '0 0\n0 0\n';
  await expect(server.createGraph({ text: matrix })).rejects.toThrow(/EDGE_LIST.* or .*ADJACENCY_MATRIX/);
  const count = async (input) => (await server.createGraph(input, 'vertexCount')).vertexCount;
  expect(await count({ text: matrix, fileName: 'empty.adj' })).toBe(2);
  expect(await count({ text: matrix, format: 'EDGE_LIST' })).toBe(1);
});

test('a family is built by name, and a wrong name lists the right ones', async () => {
  expect(await server.createGraph({ family: 'grid(3, 4)' }, 'name vertexCount edgeCount')).toEqual({
    name: 'grid(3, 4)',
    vertexCount: 12,
    edgeCount: 17,
  });
  await expect(server.createGraph({ family: 'gird(3)' })).rejects.toMatchObject({
    code: 'BAD_USER_INPUT',
    message: expect.stringMatching(/petersen/),
  });
});

test.each(formatNames)('a graph exported as %s comes back as the same graph', async (format) => {
  const vertices = ['__proto__', 'a "b"', '<c>', 'd,é', 'alone'];
  const edges = [1, 2, 3].map((v) => [vertices[v - 1], vertices[v]]);
  const original = await server.createGraph({ vertices, edges }, `canonicalHash export(format: ${format})`);
  const copy = await server.createGraph({ text: original.export, format }, 'canonicalHash vertices');
  expect(copy.canonicalHash).toBe(original.canonicalHash);
  const isNumbered = ['GRAPH6', 'SPARSE6', 'DIMACS', 'PACE', 'METIS', 'MATRIX_MARKET'].includes(format);
  expect(copy.vertices).toEqual(isNumbered ? vertices.map(() => expect.stringMatching(/^\d$/)) : vertices);
});

test('svgUrl serves the picture of svg, in which labels stay text and no script may run', async () => {
  const graph = { edges: [['<script>', 'b']] };
  const { solution } = await server.solve({ graph, problem: 'DOMINATION' }, 'solution { svg svgUrl }');
  expect(solution.svg).toContain('Domination number = 1');
  expect(solution.svg).not.toContain('<script');
  const response = await fetch(solution.svgUrl);
  expect(response.headers.get('content-type')).toContain('image/svg+xml');
  expect(response.headers.get('content-security-policy')).toContain("default-src 'none'");
  expect(await response.text()).toBe(solution.svg);
  expect((await fetch(new URL('/solutions/run_999-solution.svg', server.url))).status).toBe(404);
});

test('a graph that is too large to draw still has its solution', async () => {
  const { id } = await server.solve({ graph: { family: 'star(2500)' }, problem: 'DOMINATION' }, 'id');
  await expect(server.run(id, 'solution { svg }')).rejects.toMatchObject({ limit: 'maxPictureVertices' });
  const { solution } = await server.run(id, 'solution { size svgUrl }');
  expect([solution.size, (await fetch(solution.svgUrl)).status]).toEqual([1, 400]);
});

test('with a token, a link opens its own picture and no other', async () => {
  const guarded = await startServer({ env: { DOMCHAIN_TOKEN: 'open-sesame', DOMCHAIN_WORKERS: '1' } });
  const linkFor = async (problem) =>
    (await guarded.solve({ graph: { family: 'queen(3)' }, problem }, 'solution { svgUrl }')).solution.svgUrl;
  const [link, other] = [new URL(await linkFor('DOMINATION')), new URL(await linkFor('INDEPENDENCE'))];
  expect(link.href).not.toContain('open-sesame');
  const status = async (path, headers = {}) => (await fetch(link.origin + path, { headers })).status;
  expect(await status(link.pathname + link.search)).toBe(200);
  expect(await status(link.pathname)).toBe(401);
  expect(await status(other.pathname + link.search)).toBe(401);
  expect(await status(other.pathname, { authorization: 'Bearer open-sesame' })).toBe(200);
});
