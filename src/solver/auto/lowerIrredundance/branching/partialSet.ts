import { clearBit, closedNeighborhoods, lowestBit, setBit, wordsFor } from '../../../../graph/bitset.js';
import type { Graph } from '../../../../graph/graph.js';

/**
 * A set under construction and what has been decided about the other vertices, as a stack of levels.
 * The bitsets of the current level start at `top`, and a level is undone by dropping it.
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
  /** The vertices that stay undominated, and their neighbours. Each must have a victim. */
  readonly threats: Int32Array;

  /** For each vertex, those whose victim it must not be. Not stacked. */
  readonly sparedBy: Int32Array;
  /** After `findBlocked`: the vertices that have a victim. Not stacked. */
  readonly blocked: Int32Array;
  private readonly attackers: Int32Array;

  constructor(graph: Graph, levels: number) {
    const words = (this.words = wordsFor(graph.vertexCount));
    this.vertexCount = graph.vertexCount;
    this.closed = closedNeighborhoods(graph);
    this.members = new Int32Array(graph.vertexCount);
    this.candidates = new Int32Array(levels * words);
    this.open = new Int32Array(levels * words);
    this.privates = new Int32Array(levels * words);
    this.needed = new Int32Array(levels * words);
    this.threats = new Int32Array(levels * words);
    this.sparedBy = new Int32Array(this.closed.length);
    this.blocked = new Int32Array(words);
    this.attackers = new Int32Array(words);
    for (let v = 0; v < graph.vertexCount; v++) {
      setBit(this.candidates, 0, v);
      setBit(this.open, 0, v);
    }
  }

  /** Starts the level above `level`, which has `size` members, as a copy of it. */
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

  demandDominated(vertex: number): void {
    setBit(this.needed, this.top, vertex);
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
   * Finds the vertices that have a victim, which can no longer join. They keep it, since private vertices
   * are only ever lost. False if a member is redundant, or is the victim of a vertex that must spare it.
   */
  findBlocked(): boolean {
    const { words, top, candidates, sparedBy, blocked, attackers } = this;
    for (let i = 0; i < words; i++) blocked[i] = 0;
    for (let index = 0; index < this.size; index++) {
      const row = this.members[index] * words;
      if (!this.findAttackers(row)) return false;
      for (let i = 0; i < words; i++) {
        if ((attackers[i] & sparedBy[row + i]) !== 0) return false;
        blocked[i] |= attackers[i];
      }
    }
    for (let i = 0; i < words; i++) candidates[top + i] &= ~blocked[i];
    return true;
  }

  /** After `findBlocked`, with nothing needed: whether the set is maximal as it stands. */
  isMaximal(): boolean {
    const { words, top, closed, open, threats, blocked } = this;
    for (let word = 0; word < words; word++) {
      if ((threats[top + word] & ~blocked[word]) !== 0) return false;
      for (let rest = open[top + word]; rest !== 0; rest &= rest - 1) {
        const row = (word * 32 + lowestBit(rest)) * words;
        for (let i = 0; i < words; i++) if ((closed[row + i] & ~blocked[i]) !== 0) return false;
      }
    }
    return true;
  }

  /** Finds the vertices that dominate all private vertices of one member. False if it has none. */
  private findAttackers(memberRow: number): boolean {
    const { words, top, closed, privates, attackers } = this;
    for (let i = 0; i < words; i++) attackers[i] = -1;
    let hasPrivate = false;
    for (let word = 0; word < words; word++) {
      for (let rest = privates[top + word] & closed[memberRow + word]; rest !== 0; rest &= rest - 1) {
        const row = (word * 32 + lowestBit(rest)) * words;
        for (let i = 0; i < words; i++) attackers[i] &= closed[row + i];
        hasPrivate = true;
      }
    }
    return hasPrivate;
  }
}
