import { degree, type Graph, hasEdge } from '../../../graph/graph.js';
import { Random } from '../../../graph/random.js';

const SAMPLES = 100;

/** Whether two neighbours of a vertex are far likelier to be adjacent than any two, as in a geometric graph. */
export function isClustered(graph: Graph): boolean {
  const { vertexCount, offsets, adjacency } = graph;
  const random = new Random(1);
  const neighborOf = (v: number): number => adjacency[offsets[v] + random.below(degree(graph, v))];
  let triangles = 0;
  for (let sample = 0; sample < SAMPLES; sample++) {
    const v = random.below(vertexCount);
    if (degree(graph, v) > 1 && hasEdge(graph, neighborOf(v), neighborOf(v))) triangles++;
  }
  return triangles / SAMPLES > adjacency.length / vertexCount ** 2 + 0.15;
}
