import { degree, type Graph } from '../../../graph/graph.js';

/** A set of vertices that keeps track of its private vertices as members come and go. */
export class IrredundantSet {
  readonly isMember: Uint8Array;
  size = 0;
  /** The number of neighbours looked at so far. */
  work = 0;
  /** For each vertex, how many members dominate it, and the exclusive or of those. */
  readonly dominatorCount: Int32Array;
  readonly dominator: Int32Array;
  private readonly privateCount: Int32Array;

  constructor(private readonly graph: Graph) {
    this.isMember = new Uint8Array(graph.vertexCount);
    this.dominatorCount = new Int32Array(graph.vertexCount);
    this.dominator = new Int32Array(graph.vertexCount);
    this.privateCount = new Int32Array(graph.vertexCount);
  }

  members(): number[] {
    const members: number[] = [];
    for (let v = 0; v < this.isMember.length; v++) if (this.isMember[v]) members.push(v);
    return members;
  }

  isRedundant(member: number): boolean {
    return this.privateCount[member] === 0;
  }

  /** Adds a vertex, or removes a member. */
  toggle(vertex: number): void {
    const { offsets, adjacency } = this.graph;
    const { dominatorCount, dominator, privateCount } = this;
    const change = this.isMember[vertex] ? -1 : 1;
    this.isMember[vertex] += change;
    this.size += change;
    this.work += degree(this.graph, vertex) + 4;
    for (let at = offsets[vertex], end = offsets[vertex + 1]; at <= end; at++) {
      const v = at < end ? adjacency[at] : vertex;
      if (dominatorCount[v] === 1) privateCount[dominator[v]]--;
      dominatorCount[v] += change;
      dominator[v] ^= vertex;
      if (dominatorCount[v] === 1) privateCount[dominator[v]]++;
    }
  }

  /** How many private vertices it would have, or 0 if the set would not be irredundant with it. */
  gain(vertex: number): number {
    const { offsets, adjacency } = this.graph;
    const { dominatorCount, dominator, privateCount } = this;
    const end = offsets[vertex + 1];
    let gain = 0;
    let hasVictim = false;
    this.work += 2 * degree(this.graph, vertex) + 4;
    for (let at = offsets[vertex]; at <= end; at++) {
      const v = at < end ? adjacency[at] : vertex;
      if (dominatorCount[v] === 0) gain++;
      else if (dominatorCount[v] === 1 && --privateCount[dominator[v]] === 0) hasVictim = true;
    }
    for (let at = offsets[vertex]; at <= end; at++) {
      const v = at < end ? adjacency[at] : vertex;
      if (dominatorCount[v] === 1) privateCount[dominator[v]]++;
    }
    return hasVictim ? 0 : gain;
  }

  /** A private vertex of a member that has one. */
  privateOf(member: number): number {
    const { offsets, adjacency } = this.graph;
    for (let at = offsets[member]; at < offsets[member + 1]; at++, this.work++) {
      if (this.dominatorCount[adjacency[at]] === 1) return adjacency[at];
    }
    return member;
  }
}
