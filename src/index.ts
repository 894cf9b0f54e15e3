// The solver core. Everything exported here is kept in every later release.
export { createGraph } from './graph/createGraph.js';
export type { Graph } from './graph/graph.js';
export type { Verdict } from './problems/problem.js';
export type { Problem } from './problems/problems.js';
export { verify, type VerifyOptions } from './problems/verify.js';
export type { Algorithm } from './solver/algorithms.js';
export { simplifiedCapacitatedDominatingSet } from './solver/paper/simplifiedCapacitatedDominatingSet.js';
export { solve, type SolveOptions, type SolveProgress, type SolveResult } from './solver/solve.js';
