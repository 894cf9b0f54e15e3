import { graphFromEnds } from './createGraph.js';
import type { Graph } from './graph.js';

/**
 * The subgraph whose vertex i is vertices[i]. With all the vertices, this renumbers the graph.
 * The cost depends on those vertices alone, so it suits many small pieces of a large graph.
 */
export function inducedSubgraph({ offsets, adjacency }: Graph, vertices: ArrayLike<number>): Graph {
  const position = new Map<number, number>();
  for (let i = 0; i < vertices.length; i++) position.set(vertices[i], i);
  const ends: number[] = [];
  for (let i = 0; i < vertices.length; i++) {
    for (let at = offsets[vertices[i]]; at < offsets[vertices[i] + 1]; at++) {
      const j = position.get(adjacency[at]);
      if (j !== undefined && j > i) ends.push(i, j);
    }
  }
  return graphFromEnds(vertices.length, ends);
}
