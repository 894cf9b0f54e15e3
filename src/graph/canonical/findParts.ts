import type { Graph } from '../graph.js';
import { DisjointSets } from './disjointSets.js';
import type { Effort } from './effort.js';
import type { Partition } from './partition.js';

// Between two cells of an equitable partition, or inside one, the edges and the missing edges say
// the same. Call the rarer kind links. The components of the links are parts that can be labelled
// each on its own: whether vertices of two parts are adjacent follows from their cells alone.
// This takes apart twins, hanging trees, equal components, and the complements of all these.
// Compare Junttila and Kaski, "Conflict propagation and component recursion for canonical labeling".

export interface Parts {
  /** Each vertex's part, named after its smallest vertex. */
  readonly partOf: Int32Array;
  /** The size of each part, under its name. */
  readonly sizes: Int32Array;
  readonly largest: number;
  /** How many vertices have a link. */
  readonly linkedCount: number;
  /** Whether the links have no cycle. */
  readonly isForest: boolean;
}

const STEPS_PER_VERTEX = 6;

export function findParts(graph: Graph, partition: Partition, effort: Effort): Parts {
  const { vertexCount } = graph;
  const sets = new DisjointSets(vertexCount);
  let isForest = true;
  effort.stepsLeft -= STEPS_PER_VERTEX * vertexCount;
  effort.stepsLeft -= forEachLink(graph, partition, (u, v) => {
    if (!sets.join(u, v)) isForest = false;
  });

  const partOf = new Int32Array(vertexCount);
  const sizes = new Int32Array(vertexCount);
  let largest = 0;
  let linkedCount = 0;
  for (let v = 0; v < vertexCount; v++) {
    partOf[v] = sets.find(v);
    if (++sizes[partOf[v]] > sizes[largest]) largest = partOf[v];
  }
  for (let part = 0; part < vertexCount; part++) if (sizes[part] > 1) linkedCount += sizes[part];
  return { partOf, sizes, largest, linkedCount, isForest };
}

/** Visits each link once, and returns the steps taken. */
function forEachLink(graph: Graph, partition: Partition, visit: (u: number, v: number) => void): number {
  const { vertexCount, offsets, adjacency } = graph;
  const { order, cellOf, endOf } = partition;
  /** For each cell, how many neighbours a vertex of the current cell has in it. */
  const neighborsIn = new Int32Array(vertexCount);
  const lastSeenFrom = new Int32Array(vertexCount).fill(-1);
  let steps = 0;

  for (let cell = 0; cell < vertexCount; cell = endOf[cell]) {
    if (partition.sizeOf(cell) === 1) continue;
    const start = offsets[order[cell]];
    const end = offsets[order[cell] + 1];
    for (let at = start; at < end; at++) neighborsIn[cellOf[adjacency[at]]]++;

    // A cell where edges are the majority gets the mark -1, and is listed if any edge is missing.
    const nearlyJoined: number[] = [];
    for (let at = start; at < end; at++) {
      const other = cellOf[adjacency[at]];
      const possible = partition.sizeOf(other) - (other === cell ? 1 : 0);
      if (2 * neighborsIn[other] <= possible) continue;
      if (neighborsIn[other] < possible) nearlyJoined.push(other);
      neighborsIn[other] = -1;
    }

    for (let position = cell; position < endOf[cell]; position++) {
      const u = order[position];
      for (let at = offsets[u]; at < offsets[u + 1]; at++) {
        const v = adjacency[at];
        if (v < u) continue;
        if (neighborsIn[cellOf[v]] > 0) visit(u, v);
        else lastSeenFrom[v] = u;
      }
      for (const other of nearlyJoined) {
        for (let at = other; at < endOf[other]; at++) {
          if (order[at] > u && lastSeenFrom[order[at]] !== u) visit(u, order[at]);
        }
      }
    }

    for (let at = start; at < end; at++) neighborsIn[cellOf[adjacency[at]]] = 0;
    steps += 2 * (end - start) * (partition.sizeOf(cell) + 1);
  }
  return steps;
}
