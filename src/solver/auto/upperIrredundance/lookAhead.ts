import type { Graph } from '../../../graph/graph.js';
import { BOTH, MEMBER, PRIVATE } from './roles.js';

/** Counts of neighbours share one number, at ten bits each: those with any role, then with each role. */
const TALLY = Int32Array.of(0, 1 | (1 << 10), 1 | (1 << 20), 1 | (1 << 10) | (1 << 20));
export const MAX_TALLY = 1023;
const liveIn = (tally: number): number => tally & MAX_TALLY;
const membersIn = (tally: number): number => (tally >> 10) & MAX_TALLY;
const privatesIn = (tally: number): number => tally >> 20;

/** The estimated size of a subtree shrinks by a fixed factor for each role that is lost. */
const SHRINK = Float64Array.from({ length: 256 }, (_, lost) => 1.2 ** -lost);
const shrink = (lost: number): number => SHRINK[lost < 255 ? lost : 255];
/** A vertex that loses its last role lowers the bound, which counts as this many roles more. */
const LOSS = 5;

/** Weighs the branches of the pair search, and finds those that it can do without. */
export class LookAhead {
  /** After `tally`: every live vertex has both roles. */
  isSymmetric = true;
  private readonly tallies: Int32Array;
  /**
   * A pair weighs the product of its two ends. The weight of v is at 4v plus its partner's roles,
   * and is 0 where the pair is impossible or not needed.
   */
  private readonly asMember: Float64Array;
  private readonly asPrivate: Float64Array;

  constructor(
    private readonly graph: Graph,
    private readonly mustDominate: boolean,
  ) {
    this.tallies = new Int32Array(graph.vertexCount);
    this.asMember = new Float64Array(4 * graph.vertexCount);
    this.asPrivate = new Float64Array(4 * graph.vertexCount);
  }

  /** Counts neighbours, drops the live vertices that lack a partner, and returns how many stay. */
  tally(roles: Uint8Array, live: Int32Array, liveCount: number): number {
    const { tallies } = this;
    const { offsets, adjacency } = this.graph;
    let shared = BOTH;
    let count = 0;
    for (let index = 0; index < liveCount; index++) {
      const v = live[index];
      const role = roles[v] & BOTH;
      const end = offsets[v + 1];
      let tally = 0;
      for (let at = offsets[v]; at < end; at++) tally += TALLY[roles[adjacency[at]] & BOTH];
      if (role === BOTH || (role === MEMBER ? privatesIn(tally) : membersIn(tally)) > 0) {
        tallies[v] = tally;
        shared &= role;
        live[count++] = v;
        continue;
      }
      roles[v] &= ~BOTH;
      for (let at = offsets[v]; at < end; at++) tallies[adjacency[at]] -= TALLY[role];
    }
    this.isSymmetric = shared === BOTH;
    return count;
  }

  /** All the pairs that such a vertex excludes have its one neighbour in them, so taking it loses nothing. */
  isLeaf(roles: Uint8Array, v: number): boolean {
    return (roles[v] & BOTH) === BOTH && liveIn(this.tallies[v]) <= (this.mustDominate ? 0 : 1);
  }

  /** A leaf, or else the vertex whose branches promise the smallest subtrees in sum. */
  choose(roles: Uint8Array, live: Int32Array, liveCount: number): number {
    const { tallies } = this;
    const { offsets, adjacency } = this.graph;
    for (let index = 0; index < liveCount; index++) {
      if (this.isLeaf(roles, live[index])) return live[index];
      this.weigh(live[index], roles[live[index]] & BOTH);
    }
    let chosen = live[0];
    let least = Infinity;
    for (let index = 0; index < liveCount; index++) {
      const v = live[index];
      const tally = tallies[v];
      let sum = SHRINK[LOSS + 1];
      if ((roles[v] & BOTH) === BOTH) {
        sum =
          SHRINK[LOSS + 2] + shrink(2 + membersIn(tally) + privatesIn(tally) + LOSS * (liveIn(tally) - 1));
      }
      for (let at = offsets[v], end = offsets[v + 1]; at < end && sum < least; at++) {
        sum += this.pairWeight(roles, v, adjacency[at]) + this.pairWeight(roles, adjacency[at], v);
      }
      if (sum >= least) continue;
      least = sum;
      chosen = v;
    }
    return chosen;
  }

  /** Valid once `choose` has found no leaf. One of the two neighbours must be live. */
  pairWeight(roles: Uint8Array, member: number, target: number): number {
    return (
      this.asMember[4 * member + (roles[target] & BOTH)] * this.asPrivate[4 * target + (roles[member] & BOTH)]
    );
  }

  /**
   * A member with no other member next to it may as well be its own private vertex. Unless the set must dominate,
   * the same goes for a private vertex with no other next to it.
   */
  private weigh(v: number, role: number): void {
    const { asMember, asPrivate } = this;
    const tally = this.tallies[v];
    const members = membersIn(tally);
    const privates = privatesIn(tally);
    const others = liveIn(tally);
    if (role === BOTH) {
      const member = shrink(privates + 1 + LOSS * (others - members));
      const target = shrink(members + 1 + LOSS * (others - privates));
      asMember[4 * v + PRIVATE] = members > 0 ? member : 0;
      asMember[4 * v + BOTH] = members > 1 ? member : 0;
      asPrivate[4 * v + MEMBER] = this.mustDominate || privates > 0 ? target : 0;
      asPrivate[4 * v + BOTH] = this.mustDominate || privates > 1 ? target : 0;
      return;
    }
    const isMember = role === MEMBER;
    const lost = isMember ? privates + LOSS * (others - members) : members + LOSS * (others - privates);
    // The count includes the partner, whose going is no loss.
    const weight = shrink(lost) / SHRINK[LOSS];
    asMember[4 * v + PRIVATE] = asMember[4 * v + BOTH] = isMember ? weight : 0;
    asPrivate[4 * v + MEMBER] = asPrivate[4 * v + BOTH] = isMember ? 0 : weight;
  }
}
