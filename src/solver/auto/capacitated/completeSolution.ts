import { assignToMembers } from '../../../problems/assignToMembers.js';
import type { Instance } from '../../../problems/problem.js';

/** Makes a solution of any set: the vertices that it cannot serve join it. */
export function completeSolution({ graph, capacities }: Instance, members: Iterable<number>): number[] {
  const isMember = new Uint8Array(graph.vertexCount);
  for (const member of members) isMember[member] = 1;
  const server = assignToMembers(graph, capacities!, isMember);
  return [...server.keys()].filter((v) => server[v] < 0);
}
