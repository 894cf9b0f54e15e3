import { Coverage } from './coverage.js';
import type { ProblemDefinition } from './problem.js';

/** A largest set in which every member dominates a vertex that no other member does. */
export const upperIrredundance: ProblemDefinition = {
  symbol: 'IR',
  title: 'upper irredundance number',
  direction: 'maximize',
  usesCapacities: false,
  witness: 'privateNeighbor',
  chainPosition: 5,
  check({ graph }, isMember, name) {
    const coverage = new Coverage(graph, isMember, name);
    return coverage.irredundance();
  },
};
