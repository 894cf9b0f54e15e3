import { hasBit } from '../../../graph/bitset.js';
import { automorphismGenerators } from '../../../graph/canonical/automorphismGenerators.js';
import { DisjointSets } from '../../../graph/canonical/disjointSets.js';
import type { Graph } from '../../../graph/graph.js';
import type { MemberLevel } from './memberLevel.js';

// Orbital branching (Ostrowski, Linderoth, Rossi and Smriglio): a solution that uses any vertex of an orbit has
// an image that uses a chosen one. So one branch stands for the orbit, and later branches do without all of it.

const BUDGET = 200_000;

/**
 * Puts together the rows that are alike under the automorphisms that keep the state of the search.
 * Returns the last place of each orbit that leaves `wanted` rows, from the end, or undefined without symmetry.
 */
export function orderByOrbits(
  graph: Graph,
  members: Int32Array,
  level: MemberLevel,
  wanted: number,
): number[] | undefined {
  const rows = level.rows.subarray(0, level.rowCount);
  const colors = new Int32Array(graph.vertexCount);
  // The kinds of vertex that the rest of the search depends on must stay as they are.
  for (let v = 0; v < colors.length; v++) {
    colors[v] = hasBit(level.columns, 0, v) ? 1 : hasBit(level.privates, 0, v) ? 2 : 0;
  }
  for (const v of rows) colors[v] += 3;
  for (const v of members) colors[v] += 6;
  const generators = automorphismGenerators(graph, colors, BUDGET);
  if (generators.length === 0) return undefined;
  const orbits = new DisjointSets(graph.vertexCount);
  for (const image of generators) image.forEach((to, from) => orbits.join(from, to));

  const lastPlace = new Int32Array(graph.vertexCount);
  rows.forEach((v, place) => (lastPlace[orbits.find(v)] = place));
  rows.sort((u, v) => lastPlace[orbits.find(u)] - lastPlace[orbits.find(v)]);
  const places: number[] = [];
  for (let place = rows.length - 1; place >= wanted - 1; place--) {
    if (place === rows.length - 1 || orbits.find(rows[place]) !== orbits.find(rows[place + 1]))
      places.push(place);
  }
  return places;
}
