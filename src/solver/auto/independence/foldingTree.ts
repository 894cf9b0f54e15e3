import {
  clearBit,
  closedNeighborhoods,
  hasBit,
  lowestBit,
  popCount,
  setBit,
  wordsFor,
} from '../../../graph/bitset.js';
import type { Graph } from '../../../graph/graph.js';
import { inducedSubgraph } from '../../../graph/inducedSubgraph.js';
import type { Board } from '../../board.js';
import { type BranchingTree, createMeter } from '../packing/searchTree.js';
import { CliqueCover } from './cliqueCover.js';
import { sparseFirstOrder } from '../packing/sparseFirstOrder.js';
import { unfold } from './unfold.js';

// Branch and reduce, for sparse graphs: a vertex of the highest degree is left out or taken. At every node,
// vertices with at most two neighbours are taken or folded, and a vertex whose N[v] holds a neighbour's is dropped.

/** With more neighbours than this, a vertex is seldom inside a neighbour's N[v]. */
const MAX_CONTAINED_DEGREE = 4;

interface Level {
  readonly live: Int32Array;
  pivot: number;
  /** The lengths of the three logs once the node is reduced. */
  takenEnd: number;
  foldsEnd: number;
  addedEnd: number;
}

export class FoldingTree implements BranchingTree {
  readonly meter = createMeter();
  private readonly order: Int32Array;
  private readonly words: number;
  /** N[v] for each v, with the edges that folds have added. */
  private readonly rows: Int32Array;
  private readonly cliques: CliqueCover;
  private readonly levels: Level[] = [];
  private readonly taken: number[] = [];
  private readonly folds: number[] = [];
  private readonly addedEnds: number[] = [];
  private readonly near = new Int32Array(MAX_CONTAINED_DEGREE);

  constructor(
    graph: Graph,
    private readonly board: Board,
  ) {
    this.order = sparseFirstOrder(graph);
    this.words = wordsFor(graph.vertexCount);
    this.rows = closedNeighborhoods(inducedSubgraph(graph, this.order));
    this.cliques = new CliqueCover(this.rows, this.words);
    const root = this.level(0);
    for (let v = 0; v < graph.vertexCount; v++) setBit(root.live, 0, v);
    this.reduce(root);
  }

  enter(depth: number, branch: number): void {
    const parent = this.levels[depth];
    const child = this.level(depth + 1);
    this.restore(parent);
    child.live.set(parent.live);
    if (branch === 0) clearBit(child.live, 0, parent.pivot);
    else this.take(child.live, parent.pivot);
    this.reduce(child);
  }

  open(depth: number, toBeat: number): number {
    const { taken, folds, order, cliques } = this;
    const level = this.levels[depth];
    this.restore(level);
    const size = taken.length + folds.length / 3;
    if (size > this.board.bestSize)
      this.board.offer(unfold(order.length, [...taken], folds).map((v) => order[v]));
    if (level.pivot < 0) return 0;
    cliques.work = 0;
    const isOpen = toBeat < size || cliques.cover(level.live, toBeat - size, 1) > 0;
    this.meter.add(cliques.work);
    return isOpen ? 2 : 0;
  }

  private level(depth: number): Level {
    const { levels, words } = this;
    return (levels[depth] ??= {
      live: new Int32Array(words),
      pivot: -1,
      takenEnd: 0,
      foldsEnd: 0,
      addedEnd: 0,
    });
  }

  private restore({ takenEnd, foldsEnd, addedEnd }: Level): void {
    const { rows, words, addedEnds, taken, folds } = this;
    while (taken.length > takenEnd) taken.pop();
    while (folds.length > foldsEnd) folds.pop();
    while (addedEnds.length > addedEnd) {
      const u = addedEnds.pop()!;
      const v = addedEnds.pop()!;
      clearBit(rows, u * words, v);
      clearBit(rows, v * words, u);
    }
  }

  private take(live: Int32Array, v: number): void {
    const { rows, words } = this;
    this.taken.push(v);
    for (let word = 0; word < words; word++) live[word] &= ~rows[v * words + word];
  }

  private reduce(level: Level): void {
    const { rows, words } = this;
    const { live } = level;
    for (let changed = true; changed;) {
      changed = false;
      level.pivot = -1;
      let visited = 0;
      for (let index = 0, highest = 0; index < words; index++) {
        for (let left = live[index]; left; left &= (left - 1) & live[index], visited++) {
          const v = 32 * index + lowestBit(left);
          let degree = -1;
          for (let word = 0; word < words; word++) degree += popCount(rows[v * words + word] & live[word]);
          if (degree <= MAX_CONTAINED_DEGREE && this.reduceAt(live, v, degree)) changed = true;
          if (degree < highest) continue;
          highest = degree;
          level.pivot = v;
        }
      }
      this.meter.add(6 * visited * words);
    }
    level.takenEnd = this.taken.length;
    level.foldsEnd = this.folds.length;
    level.addedEnd = this.addedEnds.length;
  }

  private reduceAt(live: Int32Array, v: number, degree: number): boolean {
    const { rows, words, near } = this;
    for (let word = 0, end = 0; end < degree; word++) {
      for (let left = rows[v * words + word] & live[word]; left; left &= left - 1) {
        const u = 32 * word + lowestBit(left);
        if (u !== v) near[end++] = u;
      }
    }
    if (degree > 2) return this.dropContainer(live, degree);
    if (degree < 2 || hasBit(rows, near[0] * words, near[1])) this.take(live, v);
    else this.fold(live, v, near[1], near[0]);
    return true;
  }

  /** A neighbour of v that is next to all its other neighbours can always give its place to v. */
  private dropContainer(live: Int32Array, degree: number): boolean {
    const { rows, words, near } = this;
    for (let index = 0; index < degree; index++) {
      let shared = 0;
      while (shared < degree && hasBit(rows, near[index] * words, near[shared])) shared++;
      if (shared < degree) continue;
      clearBit(live, 0, near[index]);
      return true;
    }
    return false;
  }

  private fold(live: Int32Array, middle: number, kept: number, merged: number): void {
    const { rows, words } = this;
    this.folds.push(middle, kept, merged);
    clearBit(live, 0, middle);
    clearBit(live, 0, merged);
    for (let word = 0; word < words; word++) {
      let added = rows[merged * words + word] & ~rows[kept * words + word] & live[word];
      rows[kept * words + word] |= added;
      for (; added; added &= added - 1) {
        const u = 32 * word + lowestBit(added);
        setBit(rows, u * words, kept);
        this.addedEnds.push(u, kept);
      }
    }
  }
}
