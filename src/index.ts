// The solver core. Everything exported here is kept in every later release.
export { createGraph } from './graph/createGraph.js';
export type { Graph } from './graph/graph.js';
export type { Problem } from './problems/problems.js';
export type { Algorithm } from './solver/algorithms.js';
export { solve, type SolveOptions, type SolveProgress, type SolveResult } from './solver/solve.js';
