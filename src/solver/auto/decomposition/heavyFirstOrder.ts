import type { Decomposition } from './decomposition.js';

/**
 * The same eliminations, one subtree after another and the costliest first. Few tables then wait at a time,
 * and the large ones share few vertices with them.
 */
export function heavyFirstOrder({ order, scopes, parents, children }: Decomposition): number[] {
  const weights = new Float64Array(order.length);
  for (const v of order) {
    weights[v] += 2 ** scopes[v].length;
    if (parents[v] >= 0) weights[parents[v]] += weights[v];
  }
  const backwards: number[] = [];
  for (const open = order.filter((v) => parents[v] < 0); open.length > 0;) {
    const v = open.pop()!;
    backwards.push(v);
    for (const child of children[v].toSorted((a, b) => weights[b] - weights[a])) open.push(child);
  }
  return backwards.reverse();
}
