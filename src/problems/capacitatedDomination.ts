import { assignToMembers } from './assignToMembers.js';
import { Coverage } from './coverage.js';
import type { ProblemDefinition } from './problem.js';

/** A smallest set whose members serve every other vertex, each at most its capacity in neighbours. */
export const capacitatedDomination: ProblemDefinition = {
  symbol: 'cds',
  title: 'capacitated domination number',
  direction: 'minimize',
  usesCapacities: true,
  witness: 'assignment',
  solutionsDominate: true,
  check({ graph, capacities }, isMember, name) {
    const fault = new Coverage(graph, isMember, name).dominationFault();
    if (fault) return fault;
    const witness = assignToMembers(graph, capacities!, isMember);
    const unserved = witness.findIndex((member, v) => member < 0 && !isMember[v]);
    if (unserved < 0) return { valid: true, witness };
    return {
      valid: false,
      reason: `Vertex ${name(unserved)} cannot be served: the members next to it are full, and no reassignment frees one.`,
    };
  },
};
