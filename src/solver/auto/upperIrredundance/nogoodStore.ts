import { withRoom } from '../decomposition/withRoom.js';

// The fields of a node. Nodes are named by their offset, and 0 is no node.
const FACT = 0;
const CHILD = 1;
const SIBLING = 2;
/** The least bound of the nogoods below. */
const BOUND = 3;
const FIELDS = 4;
/** Stands after the last fact of a nogood. */
const END = -1;
const NO_BOUND = 2 ** 30;
const MAX_LENGTH = 2 ** 25 - 2 ** 16;

/** For each step of a sweep, a trie of nogoods: facts, in rising order, under which at most so many members follow. */
export class NogoodStore {
  /** Nodes looked at. */
  work = 0;
  private nodes: Int32Array;
  private end: number;

  constructor(
    stepCount: number,
    /** A fact holds where this is positive. */
    private readonly holds: Int32Array,
  ) {
    this.end = FIELDS * (stepCount + 1);
    this.nodes = new Int32Array(4 * this.end).fill(NO_BOUND, 0, this.end);
    for (let node = 0; node < this.end; node += FIELDS) this.nodes[node + CHILD] = 0;
  }

  /** It has reached 128 MB. */
  get isFull(): boolean {
    return this.end > MAX_LENGTH;
  }

  add(step: number, facts: number[], count: number, bound: number): void {
    const nodes = (this.nodes = withRoom(this.nodes, this.end + FIELDS * (count + 1)));
    for (let at = 0, parent = FIELDS * (step + 1); at <= count; at++) {
      const fact = at < count ? facts[at] : END;
      let link = parent + CHILD;
      while (nodes[link] !== 0 && nodes[nodes[link] + FACT] !== fact) link = nodes[link] + SIBLING;
      if (nodes[link] === 0) {
        // A nogood that ends here is the most general one, so it goes first.
        if (fact === END) link = parent + CHILD;
        nodes[this.end + FACT] = fact;
        nodes[this.end + SIBLING] = nodes[link];
        nodes[this.end + BOUND] = bound;
        nodes[link] = this.end;
        this.end += FIELDS;
      }
      parent = nodes[link];
      if (bound < nodes[parent + BOUND]) nodes[parent + BOUND] = bound;
    }
  }

  /** Finds a nogood that holds and allows fewer than `wanted`. Writes its facts, and returns their count or -1. */
  find(step: number, wanted: number, facts: number[]): number {
    return this.findBelow(FIELDS * (step + 1), wanted, facts, 0);
  }

  private findBelow(parent: number, wanted: number, facts: number[], depth: number): number {
    const { nodes, holds } = this;
    for (let node = nodes[parent + CHILD]; node !== 0; node = nodes[node + SIBLING]) {
      this.work++;
      if (nodes[node + BOUND] >= wanted) continue;
      const fact = nodes[node + FACT];
      if (fact === END) return depth;
      if (holds[fact] <= 0) continue;
      facts[depth] = fact;
      const count = this.findBelow(node, wanted, facts, depth + 1);
      if (count >= 0) return count;
    }
    return -1;
  }
}
