import { degree, type Graph } from '../../graph/graph.js';

const { min } = Math;

/**
 * The graph G' of Section 2.1, whose matchings M are the solutions of Simplified Capacitated Dominating Set
 * of size n - |M|. Its nodes are the vertices outside U, and a copy of each vertex in U for each unit of its
 * capacity. Its edges are not stored, since one hub in U would have quadratically many.
 */
export class MatchingGraph {
  nodeCount = 0;
  readonly maxNodeCount: number;
  /** The nodes of vertex v are firstNode[v] to firstNode[v + 1] - 1. */
  readonly firstNode: Int32Array;
  readonly vertexOf: Int32Array;
  private readonly inSubset: Uint8Array;

  constructor(
    readonly graph: Graph,
    private readonly capacities: Int32Array,
  ) {
    this.maxNodeCount = capacities.reduce((sum, _, v) => sum + this.copyCount(v), graph.vertexCount);
    this.firstNode = new Int32Array(graph.vertexCount + 1);
    this.vertexOf = new Int32Array(this.maxNodeCount);
    this.inSubset = new Uint8Array(graph.vertexCount);
  }

  /** Sets U. */
  setSubset(subset: Iterable<number>): void {
    const { firstNode, vertexOf, inSubset } = this;
    inSubset.fill(0);
    for (const v of subset) inSubset[v] = 1;
    let node = 0;
    for (let v = 0; v < inSubset.length; v++) {
      for (let left = inSubset[v] ? this.copyCount(v) : 1; left > 0; left--) vertexOf[node++] = v;
      firstNode[v + 1] = node;
    }
    this.nodeCount = node;
  }

  /** For adjacent vertices: whether each node of one is joined to each node of the other. */
  joins(v: number, w: number): boolean {
    if (this.inSubset[v] && this.inSubset[w]) return false;
    return this.capacities[v] > 0 || this.capacities[w] > 0;
  }

  /** The set ψ(M) of Lemma 2.2: of each matched pair, one serves the other. */
  solution(mate: Int32Array): number[] {
    const { inSubset, capacities } = this;
    const members: number[] = [];
    for (let v = 0; v < inSubset.length; v++) {
      if (inSubset[v] || mate[this.firstNode[v]] < 0) {
        members.push(v);
        continue;
      }
      const w = this.vertexOf[mate[this.firstNode[v]]];
      if (!inSubset[w] && capacities[v] > 0 && (capacities[w] === 0 || v < w)) members.push(v);
    }
    return members;
  }

  private copyCount(vertex: number): number {
    return min(this.capacities[vertex], degree(this.graph, vertex));
  }
}
