import { badInput } from '../userError.js';
import type { Blueprint } from './blueprint.js';

const { min, round } = Math;

/** The k-subsets of n elements, adjacent when disjoint. */
export function kneser(n: number, k: number): Blueprint {
  if (2 * k > n) throw badInput('k must be at most half of n.');
  const vertexCount = binomial(n, k);
  const elements = (): number[] => Array.from({ length: n }, (_, element) => element);
  return {
    vertexCount,
    edgeCount: () => (vertexCount * binomial(n - k, k)) / 2,
    connect(addEdge) {
      const all = elements();
      forEachSubset(all, k, (subset) => {
        const v = rankOf(subset);
        // Of two disjoint subsets, the one that holds the largest element adds the edge.
        const unused = all.filter((element) => element < subset[k - 1] && !subset.includes(element));
        forEachSubset(unused, k, (other) => addEdge(rankOf(other), v));
      });
    },
    labels() {
      const labels: string[] = [];
      forEachSubset(elements(), k, (subset) => labels.push(subset.map((element) => element + 1).join('-')));
      return labels;
    },
  };
}

/** Stops at Infinity, which takes about a thousand factors at most. */
function binomial(n: number, k: number): number {
  if (k > n) return 0;
  let product = 1;
  for (let i = 0; i < min(k, n - k) && product < Infinity; i++)
    product = round((product * (n - i)) / (i + 1));
  return product;
}

/** A rising subset's place in colexicographic order. */
function rankOf(subset: number[]): number {
  return subset.reduce((rank, element, i) => rank + binomial(element, i + 1), 0);
}

/** In colexicographic order. Each visit gets the same array. */
function forEachSubset(elements: number[], size: number, visit: (subset: number[]) => void): void {
  const subset = new Array<number>(size).fill(0);
  const fill = (slot: number, below: number): void => {
    if (slot < 0) return visit(subset);
    for (let i = slot; i < below; i++) {
      subset[slot] = elements[i];
      fill(slot - 1, i);
    }
  };
  fill(size - 1, elements.length);
}
