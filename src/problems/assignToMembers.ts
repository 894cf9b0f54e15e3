import type { Graph } from '../graph/graph.js';

/**
 * Serves as many vertices outside the set as the capacities allow, and returns each one's member or -1.
 * Augmenting paths are found in phases, as by Hopcroft and Karp, so large graphs stay quick.
 */
export function assignToMembers(graph: Graph, capacities: Int32Array, isMember: Uint8Array): Int32Array {
  const { vertexCount, offsets, adjacency } = graph;
  const server = new Int32Array(vertexCount).fill(-1);
  const room = capacities.slice();
  const level = new Int32Array(vertexCount);
  const nextArc = new Int32Array(vertexCount);
  const path = new Int32Array(vertexCount);

  // A client can move to a member other than its own; a member can give up one of its clients.
  const canStep = (from: number, to: number): boolean =>
    isMember[from] ? server[to] === from : isMember[to] === 1 && server[from] !== to;

  function layer(sources: number[]): void {
    level.fill(-1);
    const queue = [...sources];
    for (const source of sources) level[source] = 0;
    for (const from of queue) {
      for (let at = offsets[from]; at < offsets[from + 1]; at++) {
        const to = adjacency[at];
        if (level[to] >= 0 || !canStep(from, to)) continue;
        level[to] = level[from] + 1;
        queue.push(to);
      }
    }
    nextArc.set(offsets.subarray(0, vertexCount));
  }

  function augment(source: number): boolean {
    path[0] = source;
    for (let depth = 0; depth >= 0;) {
      const from = path[depth];
      if (isMember[from] && room[from] > 0) {
        room[from]--;
        for (let step = 0; step < depth; step += 2) server[path[step]] = path[step + 1];
        return true;
      }
      if (nextArc[from] === offsets[from + 1]) {
        depth--;
        continue;
      }
      const to = adjacency[nextArc[from]];
      const exhausted = nextArc[to] === offsets[to + 1] && !(isMember[to] && room[to] > 0);
      if (level[to] === depth + 1 && canStep(from, to) && !exhausted) path[++depth] = to;
      else nextArc[from]++;
    }
    return false;
  }

  let waiting = [...server.keys()].filter((v) => !isMember[v]);
  for (let before = Infinity; waiting.length > 0 && waiting.length < before;) {
    before = waiting.length;
    layer(waiting);
    waiting = waiting.filter((source) => !augment(source));
  }
  return server;
}
