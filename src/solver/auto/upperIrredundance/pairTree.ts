import type { Graph } from '../../../graph/graph.js';
import type { Board } from '../../board.js';
import { type BranchingTree, createPace } from '../packing/searchTree.js';
import { BOTH, MEMBER, PRIVATE, UNDOMINATED } from './roles.js';
import { SurplusBound } from './surplusBound.js';

// For sparse graphs, where IR is not far below half the vertices. It branches on what becomes of one vertex:
// its own private vertex, a member or a private vertex together with one of its neighbours, or nothing.

/** Counts of neighbours share one number, at ten bits each: those with any role, then with each role. */
const TALLY = Int32Array.of(0, 1 | (1 << 10), 1 | (1 << 20), 1 | (1 << 10) | (1 << 20));
export const MAX_PAIR_TREE_VERTICES = 1023;
const liveIn = (tally: number): number => tally & 1023;
const membersIn = (tally: number): number => (tally >> 10) & 1023;
const privatesIn = (tally: number): number => tally >> 20;

/** The estimated size of a subtree shrinks by this factor for each role that is lost. */
const SHRINK_PER_ROLE = 1.2;
const SHRINK = Float64Array.from({ length: 256 }, (_, lost) => SHRINK_PER_ROLE ** -lost);
const shrink = (lost: number): number => SHRINK[lost < 255 ? lost : 255];
/** A vertex that loses its last role lowers the bound, which counts as this many roles more. */
const LOSS = 5;
const NONE = -1;

interface Level {
  readonly roles: Uint8Array;
  /** The vertices that have a role. */
  readonly live: Int32Array;
  liveCount: number;
  size: number;
  /** Member and private vertex of each branch in turn, or NONE and the vertex that is left out. */
  readonly branches: number[];
}

export class PairTree implements BranchingTree {
  readonly pace = createPace();
  private readonly levels: Level[] = [];
  private readonly members: Int32Array;
  private readonly tallies: Int32Array;
  private readonly bound: SurplusBound;

  constructor(
    private readonly graph: Graph,
    private readonly mustDominate: boolean,
    private readonly board: Board,
  ) {
    this.members = new Int32Array(graph.vertexCount);
    this.tallies = new Int32Array(graph.vertexCount);
    this.bound = new SurplusBound(graph);
    const root = this.level(0);
    root.roles.fill(BOTH | UNDOMINATED);
    root.live.set(root.live.map((_, v) => v));
    root.liveCount = graph.vertexCount;
  }

  enter(depth: number, branch: number): void {
    const parent = this.levels[depth];
    const child = this.level(depth + 1);
    const { roles, live } = child;
    const member = parent.branches[2 * branch];
    const target = parent.branches[2 * branch + 1];
    roles.set(parent.roles);
    child.size = parent.size;
    if (member === NONE) {
      roles[target] &= ~BOTH;
    } else {
      this.members[child.size++] = member;
      this.strike(roles, member, PRIVATE | UNDOMINATED);
      this.strike(roles, target, MEMBER);
    }
    let count = 0;
    for (let at = 0; at < parent.liveCount; at++) {
      live[count] = parent.live[at];
      count += -(roles[parent.live[at]] & BOTH) >>> 31;
    }
    child.liveCount = count;
  }

  open(depth: number, toBeat: number): number {
    const level = this.levels[depth];
    const { roles, live, size } = level;
    this.pace.add(50 + roles.length + 4 * this.graph.adjacency.length * (level.liveCount / roles.length));
    const undominated = this.mustDominate ? this.countUndominated(roles) : 0;
    if (undominated === NONE) return 0;
    if (undominated === 0 && size > this.board.bestSize) this.board.offer(this.members.subarray(0, size));
    const wanted = toBeat < size ? 1 : toBeat + 1 - size;
    if (!this.bound.allows(roles, live, level.liveCount, wanted)) return 0;
    const before = level.liveCount;
    const isSymmetric = this.tally(level);
    if (level.liveCount < before && !this.bound.allows(roles, live, level.liveCount, wanted)) return 0;
    return this.listBranches(level, this.choose(level), isSymmetric);
  }

  private level(depth: number): Level {
    const { vertexCount } = this.graph;
    return (this.levels[depth] ??= {
      roles: new Uint8Array(vertexCount),
      live: new Int32Array(vertexCount),
      liveCount: 0,
      size: 0,
      branches: [],
    });
  }

  private strike(roles: Uint8Array, center: number, lost: number): void {
    const { offsets, adjacency } = this.graph;
    roles[center] &= ~lost;
    for (let at = offsets[center]; at < offsets[center + 1]; at++) roles[adjacency[at]] &= ~lost;
  }

  /** NONE if one of them can no longer be dominated. */
  private countUndominated(roles: Uint8Array): number {
    const { offsets, adjacency } = this.graph;
    let count = 0;
    for (let v = 0; v < roles.length; v++) {
      if (!(roles[v] & UNDOMINATED)) continue;
      let near = roles[v];
      for (let at = offsets[v]; at < offsets[v + 1] && !(near & MEMBER); at++) near |= roles[adjacency[at]];
      if (!(near & MEMBER)) return NONE;
      count++;
    }
    return count;
  }

  /** Counts neighbours, and drops vertices that lack a partner. True if all that stay have both roles. */
  private tally(level: Level): boolean {
    const { tallies } = this;
    const { offsets, adjacency } = this.graph;
    const { roles, live, liveCount } = level;
    let shared = BOTH;
    let count = 0;
    for (let index = 0; index < liveCount; index++) {
      const v = live[index];
      const role = roles[v] & BOTH;
      let tally = 0;
      for (let at = offsets[v]; at < offsets[v + 1]; at++) tally += TALLY[roles[adjacency[at]] & BOTH];
      if (role === BOTH || (role === MEMBER ? privatesIn(tally) : membersIn(tally)) > 0) {
        tallies[v] = tally;
        shared &= role;
        live[count++] = v;
        continue;
      }
      roles[v] &= ~BOTH;
      for (let at = offsets[v]; at < offsets[v + 1]; at++) tallies[adjacency[at]] -= TALLY[role];
    }
    level.liveCount = count;
    return shared === BOTH;
  }

  /**
   * Whether a pair of neighbours needs a branch. A member with no other member next to it may as well be its own
   * private vertex. Unless the set must dominate, the same goes for a private vertex with no other next to it.
   */
  private isUseful(roles: Uint8Array, member: number, target: number): boolean {
    const memberRole = roles[member];
    const targetRole = roles[target];
    if (!(memberRole & MEMBER && targetRole & PRIVATE)) return false;
    const isMemberFree = (memberRole & PRIVATE) >> 1;
    const isTargetFree = targetRole & MEMBER;
    if (isMemberFree && membersIn(this.tallies[member]) === isTargetFree) return false;
    return this.mustDominate || !isTargetFree || privatesIn(this.tallies[target]) > isMemberFree;
  }

  /** All the pairs that such a vertex excludes have its one neighbour in them, so it loses nothing. */
  private isLeaf(roles: Uint8Array, v: number): boolean {
    return (roles[v] & BOTH) === BOTH && liveIn(this.tallies[v]) <= (this.mustDominate ? 0 : 1);
  }

  /** The vertex whose branches promise the smallest subtrees in sum. */
  private choose({ roles, live, liveCount }: Level): number {
    const { tallies } = this;
    const { offsets, adjacency } = this.graph;
    let chosen = NONE;
    let least = Infinity;
    for (let index = 0; index < liveCount; index++) {
      const v = live[index];
      if (this.isLeaf(roles, v)) return v;
      const tally = tallies[v];
      const isFree = (roles[v] & BOTH) === BOTH;
      let sum = shrink(LOSS + (isFree ? 2 : 1));
      if (isFree) sum += shrink(2 + membersIn(tally) + privatesIn(tally) + LOSS * (liveIn(tally) - 1));
      for (let at = offsets[v]; at < offsets[v + 1] && sum < least; at++) {
        const u = adjacency[at];
        if (this.isUseful(roles, v, u)) sum += shrink(this.rolesLost(roles, v, u));
        if (this.isUseful(roles, u, v)) sum += shrink(this.rolesLost(roles, u, v));
      }
      if (sum >= least) continue;
      least = sum;
      chosen = v;
    }
    return chosen;
  }

  private rolesLost(roles: Uint8Array, member: number, target: number): number {
    const nearMember = this.tallies[member];
    const nearTarget = this.tallies[target];
    const isMemberFree = (roles[member] & PRIVATE) >> 1;
    const isTargetFree = roles[target] & MEMBER;
    const onlyPrivates = liveIn(nearMember) - membersIn(nearMember) - 1 + isTargetFree;
    const onlyMembers = liveIn(nearTarget) - privatesIn(nearTarget) - 1 + isMemberFree;
    const lost = privatesIn(nearMember) + membersIn(nearTarget) + isMemberFree + isTargetFree;
    return lost + LOSS * (onlyPrivates + onlyMembers);
  }

  private listBranches({ roles, branches }: Level, v: number, isSymmetric: boolean): number {
    if (v === NONE) return 0;
    const { offsets, adjacency } = this.graph;
    let end = 0;
    if ((roles[v] & BOTH) === BOTH) {
      branches[end++] = v;
      branches[end++] = v;
      if (this.isLeaf(roles, v)) return 1;
    }
    // While members and private vertices can trade places, v need only be tried as a member.
    const triesPrivate = this.mustDominate || !isSymmetric;
    for (let at = offsets[v]; at < offsets[v + 1]; at++) {
      if (this.isUseful(roles, v, adjacency[at])) {
        branches[end++] = v;
        branches[end++] = adjacency[at];
      }
      if (triesPrivate && this.isUseful(roles, adjacency[at], v)) {
        branches[end++] = adjacency[at];
        branches[end++] = v;
      }
    }
    branches[end++] = NONE;
    branches[end++] = v;
    return end >> 1;
  }
}
