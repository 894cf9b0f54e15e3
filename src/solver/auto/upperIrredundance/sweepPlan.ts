import type { Graph } from '../../../graph/graph.js';
import type { PairFilter } from './pairFilter.js';

/** A sweep in which step i decides the pairs whose earlier vertex is order[i]. */
export interface SweepPlan {
  readonly order: readonly number[];
  /** A rough estimate that serves to compare plans. */
  readonly cost: number;
}

const GROWTH_PER_FACT = 1.2;

/** A vertex's roles are in doubt from the first step that may strike them out to the last that may use them. */
export function planSweep(graph: Graph, order: readonly number[], allows: PairFilter): SweepPlan {
  const { vertexCount, offsets, adjacency } = graph;
  const stepOf = new Int32Array(vertexCount);
  order.forEach((v, step) => (stepOf[v] = step));
  const firstUse = stepOf.slice();
  for (let v = 0; v < vertexCount; v++) {
    for (let at = offsets[v]; at < offsets[v + 1]; at++) {
      const u = adjacency[at];
      if (stepOf[u] < firstUse[v] && (allows(v, u) || allows(u, v))) firstUse[v] = stepOf[u];
    }
  }
  const change = new Int32Array(vertexCount + 1);
  for (let v = 0; v < vertexCount; v++) {
    let first = firstUse[v];
    for (let at = offsets[v]; at < offsets[v + 1]; at++) first = Math.min(first, firstUse[adjacency[at]]);
    change[first] += 2;
    change[stepOf[v]] -= 2;
  }
  let [open, cost] = [0, 0];
  for (const step of change) {
    open += step;
    cost += GROWTH_PER_FACT ** open;
  }
  return { order, cost };
}
