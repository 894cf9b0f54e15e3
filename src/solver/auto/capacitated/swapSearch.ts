import { Random } from '../../../graph/random.js';
import { IndexedSet } from '../indexedSet.js';
import type { Assignment } from './assignment.js';
import type { Network } from './network.js';

const { min } = Math;
const OPENINGS_TRIED = 12;
const CLOSINGS_TRIED = 6;
const CLOSINGS_SCANNED = 150;
/** A closed vertex stays closed for fewer steps than this. */
const TABU = 3;

/**
 * A walk through sets of one size by swaps. Each step makes the unserved vertices heavier, which drives
 * the walk out of local optima, as in Gao, Yao, Weise and Li's row weighting search for set cover.
 */
export class SwapSearch {
  /** The members that are not forced. */
  readonly chosen: IndexedSet;
  private readonly memberList: Int32Array;
  private readonly isMember: Uint8Array;
  /** The loss of closing each member when it was last measured. */
  private readonly knownLoss: Float64Array;
  private readonly measuredAt: Float64Array;
  private readonly changedAt: Float64Array;
  private readonly random = new Random(1);
  private clock = TABU;
  private lastOpened = -1;

  constructor(
    private readonly network: Network,
    private readonly assignment: Assignment,
  ) {
    const { vertexCount } = network;
    this.chosen = new IndexedSet(vertexCount);
    this.memberList = new Int32Array(vertexCount);
    this.memberList.set(network.forcedVertices);
    this.isMember = network.forced.slice();
    this.knownLoss = new Float64Array(vertexCount);
    this.measuredAt = new Float64Array(vertexCount);
    this.changedAt = new Float64Array(vertexCount);
    for (const v of network.forcedVertices) this.assignment.open(v);
  }

  /** A view that the next call overwrites. */
  members(): Int32Array {
    const forcedCount = this.network.forcedVertices.length;
    this.memberList.set(this.chosen.items.subarray(0, this.chosen.size), forcedCount);
    return this.memberList.subarray(0, forcedCount + this.chosen.size);
  }

  add(v: number): void {
    this.assignment.open(v);
    this.chosen.add(v);
    this.isMember[v] = 1;
    this.changedAt[v] = this.clock;
  }

  swap(): void {
    this.closeCheapest();
    if (this.assignment.unserved.size === 0) return;
    this.openBest();
    this.assignment.raiseUnservedWeights();
    this.assignment.settle();
  }

  /** Opens the vertex that gains most among those that can serve a random unserved vertex. */
  private openBest(): void {
    const { assignment, changedAt, random } = this;
    const { servers, clients } = this.network;
    const target = assignment.unserved.items[random.below(assignment.unserved.size)];
    const first = servers.offsets[target];
    const count = servers.offsets[target + 1] - first + 1;
    const tabuFrom = this.clock - random.below(TABU);
    let best = target;
    let bestGain = -1;
    for (let i = 0, at = random.below(count); i < min(count, OPENINGS_TRIED); i++, at = (at + 1) % count) {
      const v = at === 0 ? target : servers.items[first + at - 1];
      if (this.isMember[v] || changedAt[v] >= tabuFrom) continue;
      const gain = assignment.gainOfOpening(v);
      if (gain < bestGain || (gain === bestGain && changedAt[v] >= changedAt[best])) continue;
      best = v;
      bestGain = gain;
    }
    this.add(best);
    assignment.settle();
    // The members that share a client with the new one may have become cheap to close.
    this.lowerLossesNear(best);
    for (let at = clients.offsets[best]; at < clients.offsets[best + 1]; at++) {
      this.lowerLossesNear(clients.items[at]);
    }
    this.knownLoss[best] = bestGain;
    this.lastOpened = best;
  }

  private lowerLossesNear(v: number): void {
    const { nearby, nearbyCount, server } = this.assignment;
    const first = this.network.servers.offsets[v];
    if (server[v] === v) this.knownLoss[v] -= this.assignment.weight[v];
    // With more members round it, v was not what kept any of them.
    if (nearbyCount[v] > 2) return;
    for (let at = first; at < first + nearbyCount[v]; at++)
      this.knownLoss[nearby[at]] -= this.assignment.weight[v];
  }

  /** Measures afresh the members that looked cheapest, and closes the best. */
  closeCheapest(): void {
    const { assignment, chosen, knownLoss, measuredAt } = this;
    const clock = ++this.clock;
    const start = this.random.below(chosen.size);
    const scanned = min(chosen.size, CLOSINGS_SCANNED);
    let best = chosen.items[start];
    for (let tried = 0; tried < CLOSINGS_TRIED; tried++) {
      let next = -1;
      for (let i = 0, at = start; i < scanned; i++, at = at + 1 === chosen.size ? 0 : at + 1) {
        const v = chosen.items[at];
        if (v === this.lastOpened || measuredAt[v] === clock) continue;
        if (next < 0 || this.isCheaper(v, next)) next = v;
      }
      if (next < 0 || (tried > 0 && this.isCheaper(best, next))) break;
      measuredAt[next] = clock;
      knownLoss[next] = assignment.lossOfClosing(next, Infinity);
      if (tried === 0 || this.isCheaper(next, best)) best = next;
    }
    // One more at random, so that no measurement stays stale for ever.
    const other = chosen.items[start];
    if (other !== this.lastOpened && measuredAt[other] !== clock) {
      knownLoss[other] = assignment.lossOfClosing(other, 4 * knownLoss[best] + 50);
      if (this.isCheaper(other, best)) best = other;
    }
    assignment.meter.add(scanned);
    this.remove(best);
  }

  closeIfRedundant(v: number): void {
    this.knownLoss[v] = this.assignment.lossOfClosing(v, Infinity);
    if (this.knownLoss[v] === 0) this.remove(v);
  }

  private remove(v: number): void {
    this.assignment.close(v);
    this.chosen.delete(v);
    this.isMember[v] = 0;
    this.changedAt[v] = this.clock;
  }

  private isCheaper(u: number, v: number): boolean {
    const { knownLoss, changedAt } = this;
    return knownLoss[u] < knownLoss[v] || (knownLoss[u] === knownLoss[v] && changedAt[u] < changedAt[v]);
  }
}
