import type { Graph } from '../../../graph/graph.js';
import type { Board } from '../../board.js';
import { type BranchingTree, createMeter } from '../packing/searchTree.js';
import { LookAhead } from './lookAhead.js';
import { BOTH, MEMBER, PRIVATE, UNDOMINATED } from './roles.js';
import { SurplusBound } from './surplusBound.js';

// For sparse graphs, where IR is not far below half the vertices. It branches on what becomes of one vertex:
// its own private vertex, a member or a private vertex together with one of its neighbours, or nothing.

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
  readonly meter = createMeter();
  private readonly levels: Level[] = [];
  private readonly members: Int32Array;
  private readonly lookAhead: LookAhead;
  private readonly bound: SurplusBound;

  constructor(
    private readonly graph: Graph,
    private readonly mustDominate: boolean,
    private readonly board: Board,
  ) {
    this.members = new Int32Array(graph.vertexCount);
    this.lookAhead = new LookAhead(graph, mustDominate);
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
    this.meter.add(50 + roles.length + 4 * this.graph.adjacency.length * (level.liveCount / roles.length));
    const undominated = this.mustDominate ? this.countUndominated(roles) : 0;
    if (undominated === NONE) return 0;
    if (undominated === 0 && size > this.board.bestSize) this.board.offer(this.members.subarray(0, size));
    const wanted = toBeat < size ? 1 : toBeat + 1 - size;
    if (!this.bound.allows(roles, live, level.liveCount, wanted)) return 0;
    const before = level.liveCount;
    level.liveCount = this.lookAhead.tally(roles, live, before);
    if (level.liveCount < before && !this.bound.allows(roles, live, level.liveCount, wanted)) return 0;
    return this.listBranches(level, this.lookAhead.choose(roles, live, level.liveCount));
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

  private listBranches({ roles, branches }: Level, v: number): number {
    const { lookAhead } = this;
    const { offsets, adjacency } = this.graph;
    let end = 0;
    if ((roles[v] & BOTH) === BOTH) {
      branches[end++] = v;
      branches[end++] = v;
      if (lookAhead.isLeaf(roles, v)) return 1;
    }
    // While members and private vertices can trade places, v need only be tried as a member.
    const triesPrivate = this.mustDominate || !lookAhead.isSymmetric;
    for (let at = offsets[v]; at < offsets[v + 1]; at++) {
      if (lookAhead.pairWeight(roles, v, adjacency[at]) > 0) {
        branches[end++] = v;
        branches[end++] = adjacency[at];
      }
      if (triesPrivate && lookAhead.pairWeight(roles, adjacency[at], v) > 0) {
        branches[end++] = adjacency[at];
        branches[end++] = v;
      }
    }
    branches[end++] = NONE;
    branches[end++] = v;
    return end >> 1;
  }
}
