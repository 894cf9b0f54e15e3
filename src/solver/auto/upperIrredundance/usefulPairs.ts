import { degree, type Graph } from '../../../graph/graph.js';
import type { Reduction } from '../engine.js';
import { takeAndKeep } from '../packing/reductions.js';
import type { PairFilter } from './pairFilter.js';

// An irredundant set is a set of pairs (member, private vertex) of which no two clash. A pair is not needed
// if another goes with every pair that it goes with: that one can take its place. The mirror image of the
// pair is then not needed either. Each removal can bring on more, and on geometric graphs most pairs go.

/** Work is allowed in proportion to the size, and each removal earns more: a graph with no gain is soon left. */
const FIRST_WORK_PER_VERTEX = 150;
const WORK_PER_REMOVAL = 3_000;
const MAX_WORK = 8_000_000;

/** The pairs among which some largest irredundant set lies. */
class UsefulPairs {
  /** Whether a vertex may be its own private vertex. */
  private readonly alone: Uint8Array;
  /** For each entry of the graph's adjacency, whether the two ends may be a pair, either way round. */
  private readonly together: Uint8Array;
  /** Marks N[member] and N[private vertex] of the pair under test. */
  private readonly nearMember: Int32Array;
  private readonly nearPrivate: Int32Array;
  private mark = 0;
  private work = 0;

  constructor(private readonly graph: Graph) {
    const { vertexCount, adjacency } = graph;
    this.alone = new Uint8Array(vertexCount).fill(1);
    this.together = new Uint8Array(adjacency.length).fill(1);
    this.nearMember = new Int32Array(vertexCount);
    this.nearPrivate = new Int32Array(vertexCount);
    this.removeAll();
  }

  /** The two must be equal or adjacent. */
  allows(u: number, v: number): boolean {
    if (u === v) return this.alone[v] === 1;
    return (
      this.together[degree(this.graph, u) < degree(this.graph, v) ? this.entry(u, v) : this.entry(v, u)] === 1
    );
  }

  isUsed(v: number): boolean {
    const { offsets } = this.graph;
    return this.alone[v] === 1 || this.together.subarray(offsets[v], offsets[v + 1]).includes(1);
  }

  private entry(u: number, v: number): number {
    return this.graph.adjacency.indexOf(v, this.graph.offsets[u]);
  }

  private removeAll(): void {
    const { graph, alone, together } = this;
    const { vertexCount, offsets, adjacency } = graph;
    let allowed = FIRST_WORK_PER_VERTEX * vertexCount;
    // A removal can only help the pairs nearby, so a vertex waits until one happens next to it.
    const queue = [...alone.keys()].sort((u, v) => degree(graph, u) - degree(graph, v));
    const isQueued = new Uint8Array(vertexCount).fill(1);
    const wake = (center: number): void => {
      allowed = Math.min(MAX_WORK, allowed + WORK_PER_REMOVAL);
      for (let at = offsets[center]; at < offsets[center + 1]; at++) {
        if (isQueued[adjacency[at]]) continue;
        isQueued[adjacency[at]] = 1;
        queue.push(adjacency[at]);
      }
    };
    for (const v of queue) {
      isQueued[v] = 0;
      for (let at = offsets[v]; at < offsets[v + 1]; at++) {
        if (this.work > allowed) return;
        const u = adjacency[at];
        if (!together[at] || !this.isReplaceable(v, u)) continue;
        together[at] = together[this.entry(u, v)] = 0;
        wake(v);
        wake(u);
      }
      if (!alone[v] || !this.isReplaceable(v, v)) continue;
      alone[v] = 0;
      wake(v);
    }
  }

  private isReplaceable(member: number, target: number): boolean {
    const { nearMember, nearPrivate } = this;
    const { offsets, adjacency } = this.graph;
    const mark = ++this.mark;
    nearMember[member] = nearPrivate[target] = mark;
    for (let at = offsets[member]; at < offsets[member + 1]; at++) nearMember[adjacency[at]] = mark;
    for (let at = offsets[target]; at < offsets[target + 1]; at++) nearPrivate[adjacency[at]] = mark;
    this.work += degree(this.graph, member) + degree(this.graph, target);
    // The replacement clashes with the pair, so its member is in N[target] or its private vertex in N[member].
    return (
      this.hasReplacement(member, target, nearMember, nearPrivate) ||
      (member !== target && this.hasReplacement(target, member, nearPrivate, nearMember))
    );
  }

  /** Looks among the pairs whose first vertex is in N[second]. Swapping the sides covers the other pairs. */
  private hasReplacement(
    first: number,
    second: number,
    nearFirst: Int32Array,
    nearSecond: Int32Array,
  ): boolean {
    const { alone, together } = this;
    const { offsets, adjacency } = this.graph;
    for (let index = offsets[second], end = offsets[second + 1]; index <= end; index++) {
      const v = index < end ? adjacency[index] : second;
      if (!this.spoilsNothing(v, nearFirst, nearSecond)) continue;
      const isSame = first === second && v === first;
      if (alone[v] && !isSame && this.spoilsNothing(v, nearSecond, nearFirst)) return true;
      for (let at = offsets[v]; at < offsets[v + 1]; at++) {
        const u = adjacency[at];
        if (!together[at] || (v === first && u === second) || (v === second && u === first)) continue;
        if (this.spoilsNothing(u, nearSecond, nearFirst)) return true;
      }
    }
    return false;
  }

  /** Whether every pair with an end in N[v] has that end in `near`, or its other end in `opposite`. */
  private spoilsNothing(v: number, near: Int32Array, opposite: Int32Array): boolean {
    const { alone, together, mark } = this;
    const { offsets, adjacency } = this.graph;
    for (let index = offsets[v], end = offsets[v + 1]; index <= end; index++) {
      const u = index < end ? adjacency[index] : v;
      this.work++;
      if (near[u] === mark) continue;
      if (alone[u] && opposite[u] !== mark) return false;
      for (let at = offsets[u]; at < offsets[u + 1]; at++, this.work++) {
        if (together[at] && opposite[adjacency[at]] !== mark) return false;
      }
    }
    return true;
  }
}

export function usefulPairs(graph: Graph): PairFilter {
  const pairs = new UsefulPairs(graph);
  return (member, target) => pairs.allows(member, target);
}

/** Keeps IR: the vertices that are in no useful pair can go. */
export function removeUnpaired(graph: Graph): Reduction | undefined {
  const pairs = new UsefulPairs(graph);
  return takeAndKeep(
    graph,
    [],
    [...Array(graph.vertexCount).keys()].filter((v) => pairs.isUsed(v)),
  );
}
