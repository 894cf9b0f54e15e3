import { graphFromEnds } from '../../../graph/createGraph.js';
import { type Graph, neighbors } from '../../../graph/graph.js';
import type { Reduction } from '../engine.js';
import { unfold } from './unfold.js';

// The classic rules for independent sets. A vertex with at most one neighbour is taken. A vertex between two
// neighbours that are not adjacent is folded with them into one (Chen, Kanj and Jia). A vertex that is
// unconfined (Xiao and Nagamochi) is dropped; that covers every vertex whose N[v] holds a neighbour's.

const FIRST_WORK_PER_SIZE = 30;
const WORK_PER_REMOVAL = 3_000;
const MAX_WORK = 8_000_000;
const MAX_CONFINED_SIZE = 12;
/** Folding copies the neighbours, so hubs would take quadratic time. */
const MAX_FOLDED_DEGREE = 200;

/** Keeps alpha. */
export function foldAndConfine(graph: Graph): Reduction | undefined {
  return new Reducer(graph).run();
}

class Reducer {
  /** May still hold vertices that are gone. */
  private readonly lists: number[][];
  private readonly degrees: Int32Array;
  private readonly isGone: Uint8Array;
  private readonly isQueued: Uint8Array;
  private readonly queue: number[];
  private readonly lowDegree: number[];
  private readonly taken: number[] = [];
  private readonly folds: number[] = [];
  /** Equals `mark` on the set being confined and its neighbours, with the count of its vertices next to each. */
  private readonly marks: Int32Array;
  private readonly touches: Int32Array;
  private mark = 0;
  private work = 0;
  private allowed: number;

  constructor(graph: Graph) {
    const { vertexCount } = graph;
    this.lists = Array.from({ length: vertexCount }, (_, v) => [...neighbors(graph, v)]);
    this.degrees = Int32Array.from(this.lists, (list) => list.length);
    this.isGone = new Uint8Array(vertexCount);
    this.isQueued = new Uint8Array(vertexCount).fill(1);
    // Vertices of high degree are the likeliest to go.
    this.queue = [...this.lists.keys()].sort((u, v) => this.degrees[v] - this.degrees[u]);
    this.lowDegree = this.queue.filter((v) => this.degrees[v] <= 2);
    this.marks = new Int32Array(vertexCount);
    this.touches = new Int32Array(vertexCount);
    this.allowed = Math.min(MAX_WORK, FIRST_WORK_PER_SIZE * (vertexCount + graph.adjacency.length));
  }

  run(): Reduction | undefined {
    const { queue, lowDegree, isGone, taken, folds } = this;
    for (let head = 0; ; head++) {
      while (lowDegree.length > 0) this.settleLowDegree(lowDegree.pop()!);
      if (head === queue.length || this.work > this.allowed) break;
      const v = queue[head];
      this.isQueued[v] = 0;
      if (!isGone[v] && this.isUnconfined(v)) this.remove(v);
    }
    const kept = [...isGone.keys()].filter((v) => !isGone[v]);
    if (kept.length === isGone.length) return undefined;
    const placeOf = new Int32Array(isGone.length);
    kept.forEach((v, place) => (placeOf[v] = place));
    const ends: number[] = [];
    for (const v of kept) for (const u of this.neighbors(v)) if (u > v) ends.push(placeOf[v], placeOf[u]);
    return {
      kernel: { graph: graphFromEnds(kept.length, ends) },
      offset: taken.length + folds.length / 3,
      lift: (members) => unfold(placeOf.length, taken.concat(Array.from(members, (v) => kept[v])), folds),
    };
  }

  private neighbors(v: number): number[] {
    const list = this.lists[v];
    return list.length === this.degrees[v] ? list : (this.lists[v] = list.filter((u) => !this.isGone[u]));
  }

  private remove(v: number): void {
    this.isGone[v] = 1;
    this.allowed = Math.min(MAX_WORK, this.allowed + WORK_PER_REMOVAL);
    for (const u of this.neighbors(v)) {
      this.degrees[u]--;
      this.wake(u);
    }
  }

  private wake(v: number): void {
    if (this.degrees[v] <= 2) this.lowDegree.push(v);
    if (!this.isQueued[v]) this.queue.push(v);
    this.isQueued[v] = 1;
  }

  private settleLowDegree(v: number): void {
    const { degrees, lists, marks } = this;
    if (this.isGone[v] || degrees[v] > 2) return;
    const near = this.neighbors(v);
    const [small, large] = degrees[near[0]] < degrees[near[1]] ? near : [near[1], near[0]];
    if (near.length === 2 && degrees[small] > MAX_FOLDED_DEGREE) return;
    if (near.length < 2 || this.neighbors(small).includes(large)) {
      this.taken.push(v);
      for (const u of [v, ...near]) this.remove(u);
      return;
    }
    this.folds.push(v, large, small);
    this.remove(v);
    const moved = this.neighbors(small);
    this.remove(small);
    const mark = ++this.mark;
    // Whichever is the cheaper: the list of the larger end once, or that of each vertex that moves to it.
    const isHub = degrees[large] > moved.reduce((sum, u) => sum + lists[u].length, 0);
    if (!isHub) for (const u of this.neighbors(large)) marks[u] = mark;
    for (const u of moved) {
      if (isHub ? lists[u].includes(large) : marks[u] === mark) continue;
      lists[u].push(large);
      lists[large].push(u);
      degrees[u]++;
      degrees[large]++;
    }
  }

  /**
   * Suppose that every largest independent set holds v, and so a set S. A neighbour u of just one vertex of S could
   * replace that vertex, unless the set has a neighbour of u outside N[S]. If there is none, the supposition
   * is false. If there is exactly one, it joins S.
   */
  private isUnconfined(v: number): boolean {
    const { marks, touches } = this;
    const mark = ++this.mark;
    const border: number[] = [];
    for (let next = v, size = 0; next >= 0 && size < MAX_CONFINED_SIZE; size++) {
      marks[next] = mark;
      for (const u of this.neighbors(next)) {
        if (marks[u] !== mark) border.push(u);
        touches[u] = marks[u] === mark ? touches[u] + 1 : 1;
        marks[u] = mark;
      }
      next = -1;
      for (const u of border) {
        this.work++;
        if (touches[u] > 1) continue;
        let outside = -1;
        let count = 0;
        for (const w of this.lists[u]) {
          this.work++;
          if (marks[w] === mark || this.isGone[w]) continue;
          outside = w;
          if (++count > 1) break;
        }
        if (count === 0) return true;
        if (count === 1) next = outside;
      }
    }
    return false;
  }
}
