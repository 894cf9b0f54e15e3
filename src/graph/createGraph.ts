import type { Graph } from './graph.js';
import { badInput } from './userError.js';

/** Builds a graph on the vertices 0 to vertexCount - 1. Loops and repeated edges are dropped. */
export function createGraph(vertexCount: number, edges: Iterable<readonly number[]>): Graph {
  if (!Number.isInteger(vertexCount) || vertexCount < 0) {
    throw badInput(`The vertex count must be a whole number from 0, but is ${vertexCount}.`);
  }
  const isVertex = (end: number): boolean => Number.isInteger(end) && end >= 0 && end < vertexCount;
  const ends: number[] = [];
  for (const edge of edges) {
    if (edge.length !== 2 || !edge.every(isVertex)) {
      throw badInput(
        `An edge is two vertices from 0 to ${vertexCount - 1}, but one is [${edge.join(', ')}].`,
      );
    }
    ends.push(edge[0], edge[1]);
  }
  return graphFromEnds(vertexCount, ends);
}

/** As createGraph, in linear time, from trusted edges given flat: u0, v0, u1, v1 and so on. */
export function graphFromEnds(vertexCount: number, ends: ArrayLike<number>): Graph {
  const offsets = new Int32Array(vertexCount + 1);
  for (let at = 0; at < ends.length; at++) offsets[ends[at] + 1]++;
  for (let v = 0; v < vertexCount; v++) offsets[v + 1] += offsets[v];

  const next = offsets.slice();
  const unsorted = new Int32Array(ends.length);
  for (let at = 0; at < ends.length; at++) unsorted[next[ends[at]]++] = ends[at ^ 1];

  // Transposing a symmetric matrix sorts its rows, which puts repeats side by side.
  const sorted = new Int32Array(ends.length);
  next.set(offsets);
  for (let v = 0; v < vertexCount; v++) {
    for (let at = offsets[v]; at < offsets[v + 1]; at++) sorted[next[unsorted[at]]++] = v;
  }

  let kept = 0;
  for (let v = 0, at = 0; v < vertexCount; v++) {
    for (let previous = -1; at < next[v]; previous = sorted[at++]) {
      if (sorted[at] !== v && sorted[at] !== previous) unsorted[kept++] = sorted[at];
    }
    offsets[v + 1] = kept;
  }
  return { vertexCount, offsets, adjacency: kept === ends.length ? unsorted : unsorted.slice(0, kept) };
}
