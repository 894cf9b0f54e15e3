import { degree, type Graph } from '../graph/graph.js';
import { badInput } from '../graph/userError.js';
import type { Instance } from './problem.js';
import { type Problem, problemNames, problems } from './problems.js';

/** One capacity for all vertices, or one for each. */
export type Capacities = number | ArrayLike<number>;

/** Keeps what the problem reads. Capacities are cut to the degree, since more could never be used. */
export function createInstance(problem: Problem, graph: Graph, capacities?: Capacities): Instance {
  if (!Object.hasOwn(problems, problem)) {
    throw badInput(`There is no problem ${problem}. The problems are ${problemNames.join(', ')}.`);
  }
  if (!problems[problem].usesCapacities) return { graph };
  if (capacities === undefined && graph.vertexCount > 0) throw badInput(`${problem} needs capacities.`);
  if (typeof capacities === 'object' && capacities.length !== graph.vertexCount) {
    throw badInput(
      `Expected ${graph.vertexCount} capacities, one for each vertex, but got ${capacities.length}.`,
    );
  }
  const usable = new Int32Array(graph.vertexCount);
  for (let v = 0; v < graph.vertexCount; v++) {
    const capacity = typeof capacities === 'number' ? capacities : capacities![v];
    if (!Number.isInteger(capacity) || capacity < 0) {
      throw badInput(`The capacity of vertex ${v} must be a whole number from 0, but is ${capacity}.`);
    }
    usable[v] = Math.min(capacity, degree(graph, v));
  }
  return { graph, capacities: usable };
}
