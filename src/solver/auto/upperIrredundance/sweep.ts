import type { Graph } from '../../../graph/graph.js';
import { inducedSubgraph } from '../../../graph/inducedSubgraph.js';
import type { Board, Search } from '../../board.js';
import { createMeter } from '../packing/searchTree.js';
import { NogoodStore } from './nogoodStore.js';
import type { PairFilter } from './pairFilter.js';
import { Reason } from './reason.js';
import { factOf, LOST_MEMBER, LOST_PRIVATE, UNSERVED } from './sweepFacts.js';

// Russian doll search (Verfaillie, Lemaître and Schiex) with learning. It solves ever longer suffixes of a vertex
// order. The earlier steps reach a suffix only through a few facts about the vertices at its front. When a
// search fails, it stores the facts that the failure rested on, and these prune every later visit that shares
// them. On meshes and geometric graphs that covers the front in far fewer entries than a full table has.

export class Sweep {
  /** Counts work as a WorkMeter does. */
  work = 0;
  private readonly meter = createMeter();
  /** Renumbered so that step i is vertex i. */
  private readonly graph: Graph;
  /** For each step, member and private vertex in turn. */
  private readonly pairs: number[][] = [];
  /** For each vertex, the first step that may dominate it. */
  private readonly firstServed: Int32Array;
  private readonly holds: Int32Array;
  private readonly nogoods: NogoodStore;
  /** For each step, the place in `pairs` being tried. Just past the end stands for no pair. */
  private readonly tried: Int32Array;
  private readonly reasons: Reason[];
  /** Facts that the pair just taken back had brought about. */
  private readonly marks: Float64Array;
  private mark = 0;
  private step = 0;
  private wanted = 0;

  constructor(
    original: Graph,
    private readonly order: readonly number[],
    allows: PairFilter,
    private readonly mustDominate: boolean,
    private readonly board: Board,
  ) {
    const { vertexCount, offsets, adjacency } = (this.graph = inducedSubgraph(original, order));
    this.holds = new Int32Array(factOf(vertexCount, 0));
    this.marks = new Float64Array(this.holds.length);
    this.nogoods = new NogoodStore(vertexCount + 1, this.holds);
    this.tried = new Int32Array(vertexCount + 1);
    this.firstServed = new Int32Array(vertexCount).fill(vertexCount);
    const lastServed = new Int32Array(vertexCount);
    for (let v = 0; v < vertexCount; v++) {
      const pairs = allows(order[v], order[v]) ? [v, v] : [];
      for (const u of adjacency.subarray(offsets[v], offsets[v + 1])) {
        if (u > v && allows(order[v], order[u])) pairs.push(v, u);
        if (u > v && allows(order[u], order[v])) pairs.push(u, v);
      }
      this.pairs.push(pairs);
      for (let at = 0; mustDominate && at < pairs.length; at += 2) {
        for (const u of [pairs[at], ...adjacency.subarray(offsets[pairs[at]], offsets[pairs[at] + 1])]) {
          this.firstServed[u] = Math.min(this.firstServed[u], v);
          lastServed[u] = v;
        }
      }
    }
    this.reasons = Array.from({ length: vertexCount + 1 }, () => new Reason());
    // After its last chance, an undominated vertex rules out any number of members, even none.
    for (let v = 0; mustDominate && v < vertexCount; v++) {
      if (!allows(order[v], order[v])) continue;
      this.nogoods.add(lastServed[v] + 1, [factOf(v, UNSERVED)], 1, -vertexCount - 1);
    }
  }

  /** Closes the board, unless the nogoods outgrow their cap. */
  *run(): Search {
    const { board, holds, nogoods, firstServed } = this;
    for (let start = this.graph.vertexCount - 1, optimum = 0; start >= 0; start--) {
      // A suffix answers for the vertices that no earlier step can dominate.
      for (let v = 0; this.mustDominate && v < firstServed.length; v++) {
        if (firstServed[v] === start) holds[factOf(v, UNSERVED)] = 1;
      }
      // One more step adds at most one member. Only the need to dominate can take any away.
      for (let wanted = optimum + 1; wanted > optimum || this.mustDominate; wanted--) {
        this.begin(start, wanted);
        let found: boolean | undefined;
        while ((found = this.advance(start)) === undefined) {
          if (nogoods.isFull) return;
          yield;
        }
        if (!found) continue;
        const members = this.takeBack(start);
        if (start === 0 || !this.mustDominate) board.offer(members);
        optimum = wanted;
        break;
      }
      nogoods.add(start, [], 0, optimum);
      board.prove(optimum + start);
    }
  }

  private begin(start: number, wanted: number): void {
    this.step = start;
    this.wanted = wanted;
    this.tried[start] = -2;
    this.reasons[start].count = 0;
  }

  /** Whether the suffix holds the wanted number of members, or undefined when it is time to pause. */
  private advance(start: number): boolean | undefined {
    const { meter, nogoods, holds, tried, reasons } = this;
    while (!meter.isDue()) {
      const work = 150 + nogoods.work;
      meter.add(work);
      this.work += work;
      nogoods.work = 0;
      const { step } = this;
      const pairs = this.pairs[step];
      const at = (tried[step] += 2);
      if (at > pairs.length) {
        this.learn(step);
        if (step === start) return false;
        this.retreat(--this.step);
        continue;
      }
      if (at < pairs.length) {
        if (holds[factOf(pairs[at], LOST_MEMBER)] || holds[factOf(pairs[at + 1], LOST_PRIVATE)]) continue;
        this.change(pairs[at], pairs[at + 1], 1);
      }
      const next = reasons[step + 1];
      next.count = nogoods.find(step + 1, this.wanted, next.facts);
      if (next.count >= 0) {
        this.retreat(step);
      } else if (step + 1 < this.pairs.length) {
        this.begin(step + 1, this.wanted);
      } else if (this.wanted <= 0) {
        return true;
      } else {
        next.count = 0;
        this.retreat(step);
      }
    }
    return undefined;
  }

  /** Takes back a step's choice, which has failed, and keeps those of the reasons that it did not itself cause. */
  private retreat(step: number): void {
    const pairs = this.pairs[step];
    const at = this.tried[step];
    this.mark++;
    if (at < pairs.length) this.change(pairs[at], pairs[at + 1], -1);
    this.reasons[step].merge(this.reasons[step + 1], this.marks, this.mark);
  }

  /** Completes the reason of a step whose choices have all failed or were barred, and stores it. */
  private learn(step: number): void {
    const { holds, nogoods, wanted } = this;
    const pairs = this.pairs[step];
    const reason = this.reasons[step];
    for (let at = 0; at < pairs.length; at += 2) {
      const first = factOf(pairs[at], LOST_MEMBER);
      const second = factOf(pairs[at + 1], LOST_PRIVATE);
      if (!(holds[first] || holds[second]) || reason.has(first) || reason.has(second)) continue;
      reason.insert(holds[first] && (!holds[second] || first < second) ? first : second);
    }
    if (this.mustDominate) reason.dropCertain(this.firstServed, step);
    nogoods.add(step, reason.facts, reason.count, wanted - 1);
    // Members and private vertices can trade places.
    if (!this.mustDominate) nogoods.add(step, reason.mirrored(), reason.count, wanted - 1);
    this.board.countNodes(1);
  }

  private change(member: number, target: number, sign: number): void {
    const { holds, marks, mark } = this;
    const { offsets, adjacency } = this.graph;
    this.wanted -= sign;
    for (let at = offsets[member], end = offsets[member + 1]; at <= end; at++) {
      const v = at < end ? adjacency[at] : member;
      holds[factOf(v, LOST_PRIVATE)] += sign;
      holds[factOf(v, UNSERVED)] -= sign;
      marks[factOf(v, LOST_PRIVATE)] = mark;
    }
    for (let at = offsets[target], end = offsets[target + 1]; at <= end; at++) {
      const fact = factOf(at < end ? adjacency[at] : target, LOST_MEMBER);
      holds[fact] += sign;
      marks[fact] = mark;
    }
  }

  /** Takes back the solution just found, and returns its members. */
  private takeBack(start: number): number[] {
    const members: number[] = [];
    for (let step = start; step < this.pairs.length; step++) {
      const pairs = this.pairs[step];
      const at = this.tried[step];
      if (at === pairs.length) continue;
      this.change(pairs[at], pairs[at + 1], -1);
      members.push(this.order[pairs[at]]);
    }
    return members;
  }
}
