import type { Graph } from '../graph/graph.js';
import { checkSolution } from './checkSolution.js';
import { type Capacities, createInstance } from './createInstance.js';
import type { Verdict } from './problem.js';
import type { Problem } from './problems.js';

export interface VerifyOptions {
  readonly problem: Problem;
  readonly members: Iterable<number>;
  readonly capacities?: Capacities;
}

/** Tests whether a set is a solution, though not whether it is optimal. Gives a witness or a reason. */
export function verify(graph: Graph, { problem, members, capacities }: VerifyOptions): Verdict {
  const instance = createInstance(problem, graph, capacities);
  const vertices = [...members];
  const stray = vertices.findIndex((member) => !Number.isInteger(member));
  if (stray < 0) return checkSolution(problem, instance, vertices);
  return {
    valid: false,
    reason: `A member must be a whole number, but one is ${JSON.stringify(vertices[stray])}.`,
  };
}
