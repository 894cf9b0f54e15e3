import type { Graph } from './graph.js';

/** One more than each vertex's place in the subgraph being built. All zeros between calls. */
let places = new Int32Array(0);

/**
 * The subgraph whose vertex i is vertices[i]. With all the vertices, this renumbers the graph.
 * The cost depends on those vertices alone, so it suits many small pieces of a large graph.
 */
export function inducedSubgraph(graph: Graph, vertices: ArrayLike<number>): Graph {
  if (places.length < graph.vertexCount) places = new Int32Array(graph.vertexCount);
  const vertexCount = vertices.length;
  for (let i = 0; i < vertexCount; i++) places[vertices[i]] = i + 1;

  const offsets = new Int32Array(vertexCount + 1);
  let end = 0;
  for (let i = 0; i < vertexCount; i++) {
    offsets[i + 1] = end;
    for (let at = graph.offsets[vertices[i]]; at < graph.offsets[vertices[i] + 1]; at++) {
      if (places[graph.adjacency[at]] > 0) end++;
    }
  }

  // Each offsets[j + 1] moves from the start of row j to its end, as the row is filled in rising order.
  const adjacency = new Int32Array(end);
  for (let i = 0; i < vertexCount; i++) {
    for (let at = graph.offsets[vertices[i]]; at < graph.offsets[vertices[i] + 1]; at++) {
      const place = places[graph.adjacency[at]];
      if (place > 0) adjacency[offsets[place]++] = i;
    }
  }

  for (let i = 0; i < vertexCount; i++) places[vertices[i]] = 0;
  return { vertexCount, offsets, adjacency };
}
