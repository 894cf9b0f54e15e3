import type { Decomposition } from './decomposition.js';

/**
 * Where a row's key holds each vertex's state. A vertex keeps one slot in every table, and shares it with no
 * vertex of a common bag, so keys are never repacked. A slot that is not in use holds the blank state, 0.
 */
export class KeyLayout {
  readonly slotOf: Int32Array;
  readonly slotCount: number;
  readonly bits: number;
  readonly mask: number;
  readonly slotsPerWord: number;
  readonly words: number;

  constructor({ order, scopes, width }: Decomposition, stateCount: number) {
    this.slotCount = width + 1;
    this.bits = Math.max(1, 32 - Math.clz32(stateCount - 1));
    this.mask = (1 << this.bits) - 1;
    this.slotsPerWord = Math.floor(32 / this.bits);
    this.words = Math.ceil(this.slotCount / this.slotsPerWord);
    this.slotOf = new Int32Array(order.length);
    const takenFor = new Int32Array(this.slotCount).fill(-1);
    for (const v of order.toReversed()) {
      for (const u of scopes[v]) takenFor[this.slotOf[u]] = v;
      while (takenFor[this.slotOf[v]] === v) this.slotOf[v]++;
    }
  }

  wordOf(v: number): number {
    return Math.floor(this.slotOf[v] / this.slotsPerWord);
  }

  shiftOf(v: number): number {
    return (this.slotOf[v] % this.slotsPerWord) * this.bits;
  }
}
