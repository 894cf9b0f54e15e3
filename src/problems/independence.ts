import { Coverage } from './coverage.js';
import type { ProblemDefinition } from './problem.js';

/** A largest set with no two members adjacent. */
export const independence: ProblemDefinition = {
  symbol: 'alpha',
  title: 'independence number',
  direction: 'maximize',
  usesCapacities: false,
  witness: 'dominator',
  chainPosition: 3,
  check({ graph }, isMember, name) {
    const coverage = new Coverage(graph, isMember, name);
    return coverage.independenceFault() ?? coverage.dominatorWitness();
  },
};
