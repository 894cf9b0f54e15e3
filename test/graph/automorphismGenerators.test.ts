import { automorphismGenerators } from '../../src/graph/canonical/automorphismGenerators.js';
import { createGraph } from '../../src/graph/createGraph.js';
import { hasEdge } from '../../src/graph/graph.js';
import { inducedSubgraph } from '../../src/graph/inducedSubgraph.js';
import { Random } from '../../src/graph/random.js';
import { referenceTable } from '../support/graphs.js';
import { cfiGraph, family, range, union } from '../support/symmetricGraphs.js';

function groupSize(graph, colors?) {
  const generators = automorphismGenerators(graph, colors);
  const identity = range(graph.vertexCount);
  const group = new Map([[identity.join(), identity]]);
  for (const element of group.values()) {
    for (const generator of generators) {
      const product = element.map((v) => generator[v]);
      group.set(product.join(), product);
    }
  }
  return group.size;
}

function countAutomorphisms(graph, colors, image = []) {
  const v = image.length;
  if (v === graph.vertexCount) return 1;
  const fits = (w) =>
    colors[w] === colors[v] &&
    image.every((x, u) => x !== w && hasEdge(graph, x, w) === hasEdge(graph, u, v));
  return range(graph.vertexCount)
    .filter(fits)
    .reduce((count, w) => count + countAutomorphisms(graph, colors, [...image, w]), 0);
}

test('they generate the whole group of every small graph, coloured or not', () => {
  const random = new Random(1);
  for (const { graph } of referenceTable('small-graphs')) {
    const palette = 1 + random.below(2);
    const colors = Int32Array.from(range(graph.vertexCount), () => random.below(palette));
    expect(groupSize(graph, colors)).toBe(countAutomorphisms(graph, colors));
  }
});

test.each([
  ['no vertices', createGraph(0, []), 1],
  ['the Petersen graph', family('petersen'), 120],
  ['a queen graph', family('queen(8)'), 8],
  ['a torus', family('torus(5, 6)'), 120],
  ['a hypercube', family('hypercube(5)'), 3840],
  ['three pentagons on a hub', union(Array(3).fill(family('cycle(5)')), { hub: true }), 48],
  ['a Cai-Fürer-Immerman graph', cfiGraph(family('complete(4)'), 1), 192],
])('the group of %s has the known size', (_, graph, size) => {
  expect(groupSize(graph)).toBe(size);
});

test('a short budget gives fewer of them, all true', () => {
  const graph = union([family('rook(5)'), family('rook(5)'), family('star(4)')]);
  const found = range(60).map((i) => automorphismGenerators(graph, undefined, 1000 * i));
  for (const image of found.flat()) expect(inducedSubgraph(graph, image)).toEqual(graph);
  expect(found[0]).toEqual([]);
  expect(new Set(found.map((generators) => generators.length)).size).toBeGreaterThan(3);
});
