import type { Graph } from '../../../graph/graph.js';

/** The mean fraction of the vertices that are next to a vertex. */
export function density({ vertexCount, adjacency }: Graph): number {
  return adjacency.length / vertexCount ** 2;
}
