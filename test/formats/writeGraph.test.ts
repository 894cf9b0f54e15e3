import { formatNames } from '../../src/formats/formats.js';
import { numberedLabels } from '../../src/formats/graphBuilder.js';
import { graphFromLists } from '../../src/formats/graphFromLists.js';
import { readGraphLine } from '../../src/formats/readGraphLine.js';
import { toGraph6 } from '../../src/formats/toGraph6.js';
import { toSparse6 } from '../../src/formats/toSparse6.js';
import { writeGraph } from '../../src/formats/writeGraph.js';
import { defaultInputLimits } from '../../src/graph/inputLimits.js';
import { Random } from '../../src/graph/random.js';
import { randomGraph, referenceTable } from '../support/graphs.js';
import { outline, read } from './support.js';

const firstNumber = { GRAPH6: 0, SPARSE6: 0, DIMACS: 1, PACE: 1, METIS: 1, MATRIX_MARKET: 1 };
const holdCapacities = ['GML', 'GRAPHML', 'DOT', 'PAJEK', 'NODE_LINK_JSON'];

const awkwardLabels = [
  ...'0 1 2 -1 1.0 007 NaN true - a c e p ds edge graph node source target from to __proto__ Bühl 北京 🙂'.split(
    ' ',
  ),
  ...`#a %b //c /* *Vertices sep=; =1+1 +x -x @x '=x ' " "" \\ \\N a\\ \\" &amp; &#10; <b> ]]> { } {} [ ( , ; |`.split(
    ' ',
  ),
  ...[
    ' ',
    ' a ',
    'a b',
    'a,b',
    'a\tb',
    'a\nb',
    'a\r\nb',
    'a\rb',
    '\n# x\n',
    '\n*Vertices 1\n',
    '\nfrom;to\n',
    '(0, 1)',
    '\uFEFF',
    '\u2028',
  ],
];

function expectRoundTrip(original, format) {
  const text = writeGraph(original, format);
  const labels =
    format in firstNumber ? numberedLabels(original.labels.length, firstNumber[format]) : original.labels;
  for (const options of [{}, { format }]) {
    const result = read(text, options);
    expect([text, outline(result), result.warnings]).toEqual([text, outline({ ...original, labels }), []]);
    if (format !== 'EDGE_LIST') expect(result.labels).toEqual(labels);
    if (holdCapacities.includes(format)) expect(result.capacities).toEqual(original.capacities);
  }
}

describe.each(formatNames)('%s', (format) => {
  test('gives back every graph of up to five vertices', () => {
    const small = referenceTable('small-graphs').filter(({ graph }) => graph.vertexCount <= 5);
    for (const { graph } of [read('?'), ...small]) {
      for (const first of [0, 1])
        expectRoundTrip({ graph, labels: numberedLabels(graph.vertexCount, first) }, format);
    }
  });

  test('gives back awkward labels and capacities where it holds them', () => {
    const random = new Random(1);
    for (let round = 0; round < 150; round++) {
      const graph = randomGraph(random, 1 + random.below(round < 5 ? 70 : 5), 0.6);
      const order = random.permutation(awkwardLabels.length).slice(0, graph.vertexCount);
      const labels = Array.from(order, (index) => awkwardLabels[index]);
      expectRoundTrip({ graph, labels, capacities: order.map((_, v) => ((v + 1) % 4) - 1) }, format);
    }
  });
});

test.each(['EDGE_LIST', 'ADJACENCY_MATRIX', 'GRAPHML', 'DOT', 'NODE_LINK_JSON'])(
  '%s holds the empty label',
  (format) => {
    expectRoundTrip(graphFromLists(undefined, [['', '\\']], defaultInputLimits), format);
  },
);

test.each(['EDGE_LIST', 'ADJACENCY_MATRIX'])('no cell of %s starts a formula', (format) => {
  const graph = graphFromLists(
    ['=A1', '+A1', '-A1', '@A1', 'x,=A1'],
    [
      ['=A1', '+A1'],
      ['-A1', '@A1'],
    ],
    defaultInputLimits,
  );
  const cells = writeGraph(graph, format).match(/"[^"]*"|[^,\n]+/g);
  expect(cells.filter((cell) => /^"?[=+\-@]/.test(cell))).toEqual([]);
});

test('GraphML refuses a label that XML cannot hold', () => {
  expect(() => writeGraph(read('a\x01 b'), 'GRAPHML')).toThrow(/control character/);
});

describe('one line of graph6 or sparse6', () => {
  test('agrees with the reference table', () => {
    for (const { graph, graph6 } of referenceTable('small-graphs')) {
      expect(toGraph6(graph)).toBe(graph6);
      expect(readGraphLine(graph6, 1, defaultInputLimits)).toEqual(graph);
      expect(readGraphLine(`>>sparse6<<${toSparse6(graph)}\r`, 1, defaultInputLimits)).toEqual(graph);
    }
  });

  test.each([62, 63, 258_047, 258_048])('holds %i vertices', (count) => {
    const { graph } = read(`p ds ${count} 1\n1 ${count}\n`);
    const { vertexCount, adjacency } = readGraphLine(toSparse6(graph), 1, defaultInputLimits);
    expect([vertexCount, ...adjacency]).toEqual([count, count - 1, 0]);
  });

  test('names its line when it is refused', () => {
    expect(() => readGraphLine('', 7, defaultInputLimits)).toThrow(/^Line 7: /);
  });
});
