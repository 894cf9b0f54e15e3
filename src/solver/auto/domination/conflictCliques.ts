import { degree, hasEdge } from '../../../graph/graph.js';
import type { Search } from '../../board.js';
import { WorkMeter } from '../workMeter.js';
import { type Cover, type Lists, listOf } from './cover.js';

const WORK_PER_PAUSE = 50_000;
/** The cliques stop at this many entries for each conflict. Any cliques give a true bound. */
const ENTRIES_PER_CONFLICT = 4;

/** Greedy maximal cliques of candidates in conflict, which between them hold each conflict. */
export function* conflictCliques({ vertexCount, candidates, conflictsOf }: Cover): Search<Lists> {
  const starts = [0];
  const items: number[] = [];
  const cliquesOf: number[][] = Array.from({ length: vertexCount }, () => []);
  const pairedWith = new Int32Array(vertexCount).fill(-1);
  const meter = new WorkMeter(WORK_PER_PAUSE);
  const inConflict = (u: number, v: number): boolean => hasEdge(conflicts, u, v);
  const conflicts = { vertexCount, offsets: conflictsOf.starts, adjacency: conflictsOf.items };

  for (const v of candidates) {
    for (const clique of cliquesOf[v]) {
      for (let at = starts[clique]; at < starts[clique + 1]; at++) pairedWith[items[at]] = v;
    }
    for (const u of listOf(conflictsOf, v)) {
      if (pairedWith[u] === v || items.length > ENTRIES_PER_CONFLICT * conflictsOf.items.length) continue;
      const clique = [v, u];
      const others = listOf(conflictsOf, degree(conflicts, u) < degree(conflicts, v) ? u : v);
      for (const w of others) if (clique.every((member) => inConflict(member, w))) clique.push(w);
      for (const member of clique) {
        pairedWith[member] = v;
        cliquesOf[member].push(starts.length - 1);
        items.push(member);
      }
      starts.push(items.length);
      meter.add(20 * others.length);
      if (meter.isDue()) yield;
    }
  }
  return { starts: Int32Array.from(starts), items: Int32Array.from(items) };
}
