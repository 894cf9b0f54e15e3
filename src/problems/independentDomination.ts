import { Coverage } from './coverage.js';
import type { ProblemDefinition } from './problem.js';

/** A smallest set that is independent and dominates every vertex. */
export const independentDomination: ProblemDefinition = {
  symbol: 'i',
  title: 'independent domination number',
  direction: 'minimize',
  usesCapacities: false,
  witness: 'dominator',
  chainPosition: 2,
  check({ graph }, isMember, name) {
    const coverage = new Coverage(graph, isMember, name);
    return coverage.independenceFault() ?? coverage.dominationFault() ?? coverage.dominatorWitness();
  },
};
