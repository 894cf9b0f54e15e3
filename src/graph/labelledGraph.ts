import type { Graph } from './graph.js';

/** Marks a vertex that was given no capacity. */
export const NO_CAPACITY = -1;

/** A graph as its user knows it. */
export interface LabelledGraph {
  readonly graph: Graph;
  /** Each vertex's label. No two are equal. */
  readonly labels: readonly string[];
  /** Each vertex's capacity or NO_CAPACITY, where the input gave any. */
  readonly capacities?: Int32Array;
  /** What the user should know of how the input was taken. */
  readonly warnings: readonly string[];
}
