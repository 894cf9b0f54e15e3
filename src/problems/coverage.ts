import { type Graph, neighbors } from '../graph/graph.js';
import type { Verdict, VertexNamer } from './problem.js';

/** Which members dominate each vertex, and the basic conditions that follow from it. */
export class Coverage {
  /** The number of members in N[v]. */
  readonly count: Int32Array;
  /** One of them, or -1. */
  readonly dominator: Int32Array;

  constructor(
    private readonly graph: Graph,
    private readonly isMember: Uint8Array,
    private readonly name: VertexNamer,
  ) {
    const { vertexCount, offsets, adjacency } = graph;
    this.count = new Int32Array(vertexCount);
    this.dominator = new Int32Array(vertexCount).fill(-1);
    for (let member = 0; member < vertexCount; member++) {
      if (!isMember[member]) continue;
      this.cover(member, member);
      for (let at = offsets[member]; at < offsets[member + 1]; at++) this.cover(adjacency[at], member);
    }
  }

  private cover(vertex: number, member: number): void {
    if (this.count[vertex]++ === 0) this.dominator[vertex] = member;
  }

  dominatorWitness(): Verdict {
    return { valid: true, witness: this.dominator.map((member, v) => (this.isMember[v] ? -1 : member)) };
  }

  /** Undefined when the set dominates. */
  dominationFault(): Verdict | undefined {
    const missed = this.count.indexOf(0);
    if (missed < 0) return undefined;
    return {
      valid: false,
      reason: `Vertex ${this.name(missed)} is neither in the set nor next to a member.`,
    };
  }

  /** Undefined when the set is independent. */
  independenceFault(): Verdict | undefined {
    const member = this.count.findIndex((count, v) => count > 1 && this.isMember[v] === 1);
    if (member < 0) return undefined;
    const other = neighbors(this.graph, member).find((v) => this.isMember[v] === 1)!;
    return { valid: false, reason: `Members ${this.name(member)} and ${this.name(other)} are adjacent.` };
  }

  /** Valid when the set is irredundant. A member that is its own private neighbour is shown as that. */
  irredundance(): Verdict {
    const witness = new Int32Array(this.count.length).fill(-1);
    for (let v = 0; v < witness.length; v++) {
      if (this.count[v] !== 1) continue;
      const member = this.dominator[v];
      if (witness[member] < 0 || member === v) witness[member] = v;
    }
    const redundant = witness.findIndex((found, v) => found < 0 && this.isMember[v] === 1);
    if (redundant < 0) return { valid: true, witness };
    const member = this.name(redundant);
    return {
      valid: false,
      reason: `Member ${member} has no private neighbour: other members dominate all that it does.`,
    };
  }
}
