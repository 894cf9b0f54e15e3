import type { Graph } from '../graph.js';

/**
 * The whole graph, renumbered so that order[i] becomes i: the vertex count, 1 and the colours or
 * else 0, then each vertex's degree and rising neighbours. Equal certificates prove an isomorphism.
 */
export function certificate(graph: Graph, order: Int32Array, colors?: Int32Array): Int32Array {
  const { vertexCount, offsets, adjacency } = graph;
  let length = colors ? 2 + vertexCount : 2;
  const words = new Int32Array(length + vertexCount + adjacency.length);
  words[0] = vertexCount;
  words[1] = colors ? 1 : 0;

  const nextInRow = new Int32Array(vertexCount);
  for (let i = 0; i < vertexCount; i++) {
    const v = order[i];
    if (colors) words[2 + i] = colors[v];
    words[length] = offsets[v + 1] - offsets[v];
    nextInRow[v] = length + 1;
    length += 1 + words[length];
  }
  for (let i = 0; i < vertexCount; i++) {
    const end = offsets[order[i] + 1];
    for (let at = offsets[order[i]]; at < end; at++) words[nextInRow[adjacency[at]]++] = i;
  }
  return words;
}

export function compareCertificates(first: Int32Array, second: Int32Array): number {
  if (first.length !== second.length) return first.length - second.length;
  for (let at = 0; at < first.length; at++) if (first[at] !== second[at]) return first[at] - second[at];
  return 0;
}
