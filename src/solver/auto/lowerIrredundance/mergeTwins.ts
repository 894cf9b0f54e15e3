import { degree, type Graph, hasEdge, neighbors } from '../../../graph/graph.js';
import { inducedSubgraph } from '../../../graph/inducedSubgraph.js';
import { Random } from '../../../graph/random.js';
import type { Reduction } from '../engine.js';

/**
 * Keeps one of each set of vertices with the same closed neighbourhood. An irredundant set holds one of them
 * at most, and any would do. They are dominated, private and addable together, so the others decide nothing.
 */
export function mergeTwins(graph: Graph): Reduction | undefined {
  const { vertexCount, offsets, adjacency } = graph;
  const random = new Random(1);
  const codes = new Int32Array(vertexCount).map(() => random.below(2 ** 30));
  const firstWithHash = new Map<number, number>();
  const kept: number[] = [];
  for (let v = 0; v < vertexCount; v++) {
    let hash = codes[v];
    for (let at = offsets[v]; at < offsets[v + 1]; at++) hash ^= codes[adjacency[at]];
    const first = firstWithHash.get(hash);
    if (first === undefined) firstWithHash.set(hash, v);
    if (first === undefined || !areTwins(graph, first, v)) kept.push(v);
  }
  if (kept.length === vertexCount) return undefined;
  return {
    kernel: { graph: inducedSubgraph(graph, kept) },
    offset: 0,
    lift: (members) => members.map((v) => kept[v]),
  };
}

function areTwins(graph: Graph, u: number, v: number): boolean {
  if (degree(graph, u) !== degree(graph, v) || !hasEdge(graph, u, v)) return false;
  return neighbors(graph, u).every((w) => w === v || hasEdge(graph, v, w));
}
