import type { Search } from '../../board.js';
import { DominanceIndex, NEVER } from './dominanceIndex.js';
import type { Progress } from './frontier.js';
import type { KeyLayout } from './keyLayout.js';
import type { WorkMeter } from '../workMeter.js';
import { PairRule } from './pairRule.js';
import type { StateRules } from './stateRules.js';
import { COST, KEY, type RowBuffer, type StateTable } from './stateTable.js';

type Rows = Readonly<Pick<RowBuffer, 'rows' | 'stride' | 'end'>>;

const MAX_DIGIT = 1024;
const WORK_PER_BATCH = 2048;

/**
 * Drops each row for which another, with the penalties for the states in which they differ, costs no more.
 * Rows are sorted by cost and then state by state, the stronger first, so that a row comes after those
 * that dominate it and beside those that are like it.
 */
export class DominanceFilter {
  private readonly penalty: PairRule;
  private readonly index: DominanceIndex;
  // For each vertex whose state varies: its place in a row, and the index's column for each of its states.
  private readonly words: Int32Array;
  private readonly shifts: Int32Array;
  private readonly columnOf: Int32Array;
  private columnStarts = [0];

  constructor(
    private readonly layout: KeyLayout,
    rules: StateRules,
    progress: Progress,
  ) {
    this.penalty = new PairRule(layout, (v, state, insteadOf) => {
      const amount = state === insteadOf ? 0 : Math.min(NEVER, rules.penalty!(v, state, insteadOf, progress));
      return amount > 0 && !rules.mendsLocally && progress.isShared(v) ? amount + 1 : amount;
    });
    this.index = new DominanceIndex(layout.slotCount);
    this.words = new Int32Array(layout.slotCount);
    this.shifts = new Int32Array(layout.slotCount);
    this.columnOf = new Int32Array(layout.slotCount << layout.bits);
  }

  get bytes(): number {
    return this.index.bytes;
  }

  /** Must be told of each vertex that loses a neighbour or a table. */
  noteChanges(vertices: readonly number[]): void {
    for (const v of vertices) this.penalty.forget(v);
  }

  /** Appends the table's rows that are worth keeping to `target`. */
  *filter({ scope, rows }: StateTable, target: RowBuffer, meter: WorkMeter): Search {
    const source = { rows, stride: target.stride, end: rows.length };
    yield* this.assignColumns(source, scope, meter);
    const order = yield* this.sort(source, meter);
    for (let next = 0; next < order.length;) {
      next = this.filterSome(source.rows, order, next, target);
      meter.add(this.index.work);
      if (meter.isDue()) yield;
    }
  }

  private filterSome(rows: Int32Array, order: Int32Array, from: number, target: RowBuffer): number {
    const { index, words, shifts, columnOf } = this;
    const { bits, mask } = this.layout;
    const { stride } = target;
    const vertexCount = this.columnStarts.length - 1;
    let next = from;
    for (index.work = 0; next < order.length && index.work < WORK_PER_BATCH; next++) {
      const row = order[next] * stride;
      for (let vertex = 0; vertex < vertexCount; vertex++) {
        index.query[vertex] =
          columnOf[(vertex << bits) | ((rows[row + words[vertex]] >>> shifts[vertex]) & mask)];
      }
      if (!index.admit(rows[row + COST])) continue;
      const kept = target.reserve(1);
      for (let at = 0; at < stride; at++) kept[target.end++] = rows[row + at];
    }
    return next;
  }

  private *assignColumns(source: Rows, scope: readonly number[], meter: WorkMeter): Search {
    const { layout, penalty } = this;
    penalty.prepare(scope);
    const starts = (this.columnStarts = [0]);
    const varying: { slot: number; states: number[] }[] = [];
    for (const v of scope) {
      const slot = layout.slotOf[v];
      const vertex = varying.length;
      this.words[vertex] = KEY + layout.wordOf(v);
      this.shifts[vertex] = layout.shiftOf(v);
      const states = this.statesMet(source, vertex);
      meter.add(source.end >> 5);
      if (meter.isDue()) yield;
      if (states.length === 1) continue;
      const weakness = (state: number): number =>
        states.reduce((count, other) => count + (penalty.get(slot, other, state) === 0 ? 1 : 0), 0);
      const ranked = states.toSorted((a, b) => weakness(a) - weakness(b));
      ranked.forEach(
        (state, rank) => (this.columnOf[(vertex << layout.bits) | state] = starts[vertex] + rank),
      );
      starts.push(starts[vertex] + ranked.length);
      varying.push({ slot, states: ranked });
    }
    const columnCount = starts[varying.length];
    const penalties = new Int32Array(columnCount ** 2);
    varying.forEach(({ slot, states }, vertex) => {
      const corner = starts[vertex] * (columnCount + 1);
      for (let a = 0; a < states.length; a++) {
        for (let b = 0; b < states.length; b++) {
          penalties[corner + a * columnCount + b] = penalty.get(slot, states[a], states[b]);
        }
      }
    });
    this.index.reset(starts, penalties);
  }

  private statesMet({ rows, stride, end }: Rows, vertex: number): number[] {
    const { bits, mask } = this.layout;
    const shift = this.shifts[vertex];
    const met = this.columnOf.subarray(vertex << bits, (vertex + 1) << bits).fill(0);
    for (let at = this.words[vertex]; at < end; at += stride) met[(rows[at] >>> shift) & mask] = 1;
    const states: number[] = [];
    for (let state = 0; state <= mask; state++) if (met[state]) states.push(state);
    return states;
  }

  /** A radix sort of the rows' numbers, from the last vertex to the cost, several vertices to a digit. */
  private *sort(source: Rows, meter: WorkMeter): Search<Int32Array> {
    const digits = new Int32Array(source.end / source.stride);
    let order: Int32Array = digits.map((_, row) => row);
    let radix = 1;
    for (let vertex = this.columnStarts.length - 2; vertex >= 0; vertex--) {
      radix = this.extendDigits(source, vertex, digits, radix);
      if (radix > Math.min(MAX_DIGIT, digits.length) || vertex === 0) {
        order = sortedByDigit(order, digits, radix);
        digits.fill(0);
        radix = 1;
      }
      meter.add(digits.length >> 2);
      if (meter.isDue()) yield;
    }
    return sortedByDigit(order, digits, costDigits(source, digits));
  }

  private extendDigits({ rows, stride }: Rows, vertex: number, digits: Int32Array, radix: number): number {
    const { columnOf } = this;
    const { bits, mask } = this.layout;
    const first = this.columnStarts[vertex];
    const shift = this.shifts[vertex];
    for (let row = 0, at = this.words[vertex]; row < digits.length; row++, at += stride) {
      digits[row] += radix * (columnOf[(vertex << bits) | ((rows[at] >>> shift) & mask)] - first);
    }
    return radix * (this.columnStarts[vertex + 1] - first);
  }
}

/** Writes each row's cost above the cheapest, and returns their radix. */
function costDigits({ rows, stride, end }: Rows, digits: Int32Array): number {
  let cheapest = rows[COST];
  let dearest = cheapest;
  for (let at = COST; at < end; at += stride) {
    if (rows[at] < cheapest) cheapest = rows[at];
    if (rows[at] > dearest) dearest = rows[at];
  }
  for (let row = 0; row < digits.length; row++) digits[row] = rows[row * stride + COST] - cheapest;
  return dearest - cheapest + 1;
}

function sortedByDigit(order: Int32Array, digits: Int32Array, radix: number): Int32Array {
  const starts = new Int32Array(radix + 1);
  for (let row = 0; row < digits.length; row++) starts[digits[row] + 1]++;
  for (let digit = 0; digit < radix; digit++) starts[digit + 1] += starts[digit];
  const sorted = new Int32Array(order.length);
  for (let at = 0; at < order.length; at++) sorted[starts[digits[order[at]]]++] = order[at];
  return sorted;
}
