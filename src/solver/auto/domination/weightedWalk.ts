import { Random } from '../../../graph/random.js';
import { IndexedSet } from '../indexedSet.js';
import { VertexQueue } from '../vertexQueue.js';
import type { Cover } from './cover.js';

// Row weighting, after Gao, Yao, Weise and Li, "An efficient local search heuristic with row weighting for
// the unicost set covering problem". The set stays one short of a solution, and swaps members. Demands that
// stay unmet gain weight, until the walk leaves its local optimum to meet them.

const WORK_PER_REQUEUE = 6;

export class WeightedWalk {
  readonly members: IndexedSet;
  readonly unmet: IndexedSet;
  /** List entries read so far. */
  work = 0;
  private readonly weights: Float64Array;
  /** For a member, the weight that it alone meets. For another candidate, the unmet weight that it would meet. */
  private readonly scores: Float64Array;
  private readonly isMember: Uint8Array;
  private readonly memberCounts: Int32Array;
  /** The exclusive or of a demand's members, which names the member when there is one. */
  private readonly memberSums: Int32Array;
  private readonly lastMoved: Float64Array;
  private readonly random = new Random(1);
  private step = 0;
  /** The members, cheapest and then oldest first, but for the newest: removing it would undo the last step. */
  private readonly leavers: VertexQueue;
  private newest = -1;

  constructor(private readonly cover: Cover) {
    const { vertexCount, demandsOf } = cover;
    this.members = new IndexedSet(vertexCount);
    this.unmet = new IndexedSet(vertexCount);
    this.weights = new Float64Array(vertexCount);
    this.scores = new Float64Array(vertexCount);
    this.isMember = new Uint8Array(vertexCount);
    this.memberCounts = new Int32Array(vertexCount);
    this.memberSums = new Int32Array(vertexCount);
    this.lastMoved = new Float64Array(vertexCount);
    this.leavers = new VertexQueue(vertexCount);
    for (const demand of cover.demands) {
      this.unmet.add(demand);
      this.weights[demand] = 1;
    }
    for (const v of cover.candidates) this.scores[v] = demandsOf.starts[v + 1] - demandsOf.starts[v];
  }

  /** Meets an unmet demand, with at most `size` members afterwards. */
  swap(size: number): void {
    this.step++;
    while (this.members.size >= size) this.removeCheapest();
    const v = this.bestFor(this.unmet.items[this.random.below(this.unmet.size)]);
    const { starts, items } = this.cover.conflictsOf;
    for (let at = starts[v]; at < starts[v + 1]; at++) if (this.isMember[items[at]]) this.remove(items[at]);
    this.add(v);
    for (let at = 0; at < this.unmet.size; at++) {
      this.weights[this.unmet.items[at]]++;
      this.changeGains(this.unmet.items[at], 1);
    }
  }

  add(v: number): void {
    const { scores, weights, memberCounts, memberSums } = this;
    const { starts, items } = this.cover.demandsOf;
    const score = scores[v];
    for (let at = starts[v]; at < starts[v + 1]; at++) {
      const demand = items[at];
      if (memberCounts[demand] === 0) {
        this.unmet.delete(demand);
        this.changeGains(demand, -weights[demand]);
      } else if (memberCounts[demand] === 1) this.changeLoss(memberSums[demand], -weights[demand]);
      memberCounts[demand]++;
      memberSums[demand] ^= v;
    }
    this.members.add(v);
    this.release();
    this.newest = v;
    this.moved(v, score);
  }

  private remove(v: number): void {
    const { scores, weights, memberCounts, memberSums } = this;
    const { starts, items } = this.cover.demandsOf;
    const score = scores[v];
    for (let at = starts[v]; at < starts[v + 1]; at++) {
      const demand = items[at];
      memberSums[demand] ^= v;
      if (--memberCounts[demand] === 0) {
        this.unmet.add(demand);
        this.changeGains(demand, weights[demand]);
      } else if (memberCounts[demand] === 1) this.changeLoss(memberSums[demand], weights[demand]);
    }
    this.members.delete(v);
    if (v === this.newest) this.newest = -1;
    else this.leavers.delete(v);
    this.moved(v, score);
  }

  /** What a vertex gained on joining is what it would lose on leaving. */
  private moved(v: number, score: number): void {
    this.scores[v] = score;
    this.isMember[v] ^= 1;
    this.lastMoved[v] = this.step;
    this.work += this.cover.demandsOf.starts[v + 1] - this.cover.demandsOf.starts[v];
  }

  private changeGains(demand: number, change: number): void {
    const { starts, items } = this.cover.candidatesOf;
    for (let at = starts[demand]; at < starts[demand + 1]; at++) this.scores[items[at]] += change;
    this.work += starts[demand + 1] - starts[demand];
  }

  removeCheapest(): void {
    if (this.leavers.size === 0) this.release();
    this.remove(this.leavers.first);
  }

  /** Lets the newest member leave again. */
  private release(): void {
    const { newest } = this;
    this.newest = -1;
    if (newest >= 0) this.changeLoss(newest, 0);
  }

  private changeLoss(member: number, change: number): void {
    this.scores[member] += change;
    if (member !== this.newest)
      this.leavers.set(member, this.scores[member] - 1 / (2 + this.lastMoved[member]));
    this.work += WORK_PER_REQUEUE;
  }

  /** The candidate of a demand that gains most, less its conflicts' losses. One that has just left must wait. */
  private bestFor(demand: number): number {
    const { scores, weights, lastMoved, isMember } = this;
    const { candidatesOf, conflictsOf } = this.cover;
    const leftBefore = this.step - 1 - this.random.below(3);
    let best = -1;
    let bestGain = -Infinity;
    for (let at = candidatesOf.starts[demand]; at < candidatesOf.starts[demand + 1]; at++) {
      const v = candidatesOf.items[at];
      let gain = lastMoved[v] > leftBefore ? -Infinity : scores[v];
      for (
        let other = conflictsOf.starts[v];
        other < conflictsOf.starts[v + 1] && gain >= bestGain;
        other++
      ) {
        const rival = conflictsOf.items[other];
        // v would meet the rival's own demand.
        if (isMember[rival]) gain -= scores[rival] - weights[rival];
        this.work++;
      }
      if (best < 0 || gain > bestGain || (gain === bestGain && lastMoved[v] < lastMoved[best])) {
        best = v;
        bestGain = gain;
      }
    }
    return best;
  }
}
