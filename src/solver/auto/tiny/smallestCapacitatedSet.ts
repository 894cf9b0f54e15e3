import { lowestBit, popCount } from '../../../graph/bitset.js';

/**
 * A smallest capacitated dominating set, as a bit mask. It tries the sets of each size in turn, and looks for
 * an assignment only where the set dominates and has capacity enough. `closed` holds N[v] for each vertex.
 */
export function smallestCapacitatedSet(closed: Int32Array, capacities: Int32Array): number {
  const vertexCount = closed.length;
  const all = (1 << vertexCount) - 1;
  const largestCapacity = capacities.reduce(
    (largest, capacity) => (capacity > largest ? capacity : largest),
    0,
  );
  const clients = new Int32Array(vertexCount);
  let tried = 0;

  /** Finds a member for the client along an augmenting path. */
  function serve(client: number, set: number): boolean {
    for (let untried; (untried = closed[client] & set & ~tried) !== 0;) {
      const member = lowestBit(untried);
      tried |= 1 << member;
      let hasRoom = popCount(clients[member]) < capacities[member];
      for (let rest = clients[member]; rest !== 0 && !hasRoom; rest &= rest - 1) {
        hasRoom = serve(lowestBit(rest), set);
        if (hasRoom) clients[member] ^= rest & -rest;
      }
      if (!hasRoom) continue;
      clients[member] |= 1 << client;
      return true;
    }
    return false;
  }

  function servesAll(set: number): boolean {
    clients.fill(0);
    for (let rest = all & ~set; rest !== 0; rest &= rest - 1) {
      tried = 0;
      if (!serve(lowestBit(rest), set)) return false;
    }
    return true;
  }

  /** Adds `missing` members from `next` on. `room` counts the members and their capacities. -1 if none do. */
  function extend(set: number, missing: number, next: number, reached: number, room: number): number {
    if (room + missing * (largestCapacity + 1) < vertexCount) return -1;
    if (missing === 0) return reached === all && servesAll(set) ? set : -1;
    for (let v = next; v + missing <= vertexCount; v++) {
      const reach = capacities[v] > 0 ? closed[v] : 1 << v;
      const found = extend(set | (1 << v), missing - 1, v + 1, reached | reach, room + 1 + capacities[v]);
      if (found >= 0) return found;
    }
    return -1;
  }

  for (let size = 0; ; size++) {
    const found = extend(0, size, 0, 0, 0);
    if (found >= 0) return found;
  }
}
