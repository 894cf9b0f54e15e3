import type { KeyLayout } from './keyLayout.js';
import { PairRule } from './pairRule.js';
import { CLASH, type StateRules } from './stateRules.js';
import { COST, EXTRA_TRACE, KEY, type RowBuffer, type StateTable, TRACE } from './stateTable.js';
import { withRoom } from '../withRoom.js';

// A node of the trie: a state, the first node below, the next node beside it, and the least excess below.
// Under the last shared vertex, the nodes hold the offsets of rows in place of states.
const VALUE = 0;
const BELOW = 1;
const BESIDE = 2;
const LEAST_EXCESS = 3;
const NODE_SIZE = 4;
/** Excesses are kept as whole numbers of these parts, rounded down. */
const PARTS = 1024;

/**
 * Merges the rows of two tables. One table is filed in a trie by the states of the shared vertices, so that
 * a row of the other passes over all the rows that clash with it on a vertex at once.
 */
export class TableJoiner {
  private readonly merged: PairRule;
  private readonly slots: Int32Array;
  private readonly words: Int32Array;
  private readonly shifts: Int32Array;
  /** For each word of a row, the bits that are not those of a shared vertex. */
  private readonly unshared: Int32Array;
  /** The row being matched, with the states merged so far. */
  private readonly current: Int32Array;
  private sharedCount = 0;
  private roomInParts = 0;
  private filed: Int32Array = new Int32Array(0);
  private trie = new Int32Array(256);
  private trieEnd = 0;

  constructor(
    private readonly layout: KeyLayout,
    rules: StateRules,
  ) {
    this.merged = new PairRule(layout, (v, a, b) => (a === 0 || b === 0 ? a + b : rules.merge(v, a, b)));
    this.slots = new Int32Array(layout.slotCount);
    this.words = new Int32Array(layout.slotCount);
    this.shifts = new Int32Array(layout.slotCount);
    this.unshared = new Int32Array(KEY + layout.words);
    this.current = new Int32Array(KEY + layout.words);
  }

  get bytes(): number {
    return this.trie.byteLength;
  }

  /** Starts a join. Every row of `filed` must then be passed to `file`. */
  prepare(filed: StateTable, shared: readonly number[]): void {
    const { layout } = this;
    this.merged.prepare(shared);
    this.unshared.fill(-1);
    shared.forEach((v, depth) => {
      this.slots[depth] = layout.slotOf[v];
      this.words[depth] = KEY + layout.wordOf(v);
      this.shifts[depth] = layout.shiftOf(v);
      this.unshared[this.words[depth]] ^= layout.mask << this.shifts[depth];
    });
    this.sharedCount = shared.length;
    this.filed = filed.rows;
    this.trie[BELOW] = 0;
    this.trieEnd = NODE_SIZE;
  }

  file(row: number, excess: number): void {
    const parts = Math.floor(excess * PARTS);
    let node = 0;
    for (let depth = 0; depth < this.sharedCount; depth++) {
      const state = (this.filed[row + this.words[depth]] >>> this.shifts[depth]) & this.layout.mask;
      let child = this.trie[node + BELOW];
      while (child !== 0 && this.trie[child + VALUE] !== state) child = this.trie[child + BESIDE];
      node = child || this.addBelow(node, state, parts);
      if (parts < this.trie[node + LEAST_EXCESS]) this.trie[node + LEAST_EXCESS] = parts;
    }
    this.addBelow(node, row, parts);
  }

  /** Appends this row's merges with the filed rows whose excess fits in `room`. Returns the nodes visited. */
  match(rows: Int32Array, row: number, room: number, target: RowBuffer): number {
    this.roomInParts = Math.floor(Math.min(room * PARTS, 2 ** 29));
    for (let at = 0; at < target.stride; at++) this.current[at] = rows[row + at];
    return this.descend(0, 0, target);
  }

  private descend(node: number, depth: number, target: RowBuffer): number {
    if (depth === this.sharedCount) return this.appendMerges(node, target);
    const { trie, current } = this;
    const word = this.words[depth];
    const shift = this.shifts[depth];
    const before = current[word];
    const own = (before >>> shift) & this.layout.mask;
    let visited = 1;
    for (let child = trie[node + BELOW]; child !== 0; child = trie[child + BESIDE]) {
      if (trie[child + LEAST_EXCESS] > this.roomInParts) continue;
      const state = this.merged.get(this.slots[depth], own, trie[child + VALUE]);
      if (state === CLASH) continue;
      current[word] = before ^ ((own ^ state) << shift);
      visited += this.descend(child, depth + 1, target);
    }
    current[word] = before;
    return visited;
  }

  private appendMerges(node: number, target: RowBuffer): number {
    const { trie, current, filed, unshared } = this;
    const { stride } = target;
    let count = 0;
    for (let leaf = trie[node + BELOW]; leaf !== 0; leaf = trie[leaf + BESIDE], count++) {
      if (trie[leaf + LEAST_EXCESS] > this.roomInParts) continue;
      const row = trie[leaf + VALUE];
      const rows = target.reserve(1);
      const { end } = target;
      rows[end + COST] = current[COST] + filed[row + COST];
      rows[end + TRACE] = current[TRACE];
      rows[end + EXTRA_TRACE] = filed[row + TRACE];
      for (let at = KEY; at < stride; at++) rows[end + at] = current[at] | (filed[row + at] & unshared[at]);
      target.end += stride;
    }
    return count;
  }

  private addBelow(node: number, value: number, parts: number): number {
    this.trie = withRoom(this.trie, this.trieEnd + NODE_SIZE);
    const { trie, trieEnd: added } = this;
    trie[added + VALUE] = value;
    trie[added + BELOW] = 0;
    trie[added + LEAST_EXCESS] = parts;
    trie[added + BESIDE] = trie[node + BELOW];
    this.trieEnd += NODE_SIZE;
    return (trie[node + BELOW] = added);
  }
}
