import { type Graph, hasEdge } from '../graph.js';
import { Effort } from './effort.js';
import { searchLabelling } from './searchLabelling.js';

/** Some tens of milliseconds. */
const DEFAULT_BUDGET = 5_000_000;

/**
 * Automorphisms that keep the colours, each as the image of every vertex. They generate the whole
 * group unless the budget, in steps, runs out; it also bounds the total length of the arrays.
 */
export function automorphismGenerators(
  graph: Graph,
  colors?: Int32Array,
  budget = DEFAULT_BUDGET,
): Int32Array[] {
  const { symmetries } = searchLabelling(graph, colors, new Effort(budget, true));
  const identity = new Int32Array(graph.vertexCount).map((_, v) => v);
  return symmetries.slice(0, budget / graph.vertexCount).map((pairs) => {
    const image = identity.slice();
    for (let at = 0; at < pairs.length; at += 2) image[pairs[at]] = pairs[at + 1];
    // Solvers prune by these, so a wrong one would be a wrong optimum.
    if (!isAutomorphism(graph, colors, image)) throw new Error('The search gave a false automorphism.');
    return image;
  });
}

function isAutomorphism(graph: Graph, colors: Int32Array | undefined, image: Int32Array): boolean {
  const { vertexCount, offsets, adjacency } = graph;
  const isTaken = new Uint8Array(vertexCount);
  for (let v = 0; v < vertexCount; v++) {
    if (isTaken[image[v]]++) return false;
    if (image[v] === v) continue;
    if (colors && colors[image[v]] !== colors[v]) return false;
    for (let at = offsets[v]; at < offsets[v + 1]; at++) {
      if (!hasEdge(graph, image[v], image[adjacency[at]])) return false;
    }
  }
  return true;
}
