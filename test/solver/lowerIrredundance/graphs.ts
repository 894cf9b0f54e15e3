import { components } from '../../../src/graph/components.js';
import { createGraph } from '../../../src/graph/createGraph.js';
import { forEachEdge } from '../../../src/graph/graph.js';
import { inducedSubgraph } from '../../../src/graph/inducedSubgraph.js';
import { referenceTable, shuffled } from '../../support/graphs.js';

export const largestComponent = (graph) =>
  inducedSubgraph(graph, components(graph).sort((a, b) => b.length - a.length)[0]);

export function edgesOf(graph, offset = 0) {
  const edges = [];
  forEachEdge(graph, (u, v) => edges.push([u + offset, v + offset]));
  return edges;
}

/** A triangle with two legs of two edges: the smallest graph with ir below gamma. */
const triangleWithLegs = createGraph(7, [
  [0, 1],
  [0, 2],
  [1, 2],
  [1, 3],
  [3, 4],
  [2, 5],
  [5, 6],
]);

const seeds = [
  triangleWithLegs,
  ...referenceTable('rare-graphs')
    .filter(({ ir, gamma }) => ir < gamma)
    .map(({ graph }) => graph),
];

/** Graphs with ir below gamma, chained together and then changed a little. Random graphs seldom have that gap. */
export function gappedGraph(random, pieces, changes) {
  let vertexCount = 0;
  const edges = [];
  for (let piece = 0; piece < pieces; piece++) {
    const seed = random.below(2) === 0 ? triangleWithLegs : seeds[random.below(seeds.length)];
    edges.push(...edgesOf(seed, vertexCount));
    if (piece > 0) edges.push([random.below(vertexCount), vertexCount + random.below(seed.vertexCount)]);
    vertexCount += seed.vertexCount;
  }
  for (let change = 0; change < changes; change++) {
    const v = random.below(vertexCount);
    const kind = random.below(4);
    if (kind === 0) edges.push([v, random.below(vertexCount)]);
    else if (kind === 1) edges.push([v, vertexCount++]);
    else {
      const twin = vertexCount++;
      edges.push(...edges.filter((edge) => edge.includes(v)).map(([a, b]) => [a + b - v, twin]));
      if (kind === 2) edges.push([v, twin]);
    }
  }
  return shuffled(random, largestComponent(createGraph(vertexCount, edges)));
}
