import type { Decomposition } from './decomposition.js';

/** The same eliminations, one subtree after another, so that few tables wait at a time. */
export function subtreeOrder(
  { order, scopes, parents, children }: Decomposition,
  first: 'heaviest' | 'lightest',
): number[] {
  const sign = first === 'heaviest' ? 1 : -1;
  const weights = new Float64Array(order.length);
  for (const v of order) {
    weights[v] += 2 ** scopes[v].length;
    if (parents[v] >= 0) weights[parents[v]] += weights[v];
  }
  const backwards: number[] = [];
  for (const open = order.filter((v) => parents[v] < 0); open.length > 0;) {
    const v = open.pop()!;
    backwards.push(v);
    for (const child of children[v].toSorted((a, b) => sign * (weights[b] - weights[a]))) open.push(child);
  }
  return backwards.reverse();
}
