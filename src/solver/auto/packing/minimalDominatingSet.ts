import type { Graph } from '../../../graph/graph.js';

/** Adds the vertices that a set leaves undominated, then drops members until each is needed. */
export function minimalDominatingSet(
  { vertexCount, offsets, adjacency }: Graph,
  start: Iterable<number>,
): number[] {
  const dominators = new Int32Array(vertexCount);
  function count(v: number, step: number): void {
    dominators[v] += step;
    for (let at = offsets[v]; at < offsets[v + 1]; at++) dominators[adjacency[at]] += step;
  }
  function isNeeded(v: number): boolean {
    for (let at = offsets[v]; at < offsets[v + 1]; at++) if (dominators[adjacency[at]] === 1) return true;
    return dominators[v] === 1;
  }

  const members = [...start];
  for (const v of members) count(v, 1);
  for (let v = 0; v < vertexCount; v++) {
    if (dominators[v] > 0) continue;
    members.push(v);
    count(v, 1);
  }
  return members.filter((v) => {
    if (isNeeded(v)) return true;
    count(v, -1);
    return false;
  });
}
