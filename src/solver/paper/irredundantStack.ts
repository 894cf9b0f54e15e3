import type { Graph } from '../../graph/graph.js';

/** An irredundant set that grows and shrinks at one end, in time linear in the vertex's degree. */
export class IrredundantStack {
  readonly members: number[] = [];
  /** Vertices and edges looked at. Its user may reset it. */
  work = 0;
  private readonly dominatorCount: Int32Array;
  /** The exclusive or of a vertex's dominators: where there is one, that is the dominator. */
  private readonly dominatorXor: Int32Array;
  private readonly privateCount: Int32Array;
  private redundantCount = 0;

  constructor(private readonly graph: Graph) {
    this.dominatorCount = new Int32Array(graph.vertexCount);
    this.dominatorXor = new Int32Array(graph.vertexCount);
    this.privateCount = new Int32Array(graph.vertexCount);
  }

  /** Adds the vertex if the set stays irredundant. */
  tryPush(vertex: number): boolean {
    if (this.privateCount[vertex] > 0) return false;
    this.members.push(vertex);
    this.redundantCount++;
    this.changeDominator(vertex, 1);
    if (this.redundantCount === 0) return true;
    this.pop();
    return false;
  }

  pop(): number {
    const vertex = this.members.pop()!;
    this.changeDominator(vertex, -1);
    this.redundantCount--;
    return vertex;
  }

  /** Tries all vertices, not only those that come later in a search. */
  isMaximal(): boolean {
    for (let vertex = 0; vertex < this.graph.vertexCount; vertex++, this.work++) {
      if (!this.tryPush(vertex)) continue;
      this.pop();
      return false;
    }
    return true;
  }

  private changeDominator(member: number, change: number): void {
    const { dominatorCount, dominatorXor, privateCount } = this;
    const { offsets, adjacency } = this.graph;
    const end = offsets[member + 1];
    for (let at = offsets[member]; at <= end; at++, this.work++) {
      const v = at < end ? adjacency[at] : member;
      if (dominatorCount[v] === 1 && --privateCount[dominatorXor[v]] === 0) this.redundantCount++;
      dominatorCount[v] += change;
      dominatorXor[v] ^= member;
      if (dominatorCount[v] === 1 && privateCount[dominatorXor[v]]++ === 0) this.redundantCount--;
    }
  }
}
