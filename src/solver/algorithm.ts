import type { Instance } from '../problems/problem.js';
import type { Problem } from '../problems/problems.js';
import type { Board, Search } from './board.js';

export interface SearchRequest {
  readonly problem: Problem;
  /** Capacities are already cut to the degrees. */
  readonly instance: Instance;
  readonly subsetFraction?: number;
}

export interface AlgorithmDefinition {
  /** The one problem that it solves. Without it, it solves all. */
  readonly problem?: Problem;
  /** The proved ratio, for an algorithm that takes a subsetFraction and is not exact. */
  approximationRatio?(subsetFraction: number): number;
  search(request: SearchRequest, board: Board): Search;
}
