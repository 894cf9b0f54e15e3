import { clearBit, lowestBit, popCount } from '../../../../graph/bitset.js';
import type { PartialSet } from './partialSet.js';

/** Far above the rounding error of a sum of some thousand fractions, and it only ever weakens the bound. */
const MARGIN = 1e-6;

/** Tests whether a few more members can dominate the needed vertices, and drops candidates that cannot be one. */
export class CoverBound {
  /** Lists of candidates by their gain: the number of needed vertices that they dominate. */
  private readonly firstWithGain: Int32Array;
  private readonly nextWithGain: Int32Array;
  private readonly scratch: Int32Array;

  constructor(private readonly set: PartialSet) {
    this.firstWithGain = new Int32Array(set.vertexCount + 1).fill(-1);
    this.nextWithGain = new Int32Array(set.vertexCount);
    this.scratch = new Int32Array(set.words);
  }

  /** Exact for a budget of up to two members. */
  allows(budget: number): boolean {
    const { words, top, needed, candidates } = this.set;
    let word = 0;
    while (word < words && needed[top + word] === 0) word++;
    if (word === words) return true;
    if (budget === 0) return false;
    if (budget === 1) return this.narrow(candidates, top, -1);
    if (budget === 2) return this.hasPair(word * 32 + lowestBit(needed[top + word]));
    const most = this.sortByGain();
    const fits = this.gainsSuffice(budget, most) && this.sharesFit(budget, most);
    for (let gain = 0; gain <= most; gain++) this.firstWithGain[gain] = -1;
    return fits;
  }

  /** Keeps the choices that dominate every needed vertex that `partner`, if not -1, does not. */
  private narrow(choices: Int32Array, offset: number, partner: number): boolean {
    const { words, top, closed, needed } = this.set;
    for (let word = words - 1; word >= 0; word--) {
      const covered = partner < 0 ? 0 : closed[partner * words + word];
      for (let rest = needed[top + word] & ~covered; rest !== 0; rest &= rest - 1) {
        const row = (word * 32 + lowestBit(rest)) * words;
        let any = 0;
        for (let i = 0; i < words; i++) any |= choices[offset + i] &= closed[row + i];
        if (any === 0) return false;
      }
    }
    return true;
  }

  private hasPair(neededVertex: number): boolean {
    const { words, top, closed, candidates } = this.set;
    const { scratch } = this;
    for (let word = 0; word < words; word++) {
      for (let rest = closed[neededVertex * words + word] & candidates[top + word]; rest; rest &= rest - 1) {
        const candidate = word * 32 + lowestBit(rest);
        for (let i = 0; i < words; i++) scratch[i] = candidates[top + i];
        if (this.narrow(scratch, 0, candidate)) return true;
        clearBit(candidates, top, candidate);
      }
    }
    return false;
  }

  /** Returns the largest gain. */
  private sortByGain(): number {
    const { words, top, closed, candidates, needed } = this.set;
    const { firstWithGain, nextWithGain } = this;
    let most = 0;
    for (let word = 0; word < words; word++) {
      for (let rest = candidates[top + word]; rest !== 0; rest &= rest - 1) {
        const candidate = word * 32 + lowestBit(rest);
        let gain = 0;
        for (let i = 0; i < words; i++) gain += popCount(closed[candidate * words + i] & needed[top + i]);
        nextWithGain[candidate] = firstWithGain[gain];
        firstWithGain[gain] = candidate;
        if (gain > most) most = gain;
      }
    }
    return most;
  }

  /** Each new member must gain at least what the best gains of all the others would leave. */
  private gainsSuffice(budget: number, most: number): boolean {
    const { words, top, candidates, needed } = this.set;
    const { firstWithGain, nextWithGain } = this;
    let left = 0;
    for (let i = 0; i < words; i++) left += popCount(needed[top + i]);
    for (let gain = most, others = budget - 1; gain > 0 && others > 0; gain--) {
      for (let v = firstWithGain[gain]; v >= 0 && others > 0; v = nextWithGain[v], others--) left -= gain;
    }
    if (left > most) return false;
    for (let gain = 0; gain < left; gain++) {
      for (let v = firstWithGain[gain]; v >= 0; v = nextWithGain[v]) clearBit(candidates, top, v);
      firstWithGain[gain] = -1;
    }
    return true;
  }

  /** A needed vertex costs at least 1 / g of a member, where g is the best gain among its candidates. */
  private sharesFit(budget: number, most: number): boolean {
    const { words, top, closed, needed } = this.set;
    const { firstWithGain, nextWithGain, scratch: unpriced } = this;
    let unpricedCount = 0;
    for (let i = 0; i < words; i++) unpricedCount += popCount((unpriced[i] = needed[top + i]));
    let cost = 0;
    for (let gain = most; gain > 0 && unpricedCount > 0; gain--) {
      if (cost + unpricedCount / gain > budget + MARGIN) return false;
      for (let v = firstWithGain[gain]; v >= 0; v = nextWithGain[v]) {
        for (let i = 0; i < words; i++) unpriced[i] &= ~closed[v * words + i];
      }
      const before = unpricedCount;
      unpricedCount = 0;
      for (let i = 0; i < words; i++) unpricedCount += popCount(unpriced[i]);
      cost += (before - unpricedCount) / gain;
    }
    return unpricedCount === 0;
  }
}
