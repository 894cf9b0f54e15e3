import { closedNeighborhoods, lowestBit, popCount, wordsFor } from '../../../graph/bitset.js';
import type { Graph } from '../../../graph/graph.js';
import type { Board } from '../../board.js';
import { sparseFirstOrder } from '../packing/sparseFirstOrder.js';
import { type BranchingTree, createMeter } from '../packing/searchTree.js';
import { MemberLevel, VERTEX } from './memberLevel.js';
import { orderByOrbits } from './orderByOrbits.js';
import { Spoilers } from './spoilers.js';

// Chooses members, and never their private vertices, so each irredundant set is met once. The candidates
// are rows, and the undominated vertices, which later members need as private vertices, are columns.
// If r more members are wanted, each must miss the columns of the other r - 1. That strikes out most rows of
// a dense graph, and the fullest row, which leaves the fewest columns, is tried first.

/** Looking for automorphisms costs hundreds of nodes, so it goes on only while it spares this many branches. */
const MIN_SPARED_BRANCHES = 20;

export class MemberTree implements BranchingTree {
  readonly meter = createMeter();
  private readonly words: number;
  private readonly closed: Int32Array;
  /** The rows again, cut to at most 32 columns. Below the level that makes it, a row is one word. */
  private readonly narrowRows: Int32Array;
  private readonly levels: MemberLevel[];
  private readonly members: Int32Array;
  /** The keys of the rows that have survived so far. */
  private readonly keys: Int32Array;
  private readonly spoilers: Spoilers;

  constructor(
    private readonly graph: Graph,
    private readonly mustDominate: boolean,
    private readonly board: Board,
  ) {
    const { vertexCount } = graph;
    this.words = wordsFor(vertexCount);
    this.closed = closedNeighborhoods(graph);
    this.narrowRows = new Int32Array(vertexCount);
    this.levels = [MemberLevel.root(sparseFirstOrder(graph))];
    this.members = new Int32Array(vertexCount);
    this.keys = new Int32Array(vertexCount);
    this.spoilers = new Spoilers(graph);
  }

  enter(depth: number, branch: number): void {
    const { closed, words } = this;
    const parent = this.levels[depth];
    const child = (this.levels[depth + 1] ??= new MemberLevel(this.graph.vertexCount));
    const place = parent.branchPlaces?.[branch] ?? parent.rowCount - 1 - branch;
    const member = (this.members[depth] = parent.rows[place]);
    child.candidates = parent.rows;
    child.candidateCount = place;
    child.isNarrow = parent.handsDownNarrow;
    child.narrowColumns = parent.narrowColumns & ~this.narrowRows[member];
    child.maySplitOrbits = parent.sparedBranches >= MIN_SPARED_BRANCHES;
    // Members and private vertices can trade places. So once no solution has a vertex as a member, none
    // has it as a private vertex. That ends with the first choice, and does not keep a set dominating.
    if (depth === 0 && !this.mustDominate) parent.keepColumnsUpTo(place);
    for (let word = 0; word < words; word++) {
      const row = closed[member * words + word];
      child.columns[word] = parent.columns[word] & ~row;
      child.privates[word] = (parent.privates[word] & ~row) | (parent.columns[word] & row);
    }
  }

  open(depth: number, toBeat: number): number {
    const level = this.levels[depth];
    if (depth === 0) level.resetRoot();
    if (depth > this.board.bestSize && !(this.mustDominate && level.columns.some((word) => word !== 0))) {
      this.board.offer(this.members.subarray(0, depth));
    }
    const wanted = toBeat < depth ? 1 : toBeat + 1 - depth;
    this.meter.add(20 + 2 * level.candidateCount * (level.isNarrow ? 1 : this.words));
    let count = this.keepRows(level, level.candidates, level.candidateCount, wanted);
    if (count < wanted) return 0;
    count = this.dropSpoilers(level, depth, count);
    while (count >= wanted && this.dropEmptyColumns(level, count)) {
      count = this.mustDominate ? 0 : this.keepRows(level, this.keys, count, wanted);
    }
    if (count < wanted) return 0;

    this.meter.add(10 * count);
    if (depth > 0) level.sortRows(this.keys, count);
    else level.keepOrder(this.keys, count);
    level.branchPlaces = undefined;
    if (level.maySplitOrbits) {
      level.branchPlaces = orderByOrbits(this.graph, this.members.subarray(0, depth), level, wanted);
      this.meter.add(100 * this.graph.adjacency.length);
    }
    level.handsDownNarrow = level.isNarrow || (depth > 0 && this.narrow(level));
    const branchCount = level.branchPlaces?.length ?? count - wanted + 1;
    level.sparedBranches = count - wanted + 1 - branchCount;
    return branchCount;
  }

  /** Writes the keys of the rows that have a column, and leave enough for the others. */
  private keepRows(level: MemberLevel, rows: Int32Array, rowCount: number, wanted: number): number {
    const { keys, narrowRows, closed, words } = this;
    const { columns, narrowColumns } = level;
    const fullest = level.columnCount() - wanted + 1;
    if (fullest < 1) return 0;
    let count = 0;
    if (level.isNarrow) {
      for (let at = 0; at < rowCount; at++) {
        const v = rows[at] & VERTEX;
        const size = popCount(narrowRows[v] & narrowColumns);
        keys[count] = (size << 16) | v;
        // Adds 1 when 0 < size <= fullest. A branch here would be unpredictable.
        count += (-size & (size - fullest - 1)) >>> 31;
      }
      return count;
    }
    for (let at = 0; at < rowCount; at++) {
      const v = rows[at] & VERTEX;
      let size = 0;
      for (let word = 0; word < words; word++) size += popCount(closed[v * words + word] & columns[word]);
      if (size > 0 && size <= fullest) keys[count++] = (size << 16) | v;
    }
    return count;
  }

  private dropSpoilers({ privates }: MemberLevel, depth: number, count: number): number {
    const { keys, words } = this;
    const spoilers = this.spoilers.found;
    this.spoilers.find(this.members, depth, privates);
    this.meter.add(depth * words * (8 + words));
    let kept = 0;
    for (let at = 0; at < count; at++) {
      const v = keys[at] & VERTEX;
      keys[kept] = keys[at];
      kept += ~(spoilers[v >>> 5] >>> v) & 1;
    }
    return kept;
  }

  /** Drops the columns that no row has. True if there were any. */
  private dropEmptyColumns(level: MemberLevel, count: number): boolean {
    const { closed, words, keys, narrowRows } = this;
    if (level.isNarrow) {
      let empty = level.narrowColumns;
      for (let at = 0; at < count && empty; at++) empty &= ~narrowRows[keys[at] & VERTEX];
      level.narrowColumns ^= empty;
      return empty !== 0;
    }
    let dropped = 0;
    for (let word = 0; word < words; word++) {
      let empty = level.columns[word];
      for (let at = 0; at < count && empty; at++) empty &= ~closed[(keys[at] & VERTEX) * words + word];
      level.columns[word] ^= empty;
      dropped |= empty;
    }
    return dropped !== 0;
  }

  /** Renumbers the columns into one word, if they fit. */
  private narrow(level: MemberLevel): boolean {
    if (level.columnCount() > 32) return false;
    const { closed, words, narrowRows } = this;
    const { rows, rowCount, columns } = level;
    for (let at = 0; at < rowCount; at++) narrowRows[rows[at]] = 0;
    level.narrowColumns = 0;
    for (let word = 0, bit = 0; word < words; word++) {
      for (let left = columns[word]; left; left &= left - 1, bit++) {
        const column = (32 * word + lowestBit(left)) * words;
        level.narrowColumns |= 1 << bit;
        for (let at = 0; at < rowCount; at++) {
          narrowRows[rows[at]] |= ((closed[column + (rows[at] >>> 5)] >>> rows[at]) & 1) << bit;
        }
      }
    }
    this.meter.add(50 * rowCount);
    return true;
  }
}
