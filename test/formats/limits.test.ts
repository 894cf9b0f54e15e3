import { gzipSync } from 'node:zlib';
import { formatNames } from '../../src/formats/formats.js';
import { graphFromLists } from '../../src/formats/graphFromLists.js';
import { writeGraph } from '../../src/formats/writeGraph.js';
import { defaultInputLimits } from '../../src/graph/inputLimits.js';
import { errorOf, read, samples } from './support.js';

const exceeds = (limit) => ({ code: 'LIMIT_EXCEEDED', limit, message: expect.stringContaining(limit) });
const manyNodes = (prefix) => `{${Array.from({ length: 3000 }, (_, i) => prefix + i).join(' ')}}`;

test.each([
  ['a DIMACS header', 'p edge 2000000000 0', 'maxVertices'],
  ['a PACE header', 'p ds 10 2000000000\n1 2\n', 'maxEdges'],
  ['a sparse6 header', ':~~~~~~~~', 'maxVertices'],
  ['a graph6 header', '~~~~~~~~', 'maxVertices'],
  ['a METIS header', '2000000000 1\n2\n1\n', 'maxVertices'],
  ['a Pajek header', '*Vertices 2000000000\n', 'maxVertices'],
  [
    'a Matrix Market header',
    '%%MatrixMarket matrix coordinate pattern general\n9 9 2000000000\n',
    'maxEdges',
  ],
  ['DOT subgraphs that multiply', `graph { ${manyNodes('a')} -- ${manyNodes('b')} }`, 'maxEdges'],
  ['nested DOT', `graph ${'{'.repeat(100_000)}`, 'maxNesting'],
  ['nested GML', `graph [ ${'a [ '.repeat(100_000)}`, 'maxNesting'],
  ['nested XML', `<graphml>${'<a>'.repeat(100_000)}`, 'maxNesting'],
  ['nested JSON', `{"nodes": ${'['.repeat(100_000)}`, 'maxNesting'],
  ['a long id', `a ${'b'.repeat(100_000)}`, 'maxLabelLength'],
  ['a long label', `graph [ node [ id 1 label "${'b'.repeat(100_000)}" ] ]`, 'maxLabelLength'],
])('%s passes a limit', (_, text, limit) => {
  expect(errorOf(() => read(text))).toEqual(exceeds(limit));
});

test('a small gzip file may not unpack beyond the limit', () => {
  const bomb = Buffer.concat(Array(256).fill(gzipSync(Buffer.alloc(2 ** 20, '1 2\n'))));
  for (const maxUnpackedBytes of [2 ** 19, 2 ** 23]) {
    expect(errorOf(() => read(bomb, {}, { maxUnpackedBytes }))).toEqual(exceeds('maxUnpackedBytes'));
  }
});

test.each(formatNames)('%s takes a graph at the limits, and none beyond', (format) => {
  const text = writeGraph(read(samples[0].text), format);
  expect(read(text, {}, { maxVertices: 5, maxEdges: 5 }).labels).toHaveLength(5);
  expect(errorOf(() => read(text, {}, { maxVertices: 4 }))).toEqual(exceeds('maxVertices'));
  expect(errorOf(() => read(text, {}, { maxEdges: 4 }))).toEqual(exceeds('maxEdges'));
});

test('lists are held to the limits too', () => {
  const limits = { ...defaultInputLimits, maxVertices: 1 };
  expect(errorOf(() => graphFromLists(undefined, [['a', 'b']], limits))).toEqual(exceeds('maxVertices'));
});

test.each(['GRAPH6', 'ADJACENCY_MATRIX'])('a large graph is not written as %s', (format) => {
  expect(errorOf(() => writeGraph(read('p ds 50000 0'), format))).toEqual(exceeds('maxUnpackedBytes'));
});
