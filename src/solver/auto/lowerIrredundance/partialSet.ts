import { closedNeighborhoods, lowestBit, setBit, clearBit, wordsFor } from '../../../graph/bitset.js';
import type { Graph } from '../../../graph/graph.js';

/**
 * A set under construction, with what has been decided about the rest of the graph, as a stack of
 * levels. The bitsets of the current level start at `top`, and a level is undone by dropping it.
 */
export class PartialSet {
  readonly vertexCount: number;
  readonly words: number;
  readonly closed: Int32Array;
  readonly members: Int32Array;
  size = 0;
  top = 0;

  /** Vertices that may still join. */
  readonly candidates: Int32Array;
  /** Vertices that no member dominates yet, and that are not decided to stay so. */
  readonly open: Int32Array;
  /** Vertices that exactly one member dominates, and that may stay private. */
  readonly privates: Int32Array;
  /** Vertices that some future member must dominate. */
  readonly needed: Int32Array;
  /** Vertices in or next to those that stay undominated: each must have a victim. */
  readonly threats: Int32Array;
  /** For each vertex, those whose victim it must not be. Not stacked. */
  readonly sparedBy: Int32Array;

  constructor(graph: Graph, levels: number) {
    this.vertexCount = graph.vertexCount;
    this.words = wordsFor(graph.vertexCount);
    this.closed = closedNeighborhoods(graph);
    this.members = new Int32Array(graph.vertexCount);
    this.candidates = new Int32Array(levels * this.words);
    this.open = new Int32Array(levels * this.words);
    this.privates = new Int32Array(levels * this.words);
    this.needed = new Int32Array(levels * this.words);
    this.threats = new Int32Array(levels * this.words);
    this.sparedBy = new Int32Array(this.closed.length);
    for (let v = 0; v < graph.vertexCount; v++) {
      setBit(this.candidates, 0, v);
      setBit(this.open, 0, v);
    }
  }

  /** Starts the level above `level` as a copy of it. */
  copyLevel(level: number, size: number): void {
    const { words, candidates, open, privates, needed, threats } = this;
    const from = level * words;
    const top = (this.top = from + words);
    this.size = size;
    for (let i = 0; i < words; i++) {
      candidates[top + i] = candidates[from + i];
      open[top + i] = open[from + i];
      privates[top + i] = privates[from + i];
      needed[top + i] = needed[from + i];
      threats[top + i] = threats[from + i];
    }
  }

  add(member: number): void {
    const { words, top, closed, open, privates, needed } = this;
    for (let i = 0; i < words; i++) {
      const reached = closed[member * words + i];
      privates[top + i] = (privates[top + i] & ~reached) | (open[top + i] & reached);
      open[top + i] &= ~reached;
      needed[top + i] &= ~reached;
    }
    clearBit(this.candidates, top, member);
    this.members[this.size++] = member;
  }

  leaveUndominated(vertex: number): void {
    const { words, top, closed, candidates, threats } = this;
    for (let i = 0; i < words; i++) {
      candidates[top + i] &= ~closed[vertex * words + i];
      threats[top + i] |= closed[vertex * words + i];
    }
    clearBit(this.open, top, vertex);
  }

  /** The member's private vertices outside N[threat] must all get a second dominator. */
  makeVictim(member: number, threat: number): void {
    const { words, top, closed, privates, needed } = this;
    for (let i = 0; i < words; i++) {
      const lost = privates[top + i] & closed[member * words + i] & ~closed[threat * words + i];
      privates[top + i] ^= lost;
      needed[top + i] |= lost;
    }
  }

  /**
   * Collects in `blocked` the vertices that dominate all private vertices of some member. They cannot
   * join, and as threats they have their victim. False if a member is redundant or is a victim of a
   * vertex that must spare it.
   */
  findBlocked(blocked: Int32Array, common: Int32Array): boolean {
    const { words, top, closed, privates, sparedBy } = this;
    for (let i = 0; i < words; i++) blocked[i] = 0;
    for (let index = 0; index < this.size; index++) {
      const row = this.members[index] * words;
      for (let i = 0; i < words; i++) common[i] = -1;
      let hasPrivate = false;
      let any = -1;
      for (let word = 0; word < words && any !== 0; word++) {
        for (let rest = privates[top + word] & closed[row + word]; rest !== 0; rest &= rest - 1) {
          const privateRow = (word * 32 + lowestBit(rest)) * words;
          hasPrivate = true;
          any = 0;
          for (let i = 0; i < words; i++) any |= common[i] &= closed[privateRow + i];
        }
      }
      if (!hasPrivate) return false;
      for (let i = 0; i < words; i++) {
        if ((common[i] & sparedBy[row + i]) !== 0) return false;
        blocked[i] |= common[i];
      }
    }
    for (let i = 0; i < words; i++) this.candidates[top + i] &= ~blocked[i];
    return true;
  }
}
