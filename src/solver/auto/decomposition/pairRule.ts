import type { KeyLayout } from './keyLayout.js';

const UNASKED = -2;

/** Remembers a rule's answers for pairs of states, for the vertex that now holds each slot. */
export class PairRule {
  private readonly answers: Int32Array;
  private readonly holders: Int32Array;
  private readonly bits: number;

  constructor(
    private readonly layout: KeyLayout,
    private readonly rule: (v: number, first: number, second: number) => number,
  ) {
    this.bits = layout.bits;
    this.answers = new Int32Array(layout.slotCount << (2 * layout.bits));
    this.holders = new Int32Array(layout.slotCount).fill(-1);
  }

  prepare(scope: readonly number[]): void {
    for (const v of scope) {
      const slot = this.layout.slotOf[v];
      if (this.holders[slot] === v) continue;
      this.holders[slot] = v;
      this.answers.fill(UNASKED, slot << (2 * this.bits), (slot + 1) << (2 * this.bits));
    }
  }

  /** The answers for v may have changed. */
  forget(v: number): void {
    this.holders[this.layout.slotOf[v]] = -1;
  }

  get(slot: number, first: number, second: number): number {
    const at = (((slot << this.bits) | first) << this.bits) | second;
    const answer = this.answers[at];
    return answer !== UNASKED ? answer : (this.answers[at] = this.rule(this.holders[slot], first, second));
  }
}
