import type { Search } from '../board.js';
import type { MatchingGraph } from './matchingGraph.js';

// Edmonds' algorithm. From an unmatched root it grows a tree of alternating paths, whose nodes are outer or
// inner as their distance is even or odd. An edge to another unmatched node enlarges the matching. An edge
// between outer nodes closes an odd cycle, a blossom, all of whose nodes can be reached at even distance.

const UNSEEN = 0;
const OUTER = 1;
const INNER = 2;
/** In a tree that found no augmenting path. No later one can pass through it. */
const SPENT = 3;

const WORK_PER_STEP = 50_000;

export class BlossomMatcher {
  /** Each node's partner, or -1. */
  readonly mate: Int32Array;
  /** The number of matched pairs. */
  size = 0;
  private readonly label: Uint8Array;
  /** The next node towards the root, along an edge outside the matching. */
  private readonly parent: Int32Array;
  /** A union-find forest whose roots are the bases of the blossoms. */
  private readonly blossom: Int32Array;
  private readonly onPath: Uint8Array;
  private readonly nextFreeNode: Int32Array;
  private tree: number[] = [];
  private outerQueue: number[] = [];
  private work = 0;

  constructor(private readonly nodes: MatchingGraph) {
    this.mate = new Int32Array(nodes.maxNodeCount);
    this.label = new Uint8Array(nodes.maxNodeCount);
    this.parent = new Int32Array(nodes.maxNodeCount);
    this.blossom = new Int32Array(nodes.maxNodeCount);
    this.onPath = new Uint8Array(nodes.maxNodeCount);
    this.nextFreeNode = new Int32Array(nodes.firstNode.length);
  }

  /** Starts afresh, with a maximal matching found in linear time. */
  matchGreedily(): void {
    const { nodes, mate, nextFreeNode } = this;
    const { vertexCount, offsets, adjacency } = nodes.graph;
    mate.fill(-1, 0, nodes.nodeCount);
    this.label.fill(UNSEEN, 0, nodes.nodeCount);
    nextFreeNode.set(nodes.firstNode);
    this.size = 0;
    for (let v = 0; v < vertexCount; v++) {
      for (let at = offsets[v]; at < offsets[v + 1] && nextFreeNode[v] < nodes.firstNode[v + 1]; at++) {
        const w = adjacency[at];
        if (nextFreeNode[w] === nodes.firstNode[w + 1] || !nodes.joins(v, w)) continue;
        mate[nextFreeNode[v]] = nextFreeNode[w];
        mate[nextFreeNode[w]++] = nextFreeNode[v]++;
        this.size++;
      }
    }
  }

  /** Enlarges the matching until it is maximum. */
  *maximize(): Search {
    for (let root = 0; root < this.nodes.nodeCount; root++) {
      if (this.mate[root] >= 0) continue;
      this.tree = [];
      this.outerQueue = [];
      this.addToTree(root, OUTER);
      let augmented = false;
      for (let head = 0; head < this.outerQueue.length && !augmented; head++) {
        augmented = this.scan(this.outerQueue[head]);
        if (this.work < WORK_PER_STEP) continue;
        this.work = 0;
        yield;
      }
      for (const node of this.tree) this.label[node] = augmented ? UNSEEN : SPENT;
    }
  }

  /** Follows the edges of an outer node. True if one of them enlarged the matching. */
  private scan(outer: number): boolean {
    const { nodes, label, mate } = this;
    const { offsets, adjacency } = nodes.graph;
    const v = nodes.vertexOf[outer];
    this.work += offsets[v + 1] - offsets[v];
    for (let at = offsets[v]; at < offsets[v + 1]; at++) {
      const w = adjacency[at];
      if (!nodes.joins(v, w)) continue;
      for (let other = nodes.firstNode[w]; other < nodes.firstNode[w + 1]; other++, this.work++) {
        if (label[other] === OUTER) this.shrinkBlossom(outer, other);
        if (label[other] !== UNSEEN) continue;
        this.parent[other] = outer;
        if (mate[other] < 0) {
          this.augmentFrom(other);
          return true;
        }
        this.addToTree(other, INNER);
        this.addToTree(mate[other], OUTER);
      }
    }
    return false;
  }

  private addToTree(node: number, label: number): void {
    this.label[node] = label;
    this.blossom[node] = node;
    this.tree.push(node);
    if (label === OUTER) this.outerQueue.push(node);
  }

  private augmentFrom(end: number): void {
    const { mate, parent } = this;
    for (let node = end; node >= 0;) {
      const next = mate[parent[node]];
      mate[node] = parent[node];
      mate[parent[node]] = node;
      node = next;
    }
    this.size++;
  }

  private baseOf(node: number): number {
    const { blossom } = this;
    while (blossom[node] !== node) node = blossom[node] = blossom[blossom[node]];
    return node;
  }

  private shrinkBlossom(first: number, second: number): void {
    if (this.baseOf(first) === this.baseOf(second)) return;
    const base = this.commonBase(first, second);
    const cycle = [...this.reroute(first, second, base), ...this.reroute(second, first, base)];
    for (const node of cycle) {
      this.blossom[this.baseOf(node)] = base;
      if (this.label[node] === INNER) this.outerQueue.push(node);
      this.label[node] = OUTER;
    }
    this.work += cycle.length;
  }

  /** Climbs from both nodes in turns, so that the cost is that of the cycle and not of the tree's depth. */
  private commonBase(first: number, second: number): number {
    const { mate, onPath } = this;
    const climbed: number[] = [];
    let node = this.baseOf(first);
    let other = this.baseOf(second);
    while (!onPath[node]) {
      onPath[node] = 1;
      climbed.push(node);
      const above = mate[node] < 0 ? -1 : this.baseOf(this.parent[mate[node]]);
      [node, other] = other < 0 ? [above, other] : [other, above];
    }
    for (const base of climbed) onPath[base] = 0;
    return node;
  }

  /** Lets the path from `from` up to the base be left the other way round the cycle. Returns its nodes. */
  private reroute(from: number, across: number, base: number): number[] {
    const path: number[] = [];
    for (let node = from; this.baseOf(node) !== base; node = this.parent[across]) {
      this.parent[node] = across;
      across = this.mate[node];
      path.push(node, across);
    }
    return path;
  }
}
