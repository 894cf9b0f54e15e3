import { type Cover, lengthOf } from './cover.js';

const FREE = 0;
const TAKEN = 1;
const REFUSED = 2;

/** The decisions of a search so far, with what they force. A decision is v to take v, or ~v to refuse it. */
export class PartialCover {
  readonly trail: number[] = [];
  size = 0;
  /** Some demand can no longer be met, or two decisions disagree. Only `undoTo` helps. */
  failed = false;
  readonly memberCounts: Int32Array;
  private readonly freeCounts: Int32Array;
  private readonly status: Uint8Array;
  private readonly pending: number[] = [];

  constructor(readonly cover: Cover) {
    this.status = new Uint8Array(cover.vertexCount);
    this.memberCounts = new Int32Array(cover.vertexCount);
    this.freeCounts = this.memberCounts.map((_, v) => lengthOf(cover.candidatesOf, v));
  }

  isFree(v: number): boolean {
    return this.status[v] === FREE;
  }

  members(): number[] {
    return this.trail.filter((decision) => decision >= 0);
  }

  decide(decision: number): void {
    const { pending, status } = this;
    pending.push(decision);
    while (pending.length > 0) {
      const next = pending.pop()!;
      if (this.failed) continue;
      const v = next < 0 ? ~next : next;
      if (status[v] !== FREE) this.failed = status[v] !== (next < 0 ? REFUSED : TAKEN);
      else if (next < 0) this.refuse(v);
      else this.take(v);
    }
  }

  undoTo(length: number): void {
    const { starts, items } = this.cover.demandsOf;
    this.failed = false;
    while (this.trail.length > length) {
      const decision = this.trail.pop()!;
      const v = decision < 0 ? ~decision : decision;
      this.status[v] = FREE;
      if (decision < 0) {
        for (let at = starts[v]; at < starts[v + 1]; at++) this.freeCounts[items[at]]++;
      } else {
        for (let at = starts[v]; at < starts[v + 1]; at++) this.memberCounts[items[at]]--;
        this.size--;
      }
    }
  }

  private take(v: number): void {
    const { demandsOf, conflictsOf } = this.cover;
    this.status[v] = TAKEN;
    this.trail.push(v);
    this.size++;
    for (let at = demandsOf.starts[v]; at < demandsOf.starts[v + 1]; at++)
      this.memberCounts[demandsOf.items[at]]++;
    for (let at = conflictsOf.starts[v]; at < conflictsOf.starts[v + 1]; at++)
      this.pending.push(~conflictsOf.items[at]);
  }

  private refuse(v: number): void {
    const { demandsOf, candidatesOf } = this.cover;
    this.status[v] = REFUSED;
    this.trail.push(~v);
    for (let at = demandsOf.starts[v]; at < demandsOf.starts[v + 1]; at++) {
      const demand = demandsOf.items[at];
      if (--this.freeCounts[demand] > 1 || this.memberCounts[demand] > 0) continue;
      if (this.freeCounts[demand] === 0) {
        this.failed = true;
        continue;
      }
      let last = candidatesOf.starts[demand];
      while (!this.isFree(candidatesOf.items[last])) last++;
      this.pending.push(candidatesOf.items[last]);
    }
  }
}
