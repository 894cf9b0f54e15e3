import type { Graph } from './graph.js';

/** The vertices of each connected component, in breadth-first order. */
export function components({ vertexCount, offsets, adjacency }: Graph): Int32Array[] {
  const seen = new Uint8Array(vertexCount);
  const queue = new Int32Array(vertexCount);
  const found: Int32Array[] = [];
  for (let root = 0, end = 0; root < vertexCount; root++) {
    if (seen[root]) continue;
    const start = end;
    seen[root] = 1;
    queue[end++] = root;
    for (let head = start; head < end; head++) {
      for (let at = offsets[queue[head]]; at < offsets[queue[head] + 1]; at++) {
        if (seen[adjacency[at]]) continue;
        seen[adjacency[at]] = 1;
        queue[end++] = adjacency[at];
      }
    }
    found.push(queue.subarray(start, end));
  }
  return found;
}
