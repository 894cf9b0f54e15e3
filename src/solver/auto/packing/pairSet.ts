import type { Graph } from '../../../graph/graph.js';

const { max } = Math;

/**
 * An irredundant set with one private vertex named for each member. The pairs (v, p) and (w, q) clash
 * when q is in N[v] or p is in N[w].
 */
export class PairSet {
  size = 0;
  undominated: number;
  /** Undominated vertices that cannot join as they are, because they are next to a named private vertex. */
  stranded = 0;
  /** -1 outside the set. */
  readonly privateOf: Int32Array;
  private readonly memberOf: Int32Array;
  /** For each N[v]: its members, its named private vertices, and the exclusive or of the members behind each. */
  private readonly memberCount: Int32Array;
  private readonly privateCount: Int32Array;
  private readonly memberSum: Int32Array;
  private readonly privateSum: Int32Array;
  /** The pairs that `findClashes` found last, as member and private vertex in turn. */
  private readonly clashes = new Int32Array(8);
  private clashesEnd = 0;

  constructor(private readonly graph: Graph) {
    const { vertexCount } = graph;
    this.undominated = vertexCount;
    this.privateOf = new Int32Array(vertexCount).fill(-1);
    this.memberOf = new Int32Array(vertexCount).fill(-1);
    this.memberCount = new Int32Array(vertexCount);
    this.privateCount = new Int32Array(vertexCount);
    this.memberSum = new Int32Array(vertexCount);
    this.privateSum = new Int32Array(vertexCount);
  }

  members(): number[] {
    const members: number[] = [];
    for (let v = 0; v < this.privateOf.length; v++) if (this.privateOf[v] >= 0) members.push(v);
    return members;
  }

  /** A lower bound, in constant time, on the pairs that clash with this one. It is exact up to 1. */
  leastClashes(member: number, target: number): number {
    const spoiled = this.privateCount[member];
    const spoiling = this.memberCount[target];
    if (spoiled !== 1 || spoiling !== 1) return max(spoiled, spoiling);
    return this.privateSum[member] === this.memberSum[target] ? 1 : 2;
  }

  /** Counts the pairs that clash with this one, for which `leastClashes` is at most 2. */
  findClashes(member: number, target: number): number {
    const { privateOf, memberOf } = this;
    const { offsets, adjacency } = this.graph;
    this.clashesEnd = 0;
    if (privateOf[target] >= 0) this.note(target);
    if (memberOf[member] >= 0) this.note(memberOf[member]);
    for (let at = offsets[target]; at < offsets[target + 1]; at++) {
      if (privateOf[adjacency[at]] >= 0) this.note(adjacency[at]);
    }
    for (let at = offsets[member]; at < offsets[member + 1]; at++) {
      if (memberOf[adjacency[at]] >= 0) this.note(memberOf[adjacency[at]]);
    }
    return this.clashesEnd >> 1;
  }

  /** Adds the pair in place of those that `findClashes` has just found. */
  force(member: number, target: number): void {
    for (let at = 0; at < this.clashesEnd; at += 2) this.change(this.clashes[at], this.clashes[at + 1], -1);
    this.change(member, target, 1);
  }

  /** Takes back the last `force`. */
  undo(member: number): void {
    this.change(member, this.privateOf[member], -1);
    for (let at = 0; at < this.clashesEnd; at += 2) this.change(this.clashes[at], this.clashes[at + 1], 1);
  }

  private note(member: number): void {
    for (let at = 0; at < this.clashesEnd; at += 2) if (this.clashes[at] === member) return;
    this.clashes[this.clashesEnd++] = member;
    this.clashes[this.clashesEnd++] = this.privateOf[member];
  }

  private change(member: number, target: number, step: number): void {
    const { memberCount, privateCount, memberSum, privateSum } = this;
    const { offsets, adjacency } = this.graph;
    this.size += step;
    this.privateOf[member] = step > 0 ? target : -1;
    this.memberOf[target] = step > 0 ? member : -1;
    // A count passes between 0 and 1 when it had this value.
    const turning = step > 0 ? 0 : 1;
    for (let at = offsets[member], end = offsets[member + 1]; at <= end; at++) {
      const v = at < end ? adjacency[at] : member;
      if (memberCount[v] === turning) {
        this.undominated -= step;
        if (privateCount[v] > 0) this.stranded -= step;
      }
      memberCount[v] += step;
      memberSum[v] ^= member;
    }
    for (let at = offsets[target], end = offsets[target + 1]; at <= end; at++) {
      const v = at < end ? adjacency[at] : target;
      if (privateCount[v] === turning && memberCount[v] === 0) this.stranded += step;
      privateCount[v] += step;
      privateSum[v] ^= member;
    }
  }
}
