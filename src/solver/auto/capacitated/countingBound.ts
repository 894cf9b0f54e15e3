import type { Network } from './network.js';

const { ceil, max } = Math;

/** The better of two linear-time bounds, each from counting the needy vertices that members can serve. */
export function countingBound(network: Network): number {
  return network.forcedVertices.length + max(largestFirst(network), costShares(network));
}

/** Members' capacities, with one more for each that is needy itself, must add up to the number of needy vertices. */
function largestFirst({ capacity, needy, candidates, forcedVertices, needyVertices }: Network): number {
  const sizes = Int32Array.from(candidates, (v) => capacity[v] + needy[v]).sort();
  let left = forcedVertices.reduce((rest, v) => rest - capacity[v], needyVertices.length);
  let count = 0;
  while (left > 0) left -= sizes[sizes.length - ++count];
  return count;
}

/** Let each new member split its cost of 1 among those it serves. Each pays at least its cheapest share. */
function costShares({ capacity, needy, forced, servers, needyVertices }: Network): number {
  let total = 0;
  for (const v of needyVertices) {
    let largest = capacity[v] + 1;
    for (let at = servers.offsets[v]; at < servers.offsets[v + 1]; at++) {
      const server = servers.items[at];
      largest = max(largest, forced[server] ? Infinity : capacity[server] + needy[server]);
    }
    total += 1 / largest;
  }
  // The margin is far above the rounding error of a million terms.
  return ceil(total * (1 - 1e-9));
}
