import type { KeyLayout } from './keyLayout.js';
import { COST, EXTRA_TRACE, KEY, type RowBuffer } from './stateTable.js';
import { withRoom } from '../withRoom.js';

/** New states for two vertices, the cost to add, and the trace to add. */
export type Outcome = readonly [state: number, otherState: number, cost: number, trace?: number];

// An outcome as it is stored: the bits to flip in each vertex's word, then its cost and its trace.
const OUTCOME_SIZE = 4;

/** Replaces each row by the outcomes of a rule on the states of two vertices, which may be one and the same. */
export class RowRewriter {
  /** For each pair of states, where its outcomes are: their count, then each in turn. 0 until the rule is asked. */
  private readonly starts: Int32Array;
  private readonly asked: number[] = [];
  private outcomes = new Int32Array(64);
  private outcomesEnd = 1;
  private v = 0;
  private other = 0;
  private rule: (state: number, otherState: number) => readonly Outcome[] = () => [];

  constructor(private readonly layout: KeyLayout) {
    this.starts = new Int32Array(1 << (2 * layout.bits));
  }

  setRule(v: number, other: number, rule: RowRewriter['rule']): void {
    while (this.asked.length > 0) this.starts[this.asked.pop()!] = 0;
    this.outcomesEnd = 1;
    this.v = v;
    this.other = other;
    this.rule = rule;
  }

  /** Appends the outcomes of the rows from offset `from` up to `to`. */
  rewrite(source: Int32Array, from: number, to: number, target: RowBuffer): void {
    const { layout, starts } = this;
    const { bits, mask } = layout;
    const { stride } = target;
    const word = KEY + layout.wordOf(this.v);
    const shift = layout.shiftOf(this.v);
    const otherWord = KEY + layout.wordOf(this.other);
    const otherShift = layout.shiftOf(this.other);
    for (let row = from; row < to; row += stride) {
      const state = (source[row + word] >>> shift) & mask;
      const otherState = (source[row + otherWord] >>> otherShift) & mask;
      let at = starts[(state << bits) | otherState] || this.ask(state, otherState);
      const { outcomes } = this;
      const rows = target.reserve(outcomes[at]);
      let { end } = target;
      for (let left = outcomes[at++]; left > 0; left--, at += OUTCOME_SIZE, end += stride) {
        for (let field = 0; field < stride; field++) rows[end + field] = source[row + field];
        rows[end + word] ^= outcomes[at];
        rows[end + otherWord] ^= outcomes[at + 1];
        rows[end + COST] += outcomes[at + 2];
        rows[end + EXTRA_TRACE] |= outcomes[at + 3];
      }
      target.end = end;
    }
  }

  private ask(state: number, otherState: number): number {
    const { layout } = this;
    const answer = this.rule(state, otherState);
    const start = this.outcomesEnd;
    this.outcomesEnd += 1 + OUTCOME_SIZE * answer.length;
    this.outcomes = withRoom(this.outcomes, this.outcomesEnd);
    let at = start;
    this.outcomes[at++] = answer.length;
    for (const outcome of answer) {
      this.outcomes[at++] = (state ^ outcome[0]) << layout.shiftOf(this.v);
      this.outcomes[at++] = (otherState ^ outcome[1]) << layout.shiftOf(this.other);
      this.outcomes[at++] = outcome[2];
      this.outcomes[at++] = outcome[3] ?? 0;
    }
    const pair = (state << layout.bits) | otherState;
    this.asked.push(pair);
    return (this.starts[pair] = start);
  }
}
