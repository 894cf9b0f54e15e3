import type { Graph } from '../../../graph/graph.js';
import type { Search } from '../../board.js';
import { type DecomposeOptions, Decomposer } from './decomposer.js';
import type { Decomposition } from './decomposition.js';

export type { DecomposeOptions };

const MAX_EFFORT = 600_000;

/** A decomposition on which the dynamic programme is cheap, found in up to a second or so. */
export function* decompose(graph: Graph, options: DecomposeOptions): Search<Decomposition | undefined> {
  const decomposer = new Decomposer(graph, options);
  yield* decomposer.search(MAX_EFFORT);
  return decomposer.best;
}
