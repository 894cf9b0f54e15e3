import { Coverage } from './coverage.js';
import type { ProblemDefinition } from './problem.js';

/** A smallest set that dominates every vertex. */
export const domination: ProblemDefinition = {
  symbol: 'gamma',
  title: 'domination number',
  direction: 'minimize',
  usesCapacities: false,
  witness: 'dominator',
  chainPosition: 1,
  check({ graph }, isMember, name) {
    const coverage = new Coverage(graph, isMember, name);
    return coverage.dominationFault() ?? coverage.dominatorWitness();
  },
};
