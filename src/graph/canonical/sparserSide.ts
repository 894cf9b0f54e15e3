import type { Graph } from '../graph.js';

/** Up to this size, making the complement costs more than it saves. */
const SMALL_GRAPH = 32;

/** A graph and its complement have the same isomorphisms, and the sparser is quicker to search. */
export function sparserSide(graph: Graph): Graph {
  const { vertexCount, offsets, adjacency } = graph;
  const missing = vertexCount * (vertexCount - 1) - adjacency.length;
  if (vertexCount <= SMALL_GRAPH || missing >= adjacency.length) return graph;

  const complement = {
    vertexCount,
    offsets: new Int32Array(vertexCount + 1),
    adjacency: new Int32Array(missing),
  };
  for (let u = 0, length = 0; u < vertexCount; u++) {
    for (let v = 0, at = offsets[u]; v < vertexCount; v++) {
      if (at < offsets[u + 1] && adjacency[at] === v) at++;
      else if (v !== u) complement.adjacency[length++] = v;
    }
    complement.offsets[u + 1] = length;
  }
  return complement;
}
