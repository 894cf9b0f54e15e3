// The solver core. Everything exported here is kept in every later release.
import type { Graph } from './graph/graph.js';
import { solve as solveInAnyRole, type SolveOptions, type SolveResult } from './solver/solve.js';

export { createGraph } from './graph/createGraph.js';
export type { Graph } from './graph/graph.js';
export type { Verdict } from './problems/problem.js';
export type { Problem } from './problems/problems.js';
export { verify, type VerifyOptions } from './problems/verify.js';
export type { Algorithm } from './solver/algorithms.js';
export { simplifiedCapacitatedDominatingSet } from './solver/paper/simplifiedCapacitatedDominatingSet.js';
export type { SolveOptions, SolveProgress, SolveResult } from './solver/solve.js';

/** Solves one problem on the calling thread. */
export const solve: (graph: Graph, options: SolveOptions) => SolveResult = solveInAnyRole;
