import { degree, neighbors } from '../../../graph/graph.js';
import type { Instance } from '../../../problems/problem.js';

export interface Decisions {
  /** 1 for a vertex that is a member for certain. */
  readonly forced: Uint8Array;
  /** 1 for a vertex that is neither forced nor served yet. */
  readonly needy: Uint8Array;
  /** How many more neighbours a vertex may serve. At most the number of its needy neighbours. */
  readonly capacity: Int32Array;
}

/**
 * Makes, in linear time, the decisions that some optimum agrees with. They settle every hanging tree.
 * Each exchange below relies on this: a needy vertex may always become a member and serve itself.
 */
export function applyRules({ graph, capacities }: Instance): Decisions {
  const { vertexCount, offsets, adjacency } = graph;
  const forced = new Uint8Array(vertexCount);
  const needy = new Uint8Array(vertexCount).fill(1);
  const capacity = capacities!.slice();
  const clientCount = new Int32Array(vertexCount);
  const serverCount = new Int32Array(vertexCount);
  // Where a vertex has one server left, this is that server.
  const serversXor = new Int32Array(vertexCount);
  const pending: number[] = [];
  for (let v = 0; v < vertexCount; v++) {
    clientCount[v] = degree(graph, v);
    pending.push(v);
    for (let at = offsets[v]; capacity[v] > 0 && at < offsets[v + 1]; at++) {
      serverCount[adjacency[at]]++;
      serversXor[adjacency[at]] ^= v;
    }
  }

  function limitCapacity(v: number, limit: number): void {
    if (capacity[v] <= limit) return;
    capacity[v] = limit;
    pending.push(v);
    for (let at = offsets[v]; limit === 0 && at < offsets[v + 1]; at++) {
      serverCount[adjacency[at]]--;
      serversXor[adjacency[at]] ^= v;
      pending.push(adjacency[at]);
    }
  }

  function satisfy(v: number): void {
    if (!needy[v]) return;
    needy[v] = 0;
    pending.push(v);
    for (let at = offsets[v]; at < offsets[v + 1]; at++) {
      limitCapacity(adjacency[at], --clientCount[adjacency[at]]);
      pending.push(adjacency[at]);
    }
  }

  function force(v: number): void {
    forced[v] = 1;
    satisfy(v);
  }

  for (let v = pending.pop(); v !== undefined; v = pending.pop()) {
    if (forced[v]) {
      // A member with room for all its needy neighbours serves them.
      if (capacity[v] > 0 && capacity[v] === clientCount[v]) neighbors(graph, v).forEach(satisfy);
    } else if (!needy[v]) {
      // It would serve one vertex at most, which can be the member in its place.
      if (capacity[v] === 1) limitCapacity(v, 0);
    } else if (serverCount[v] === 0) {
      force(v);
    } else if (serverCount[v] === 1) {
      const server = serversXor[v];
      if (capacity[v] > 0 && clientCount[v] > needy[server]) continue;
      // As a member, v could serve only itself and its one server. If that is no member, it can take v's
      // place. If it is a full member, it can serve v, and one of its clients takes v's place.
      limitCapacity(server, capacity[server] - 1);
      satisfy(v);
      force(server);
    }
  }
  return { forced, needy, capacity };
}
