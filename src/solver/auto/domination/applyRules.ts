import { degree, hasEdge } from '../../../graph/graph.js';
import type { Instance } from '../../../problems/problem.js';
import { BARRED, SETTLED } from './cover.js';

// The classic rules of set cover, as Weihe used them in "Covering trains by stations":
// - a demand with one candidate takes it;
// - a demand is settled when its candidates include all those of another demand;
// - a candidate is barred when another meets all its demands and has no conflict that it lacks, since
//   any solution can swap the one for the other.
//
// With conflicts, every demand keeps a candidate whose conflicts are all candidates of that demand: at first
// itself, then whichever replaces that one. So every maximal conflict-free set of the kernel is a solution.

/** The rules stop after this many steps for each vertex and edge end, which keeps them linear. */
const STEPS_PER_ENTRY = 30;
const LEAST_STEPS = 200_000;

interface RuleOutcome {
  readonly members: number[];
  readonly marks: Uint8Array;
}

export function applyRules({ graph, marks: given }: Instance, independent: boolean): RuleOutcome {
  const { vertexCount, offsets, adjacency } = graph;
  const marks = given?.slice() ?? new Uint8Array(vertexCount);
  const members: number[] = [];
  const queue = Array.from({ length: vertexCount }, (_, v) => v);
  const queued = new Uint8Array(vertexCount).fill(1);
  // The candidates and the demands of the vertex at hand, and the conflicts of another.
  const near = new Int32Array(vertexCount);
  const conflicts = new Int32Array(vertexCount);
  let stepsLeft = LEAST_STEPS + STEPS_PER_ENTRY * (vertexCount + adjacency.length);

  function enqueue(v: number): void {
    if (!queued[v]) queue.push(v);
    queued[v] = 1;
  }
  function mark(v: number, flags: number): void {
    if ((marks[v] & flags) === flags) return;
    marks[v] |= flags;
    enqueue(v);
    for (let at = offsets[v]; at < offsets[v + 1]; at++) enqueue(adjacency[at]);
  }
  function take(v: number): void {
    members.push(v);
    mark(v, SETTLED | BARRED);
    for (let at = offsets[v]; at < offsets[v + 1]; at++)
      mark(adjacency[at], independent ? SETTLED | BARRED : SETTLED);
  }

  /** Lists the vertices of N[v] that lack a mark, with one of least degree first, and returns their count. */
  function list(v: number, lacking: number, into: Int32Array): number {
    let count = 0;
    for (let at = offsets[v] - 1; at < offsets[v + 1]; at++) {
      const u = at < offsets[v] ? v : adjacency[at];
      if (marks[u] & lacking) continue;
      into[count++] = u;
      if (degree(graph, u) >= degree(graph, into[0])) continue;
      into[count - 1] = into[0];
      into[0] = u;
    }
    stepsLeft -= degree(graph, v) + 1;
    return count;
  }
  function dominatesAll(v: number, vertices: Int32Array, count: number): boolean {
    let at = count - 1;
    while (at >= 0 && (vertices[at] === v || hasEdge(graph, v, vertices[at]))) at--;
    stepsLeft -= count - at;
    return at < 0;
  }

  function reviewDemand(v: number): void {
    const count = list(v, BARRED, near);
    const rarest = near[0];
    if (count === 1) return take(rarest);
    for (let at = offsets[rarest] - 1; at < offsets[rarest + 1]; at++) {
      const other = at < offsets[rarest] ? rarest : adjacency[at];
      if (other !== v && !(marks[other] & SETTLED) && dominatesAll(other, near, count)) mark(other, SETTLED);
    }
    stepsLeft -= degree(graph, rarest);
  }
  function reviewCandidate(v: number): void {
    const count = list(v, SETTLED, near);
    const rarest = near[0];
    if (count === 0) return mark(v, BARRED);
    for (let at = offsets[rarest] - 1; at < offsets[rarest + 1] && stepsLeft-- > 0; at++) {
      const other = at < offsets[rarest] ? rarest : adjacency[at];
      if (other === v || marks[other] & BARRED || !dominatesAll(other, near, count)) continue;
      if (!independent || dominatesAll(v, conflicts, list(other, BARRED, conflicts))) return mark(v, BARRED);
    }
  }

  // Low degrees go first: they are cheap to review, and they settle the hubs.
  queue.sort((u, v) => degree(graph, u) - degree(graph, v));
  for (let next = 0; next < queue.length && stepsLeft > 0; next++) {
    const v = queue[next];
    queued[v] = 0;
    if (!(marks[v] & BARRED)) reviewCandidate(v);
    if (!(marks[v] & SETTLED)) reviewDemand(v);
  }
  return { members, marks };
}
