import type { Graph } from '../../../graph/graph.js';

const MAX_WORK = 30_000_000;

/**
 * Gives as many vertices as it can a neighbour of their own, and returns the owner of each vertex, or -1.
 * This is a matching of the bipartite double cover. It is a largest one unless the work runs out.
 */
export function fractionalMatching({ vertexCount, offsets, adjacency }: Graph): Int32Array {
  const ownerOf = new Int32Array(vertexCount).fill(-1);
  const owned = new Int32Array(vertexCount).fill(-1);
  const rootOf = new Int32Array(vertexCount);
  const reachedFrom = new Int32Array(vertexCount);
  const queue = new Int32Array(vertexCount);
  // Each phase grows alternating trees from all the vertices that own nothing, and augments once in each.
  for (let grew = true, work = 0; grew && work < MAX_WORK; work += vertexCount) {
    grew = false;
    reachedFrom.fill(-1);
    let end = 0;
    for (let v = 0; v < vertexCount; v++) if (owned[v] < 0) queue[end++] = rootOf[v] = v;
    for (let head = 0; head < end; head++) {
      const v = queue[head];
      for (let at = offsets[v]; at < offsets[v + 1] && owned[rootOf[v]] < 0; at++, work++) {
        let wanted = adjacency[at];
        if (reachedFrom[wanted] >= 0) continue;
        reachedFrom[wanted] = v;
        if (ownerOf[wanted] >= 0) {
          rootOf[(queue[end++] = ownerOf[wanted])] = rootOf[v];
          continue;
        }
        grew = true;
        while (wanted >= 0) {
          const taker = (ownerOf[wanted] = reachedFrom[wanted]);
          const released = owned[taker];
          owned[taker] = wanted;
          wanted = released;
        }
      }
    }
  }
  return ownerOf;
}

/**
 * A bound on IR, and so on Gamma and alpha: the optimum of the independent set's linear relaxation.
 * Weigh a member that is its own private vertex 1, and every other member and one private vertex of it 1/2.
 * The neighbours of the first kind weigh 0, so the ends of each edge weigh at most 1 together.
 */
export function matchingBound(graph: Graph): number {
  const matched = fractionalMatching(graph).reduce((count, owner) => count + (owner >= 0 ? 1 : 0), 0);
  return (2 * graph.vertexCount - matched) >> 1;
}
