import type { Graph } from '../../graph/graph.js';

export type Edge = readonly [number, number];

/**
 * The graph H of Section 3.1: vertex v of G is v, its copy v' is n + v, and u is joined to v' when u dominates
 * v. An irredundant set of G is an independent set of edges of H, each from a member to its private vertex.
 * Vertices can be dropped, and restored in the opposite order.
 */
export class BipartiteDouble {
  /** The number of vertices left. They are the first in `vertices`; the latest dropped comes next. */
  size: number;
  readonly vertices: Int32Array;
  readonly degree: Int32Array;
  private readonly position: Int32Array;
  private readonly offsets: Int32Array;
  private readonly adjacency: Int32Array;

  constructor({ vertexCount, offsets, adjacency }: Graph) {
    this.size = 2 * vertexCount;
    this.vertices = new Int32Array(this.size).map((_, v) => v);
    this.position = this.vertices.slice();
    this.degree = new Int32Array(this.size);
    this.offsets = new Int32Array(this.size + 1);
    this.adjacency = new Int32Array(2 * adjacency.length + this.size);
    for (let v = 0, end = 0; v < this.size; v++) {
      const original = v % vertexCount;
      const otherSide = v < vertexCount ? vertexCount : 0;
      this.adjacency[end++] = otherSide + original;
      for (let at = offsets[original]; at < offsets[original + 1]; at++) {
        this.adjacency[end++] = otherSide + adjacency[at];
      }
      this.offsets[v + 1] = end;
      this.degree[v] = end - this.offsets[v];
    }
  }

  neighbors(v: number): number[] {
    const found: number[] = [];
    for (let at = this.offsets[v]; at < this.offsets[v + 1]; at++) {
      if (this.position[this.adjacency[at]] < this.size) found.push(this.adjacency[at]);
    }
    return found;
  }

  /** Does nothing if the vertex is gone already. */
  drop(v: number): void {
    const { vertices, position } = this;
    if (position[v] >= this.size) return;
    const last = vertices[--this.size];
    vertices[position[v]] = last;
    position[last] = position[v];
    vertices[this.size] = v;
    position[v] = this.size;
    this.changeDegreesAround(v, -1);
  }

  /** Drops the edge's ends and their neighbours, and returns the end that is a member in G. */
  choose([u, v]: Edge): number {
    for (const end of [u, v]) {
      for (let at = this.offsets[end]; at < this.offsets[end + 1]; at++) this.drop(this.adjacency[at]);
    }
    return u < v ? u : v;
  }

  restoreTo(size: number): void {
    while (this.size < size) this.changeDegreesAround(this.vertices[this.size++], 1);
  }

  private changeDegreesAround(v: number, change: number): void {
    for (let at = this.offsets[v]; at < this.offsets[v + 1]; at++) this.degree[this.adjacency[at]] += change;
  }
}
