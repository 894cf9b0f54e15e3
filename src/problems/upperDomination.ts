import { Coverage } from './coverage.js';
import type { ProblemDefinition } from './problem.js';

/** A largest minimal dominating set. A dominating set is minimal exactly when it is irredundant. */
export const upperDomination: ProblemDefinition = {
  symbol: 'Gamma',
  title: 'upper domination number',
  direction: 'maximize',
  usesCapacities: false,
  witness: 'privateNeighbor',
  chainPosition: 4,
  check({ graph }, isMember, name) {
    const coverage = new Coverage(graph, isMember, name);
    return coverage.dominationFault() ?? coverage.irredundance();
  },
};
