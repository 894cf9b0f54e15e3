import { createHash } from 'node:crypto';
import { canonicalForm } from '../../src/graph/canonical/canonicalForm.js';
import { createGraph } from '../../src/graph/createGraph.js';
import { inducedSubgraph } from '../../src/graph/inducedSubgraph.js';
import { Random } from '../../src/graph/random.js';
import { randomGraph, referenceTable, shuffled } from '../support/graphs.js';
import {
  cfiGraph,
  complement,
  family,
  latinSquareGraph,
  nestedGraph,
  paleyGraph,
  randomLatinSquare,
  range,
  union,
} from '../support/symmetricGraphs.js';

const hashOf = (graph, colors?) => canonicalForm(graph, colors).hash;

/** The graph and its colours in canonical numbering, by other code than the certificate's. */
function renumbered(graph, colors, order) {
  const { offsets, adjacency } = inducedSubgraph(graph, order);
  return [offsets, adjacency, colors ? order.map((v) => colors[v]) : []].join(';');
}

function expectSameFormWhenShuffled(random, graph, colors?, budget?) {
  const form = canonicalForm(graph, colors, budget);
  const permutation = random.permutation(graph.vertexCount);
  const other = inducedSubgraph(graph, permutation);
  const otherColors = colors && permutation.map((v) => colors[v]);
  const otherForm = canonicalForm(other, otherColors, budget);
  expect([form.complete, otherForm.complete, otherForm.hash]).toEqual([true, true, form.hash]);
  expect(new Set(form.order).size).toBe(graph.vertexCount);
  expect(renumbered(other, otherColors, otherForm.order)).toBe(renumbered(graph, colors, form.order));
  return form.hash;
}

test.each(['small-graphs', 'look-alikes'])(
  'the %s keep their hashes when shuffled, and share none',
  (name) => {
    const random = new Random(1);
    const hashes = referenceTable(name).map(({ graph }) => expectSameFormWhenShuffled(random, graph));
    expect(new Set(hashes).size).toBe(hashes.length);
  },
);

test('graphs made of repeated pieces keep their hashes, with or without colours', () => {
  const random = new Random(2);
  for (let round = 0; round < 400; round++) {
    const graph = nestedGraph(random, 3);
    const colors = Int32Array.from(range(graph.vertexCount), () => (random.below(12) === 0 ? 7 : 3));
    expectSameFormWhenShuffled(random, graph, round % 2 ? colors : undefined);
  }
});

describe('a tenth of the budget is enough for', () => {
  const copies = (count, spec) => Array(count).fill(family(spec));
  const cyclicSquare = range(10).map((row) => range(10).map((column) => (row + column) % 10));
  test.each([
    ...['regular(500, 3)', 'regular(500, 20)', 'grid(20, 25)', 'torus(22)', 'hypercube(9)', 'rook(12)'],
    ...['path(20000)', 'cycle(20000)', 'star(20000)', 'tree(20000)', 'gnp(20000, 0.0001)', 'complete(300)'],
  ])('%s', (spec) => {
    expectSameFormWhenShuffled(new Random(3), family(spec), undefined, 20_000_000);
  });

  test.each([
    ['a Paley graph', () => paleyGraph(101)],
    ['a random Latin square', () => latinSquareGraph(randomLatinSquare(new Random(4), 10))],
    ['a cyclic Latin square', () => latinSquareGraph(cyclicSquare)],
    ['2,000 Petersen graphs', () => union(copies(2000, 'petersen'))],
    ['2,000 pentagons on a hub', () => union(copies(2000, 'cycle(5)'), { hub: true })],
    ['the complement of 100 pentagons', () => complement(union(copies(100, 'cycle(5)')))],
  ])('%s', (_, build) => {
    expectSameFormWhenShuffled(new Random(5), build(), undefined, 20_000_000);
  });
});

test.each(['petersen', 'regular(12, 3)', 'moebiusLadder(8)'])(
  'Cai-Fürer-Immerman graphs over %s are told apart by the parity of their twists',
  (spec) => {
    const random = new Random(6);
    const hashes = range(4).map((twists) =>
      expectSameFormWhenShuffled(random, cfiGraph(family(spec), twists)),
    );
    expect(hashes.map((hash) => hashes.indexOf(hash))).toEqual([0, 1, 0, 1]);
  },
);

test('the values of the colours count, and so does having none', () => {
  const colorings = [undefined, [0, 0, 0], [1, 1, 1], [1, 2, 1], [1, 3, 1], [2, 1, 1], [-1, 2 ** 31 - 1, -1]];
  const hashes = colorings.map((colors) => hashOf(family('path(3)'), colors && Int32Array.from(colors)));
  expect(new Set(hashes).size).toBe(colorings.length);
  expect(hashOf(createGraph(0, []), new Int32Array(0))).not.toBe(hashOf(createGraph(0, [])));
});

test('the colourings of a hexagon in three colours fall into the 92 bracelets', () => {
  const colorings = range(3 ** 6).map((code) => Int32Array.from(range(6), (v) => (code / 3 ** v) % 3));
  expect(new Set(colorings.map((colors) => hashOf(family('cycle(6)'), colors))).size).toBe(92);
});

describe('past the budget', () => {
  const graph = union([family('petersen'), family('torus(4)')]);

  test('the hash is that of the graph as labelled, in its own namespace', () => {
    const form = canonicalForm(graph, undefined, 0);
    expect(form).toEqual({
      hash: expect.stringMatching(/^l1-/),
      order: Int32Array.from(range(26)),
      complete: false,
    });
    expect(canonicalForm(graph, undefined, 100).hash).toBe(form.hash);
    expect(canonicalForm(graph, new Int32Array(26), 0).hash).not.toBe(form.hash);
    expect(canonicalForm(shuffled(new Random(7), graph), undefined, 0).hash).not.toBe(form.hash);
  });

  test('a search cut short at any point never passes for complete', () => {
    const hashes = range(300).map((i) => canonicalForm(graph, undefined, 50 * i).hash);
    expect([...new Set(hashes)]).toEqual([canonicalForm(graph, undefined, 0).hash, hashOf(graph)]);
  });
});

// Stores hold these. If one changes, the form needs a new version.
describe('hashes stay the same from release to release', () => {
  test('for single graphs', () => {
    expect({
      empty: hashOf(createGraph(0, [])),
      petersen: hashOf(family('petersen')),
      queen: hashOf(family('queen(8)')),
      colored: hashOf(family('cycle(6)'), Int32Array.of(1, 2, 2, 1, 2, 2)),
      asLabelled: canonicalForm(family('petersen'), undefined, 0).hash,
    }).toMatchInlineSnapshot(`
     {
       "asLabelled": "l1-MZSpggn0r8B3sKgX-jyhUjm3pssOToOZBJDAtnwhHXQ",
       "colored": "c1-zp68y-BadCqVZHFKzH1ihrxeABKE9ajRj73V5a6UI8s",
       "empty": "c1-r1Vw9aGBC3r3jK9LxwpmDw31HkK6-R1N5bIyjeDoPfw",
       "petersen": "c1--4IN__uBaLf5iOKOmrIKqqQp2NWHdTsrINa4TwlNBU8",
       "queen": "c1-2f5PIGPL48K6CDM1LIsSm7A2rM3K_9_03UA-pD0P_Xs",
     }
    `);
  });

  test('for graphs that use every rule of the search', () => {
    const random = new Random(8);
    const graphs = [
      ...referenceTable('look-alikes').map(({ graph }) => graph),
      ...range(100).map(() => nestedGraph(random, 3)),
      ...range(20).map((i) => randomGraph(random, 20 + i, i / 20)),
      ...range(20).map((i) => family(`regular(40, ${2 * i})`)),
    ];
    const digest = createHash('sha256').update(graphs.map((graph) => hashOf(graph)).join());
    expect(digest.digest('hex')).toMatchInlineSnapshot(
      `"b12032e094d31099cf548166ab5d5eba0c54e31bf2775022e630bcceb4491275"`,
    );
  });
});
