import type { Graph } from '../../../graph/graph.js';
import { inducedSubgraph } from '../../../graph/inducedSubgraph.js';
import type { Instance } from '../../../problems/problem.js';
import type { Reduction } from '../engine.js';

export type Rule = (graph: Graph) => Reduction | undefined;

/** In vertices and edge ends, summed over the rules' turns. */
const MAX_SIZE = 3_000_000;
const MAX_TURNS = 12;

/** Takes some vertices into the solution, and leaves the subgraph on those that are kept. */
export function takeAndKeep(graph: Graph, taken: number[], kept: number[]): Reduction | undefined {
  if (kept.length === graph.vertexCount) return undefined;
  return {
    kernel: { graph: inducedSubgraph(graph, kept) },
    offset: taken.length,
    lift: (members) => taken.concat(Array.from(members, (v) => kept[v])),
  };
}

/** Applies the rules in turn, each to what the last has left, until none applies or the work runs out. */
export function reduceBy(rules: readonly Rule[], instance: Instance): Reduction | undefined {
  const steps: Reduction[] = [];
  let kernel = instance;
  for (let turn = 0, idle = 0, size = 0; idle < rules.length && turn < MAX_TURNS && size < MAX_SIZE; turn++) {
    size += kernel.graph.vertexCount + kernel.graph.adjacency.length;
    const step = rules[turn % rules.length](kernel.graph);
    idle = step ? 1 : idle + 1;
    if (!step) continue;
    steps.push(step);
    kernel = step.kernel;
  }
  if (steps.length === 0) return undefined;
  return {
    kernel,
    offset: steps.reduce((sum, { offset }) => sum + offset, 0),
    lift: (members) => steps.reduceRight((lifted, step) => Int32Array.from(step.lift(lifted)), members),
  };
}
