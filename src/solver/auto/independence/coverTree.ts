import { closedNeighborhoods, lowestBit, setBit, wordsFor } from '../../../graph/bitset.js';
import type { Graph } from '../../../graph/graph.js';
import { inducedSubgraph } from '../../../graph/inducedSubgraph.js';
import type { Board } from '../../board.js';
import { type BranchingTree, createMeter } from '../packing/searchTree.js';
import { CliqueCover } from './cliqueCover.js';
import { sparseFirstOrder } from '../packing/sparseFirstOrder.js';

// For dense graphs, after the bitset clique solvers of Tomita and San Segundo. A better solution needs a vertex
// outside a cover by too few cliques, so only those vertices are branched on.

interface Level {
  readonly candidates: Int32Array;
  readonly covered: Int32Array;
  /** A branch takes one of these, and keeps the covered vertices and those before it. */
  readonly uncovered: Int32Array;
  uncoveredCount: number;
}

const PATIENCE = 3;

export class CoverTree implements BranchingTree {
  readonly meter = createMeter();
  private readonly order: Int32Array;
  private readonly words: number;
  private readonly rows: Int32Array;
  private readonly cliques: CliqueCover;
  private readonly levels: Level[] = [];
  private readonly members: Int32Array;

  constructor(
    graph: Graph,
    private readonly board: Board,
  ) {
    this.order = sparseFirstOrder(graph);
    this.words = wordsFor(graph.vertexCount);
    this.rows = closedNeighborhoods(inducedSubgraph(graph, this.order));
    this.cliques = new CliqueCover(this.rows, this.words);
    this.members = new Int32Array(graph.vertexCount);
    for (let v = 0; v < graph.vertexCount; v++) setBit(this.level(0).candidates, 0, v);
  }

  enter(depth: number, branch: number): void {
    const { rows, words } = this;
    const { covered, uncovered, uncoveredCount } = this.levels[depth];
    const { candidates } = this.level(depth + 1);
    const place = uncoveredCount - 1 - branch;
    const member = uncovered[place];
    this.members[depth] = this.order[member];
    for (let word = 0; word < words; word++) candidates[word] = covered[word];
    for (let at = 0; at < place; at++) setBit(candidates, 0, uncovered[at]);
    for (let word = 0; word < words; word++) candidates[word] &= ~rows[member * words + word];
  }

  open(depth: number, toBeat: number): number {
    const { cliques, words } = this;
    const level = this.levels[depth];
    if (depth > this.board.bestSize) this.board.offer(this.members.subarray(0, depth));
    cliques.work = 50;
    const count = cliques.cover(level.candidates, toBeat < depth ? 0 : toBeat - depth, PATIENCE);
    this.meter.add(cliques.work + count);
    if (count === 0) return 0;
    for (let word = 0, end = 0; word < words; word++) {
      level.covered[word] = level.candidates[word] & ~cliques.uncovered[word];
      for (let left = cliques.uncovered[word]; left; left &= left - 1) {
        level.uncovered[end++] = 32 * word + lowestBit(left);
      }
    }
    return (level.uncoveredCount = count);
  }

  private level(depth: number): Level {
    return (this.levels[depth] ??= {
      candidates: new Int32Array(this.words),
      covered: new Int32Array(this.words),
      uncovered: new Int32Array(this.order.length),
      uncoveredCount: 0,
    });
  }
}
