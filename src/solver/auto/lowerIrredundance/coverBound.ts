import { lowestBit, popCount } from '../../../graph/bitset.js';
import type { PartialSet } from './partialSet.js';

const MARGIN = 1e-6;

/** Bounds the number of members that it takes to dominate the needed vertices. */
export class CoverBound {
  /** After `allows`: the needed vertex with the fewest candidates, or -1, and their number. */
  scarcest = -1;
  scarcestCount = 0;
  private readonly firstWithGain: Int32Array;
  private readonly nextWithGain: Int32Array;
  private readonly left: Int32Array;

  constructor(private readonly set: PartialSet) {
    this.firstWithGain = new Int32Array(set.vertexCount + 1).fill(-1);
    this.nextWithGain = new Int32Array(set.vertexCount);
    this.left = new Int32Array(set.words);
  }

  allows(budget: number): boolean {
    return this.sharesFit(budget) && this.findScarcest();
  }

  /** A vertex costs at least 1 / g of a member, where g is the most that one of its candidates covers. */
  private sharesFit(budget: number): boolean {
    const { words, top, closed, candidates, needed } = this.set;
    const { firstWithGain, nextWithGain, left } = this;
    let most = 0;
    for (let word = 0; word < words; word++) {
      left[word] = needed[top + word];
      for (let rest = candidates[top + word]; rest !== 0; rest &= rest - 1) {
        const candidate = word * 32 + lowestBit(rest);
        let gain = 0;
        for (let i = 0; i < words; i++) gain += popCount(closed[candidate * words + i] & needed[top + i]);
        nextWithGain[candidate] = firstWithGain[gain];
        firstWithGain[gain] = candidate;
        if (gain > most) most = gain;
      }
    }
    let cost = 0;
    for (let gain = most; gain > 0; gain--) {
      for (let candidate = firstWithGain[gain]; candidate >= 0; candidate = nextWithGain[candidate]) {
        for (let i = 0; i < words; i++) {
          const covered = left[i] & closed[candidate * words + i];
          if (covered === 0) continue;
          left[i] ^= covered;
          cost += popCount(covered) / gain;
        }
      }
      firstWithGain[gain] = -1;
    }
    return cost <= budget + MARGIN;
  }

  private findScarcest(): boolean {
    const { words, top, closed, candidates, needed } = this.set;
    this.scarcest = -1;
    this.scarcestCount = this.set.vertexCount + 1;
    for (let word = 0; word < words; word++) {
      for (let rest = needed[top + word]; rest !== 0; rest &= rest - 1) {
        const vertex = word * 32 + lowestBit(rest);
        let count = 0;
        for (let i = 0; i < words; i++) count += popCount(closed[vertex * words + i] & candidates[top + i]);
        if (count >= this.scarcestCount) continue;
        this.scarcest = vertex;
        this.scarcestCount = count;
      }
    }
    return this.scarcestCount > 0;
  }
}
