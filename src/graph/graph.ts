/**
 * A simple undirected graph on the vertices 0 to vertexCount - 1. It is plain data, so it can be
 * posted to another thread as it is.
 */
export interface Graph {
  readonly vertexCount: number;
  /** The neighbours of v are adjacency[offsets[v]] to adjacency[offsets[v + 1] - 1], in rising order. */
  readonly offsets: Int32Array;
  readonly adjacency: Int32Array;
}

export function edgeCount(graph: Graph): number {
  return graph.adjacency.length / 2;
}

export function degree(graph: Graph, vertex: number): number {
  return graph.offsets[vertex + 1] - graph.offsets[vertex];
}

/** Allocates a view: hot loops walk `offsets` instead. */
export function neighbors(graph: Graph, vertex: number): Int32Array {
  return graph.adjacency.subarray(graph.offsets[vertex], graph.offsets[vertex + 1]);
}

export function hasEdge({ offsets, adjacency }: Graph, u: number, v: number): boolean {
  let low = offsets[u];
  let high = offsets[u + 1];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (adjacency[middle] === v) return true;
    if (adjacency[middle] < v) low = middle + 1;
    else high = middle;
  }
  return false;
}

/** Visits each edge once, with u < v, in rising order. */
export function forEachEdge(graph: Graph, visit: (u: number, v: number) => void): void {
  const { vertexCount, offsets, adjacency } = graph;
  for (let u = 0; u < vertexCount; u++) {
    for (let at = offsets[u]; at < offsets[u + 1]; at++) {
      if (adjacency[at] > u) visit(u, adjacency[at]);
    }
  }
}
