import type { Graph } from '../graph/graph.js';
import { Coverage } from './coverage.js';
import type { ProblemDefinition } from './problem.js';

/** A smallest irredundant set to which no vertex can be added. */
export const lowerIrredundance: ProblemDefinition = {
  symbol: 'ir',
  title: 'lower irredundance number',
  direction: 'minimize',
  usesCapacities: false,
  witness: 'privateNeighbor',
  chainPosition: 0,
  check({ graph }, isMember, name) {
    const coverage = new Coverage(graph, isMember, name);
    const verdict = coverage.irredundance();
    const addable = verdict.valid ? findAddable(graph, isMember, coverage) : -1;
    if (addable < 0) return verdict;
    return {
      valid: false,
      reason: `The set is not maximal: it stays irredundant with vertex ${name(addable)} added.`,
    };
  },
};

/** A vertex can be added if it dominates something new and leaves every member a private neighbour. */
function findAddable(graph: Graph, isMember: Uint8Array, { count, dominator }: Coverage): number {
  const { vertexCount, offsets, adjacency } = graph;
  const privateCount = new Int32Array(vertexCount);
  for (let v = 0; v < vertexCount; v++) if (count[v] === 1) privateCount[dominator[v]]++;

  const taken = new Int32Array(vertexCount);
  const takenBy = new Int32Array(vertexCount).fill(-1);
  for (let candidate = 0; candidate < vertexCount; candidate++) {
    if (isMember[candidate]) continue;
    let dominatesNew = false;
    let ruinsMember = false;
    const end = offsets[candidate + 1];
    for (let at = offsets[candidate]; at <= end; at++) {
      const v = at < end ? adjacency[at] : candidate;
      if (count[v] === 0) dominatesNew = true;
      if (count[v] !== 1) continue;
      const member = dominator[v];
      taken[member] = takenBy[member] === candidate ? taken[member] + 1 : 1;
      takenBy[member] = candidate;
      if (taken[member] === privateCount[member]) ruinsMember = true;
    }
    if (dominatesNew && !ruinsMember) return candidate;
  }
  return -1;
}
