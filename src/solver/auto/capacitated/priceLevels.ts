import type { Lagrangian } from './lagrangian.js';
import type { Network } from './network.js';

/** Prices closer than this count as one level. */
const LEVEL_WIDTH = 0.015;
const SMALLEST_USAGE = 0.02;

/**
 * The sets of needy vertices whose price is above each level, split where no overloaded server ties them
 * together. The prices are a weighted sum of these sets, so their Hall rows give about the Lagrangian bound.
 */
export function priceLevels(network: Network, { price, usage }: Lagrangian): number[][] {
  const { vertexCount, needyVertices, servers, capacity } = network;
  const groupOf: number[][] = [];
  const clientsSeen = Array.from({ length: vertexCount }, (): number[] => []);
  const grown = new Set<number[]>();
  const sets: number[][] = [];

  function unite(u: number, v: number): void {
    const [smaller, larger] = [groupOf[u], groupOf[v]].sort((a, b) => a.length - b.length);
    if (smaller === larger) return;
    for (const w of smaller) (groupOf[w] = larger).push(w);
    grown.delete(smaller);
    grown.add(larger);
  }

  let level = Infinity;
  for (const v of needyVertices.toSorted((a, b) => price[b] - price[a])) {
    if (price[v] < level - LEVEL_WIDTH) {
      for (const group of grown) sets.push([...group]);
      grown.clear();
      level = price[v];
    }
    groupOf[v] = [v];
    for (const server of servers.items.subarray(servers.offsets[v], servers.offsets[v + 1])) {
      const count = clientsSeen[server].push(v);
      if (usage[server] < SMALLEST_USAGE || count <= capacity[server]) continue;
      // Once it has been overloaded, its earlier clients are in one group already.
      const others = clientsSeen[server].slice(0, count === capacity[server] + 1 ? count : 1);
      for (const other of others) unite(v, other);
    }
  }
  return [...sets, ...grown];
}
