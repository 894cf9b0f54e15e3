import type { Graph } from '../../../graph/graph.js';

/**
 * Takes the vertex that dominates the most new vertices, until all are dominated. Gains only fall, so
 * buckets with late updates make it linear. Taking only undominated vertices keeps the set independent.
 */
export function greedyDominatingSet(
  { vertexCount, offsets, adjacency }: Graph,
  independent: boolean,
): number[] {
  const gain = new Int32Array(vertexCount);
  const dominated = new Uint8Array(vertexCount);
  const top = new Int32Array(vertexCount + 1).fill(-1);
  const below = new Int32Array(vertexCount);
  const file = (v: number): void => {
    below[v] = top[gain[v]];
    top[gain[v]] = v;
  };
  const dominate = (v: number): void => {
    if (dominated[v]) return;
    dominated[v] = 1;
    gain[v]--;
    for (let at = offsets[v]; at < offsets[v + 1]; at++) gain[adjacency[at]]--;
  };
  for (let v = 0; v < vertexCount; v++) {
    gain[v] = offsets[v + 1] - offsets[v] + 1;
    file(v);
  }
  const members: number[] = [];
  for (let level = vertexCount; level > 0; level--) {
    for (let v = top[level]; v >= 0; v = top[level]) {
      top[level] = below[v];
      if (independent && dominated[v]) continue;
      if (gain[v] < level) {
        file(v);
        continue;
      }
      members.push(v);
      dominate(v);
      for (let at = offsets[v]; at < offsets[v + 1]; at++) dominate(adjacency[at]);
    }
  }
  return members;
}
