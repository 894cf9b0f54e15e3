import { degree, type Graph } from '../../../graph/graph.js';
import type { Random } from '../../../graph/random.js';
import { IrredundantSet } from './irredundantSet.js';

const MAX_REMOVALS = 4;
const MAX_WALK = 3 * MAX_REMOVALS;
/** The chance that one more of the first new members is taken whatever its gain: victims gain little. */
const BLIND_SHARE = 0.3;

/**
 * Walks among maximal irredundant sets: it removes a few members that lie close together, and adds vertices
 * until none fits. Sets that do not dominate arise like any other, so it can go below the domination number.
 */
export class Rebuilder {
  readonly set: IrredundantSet;
  /** Includes every vertex that could be added. Adding a member never makes another one fit. */
  private readonly candidates: Int32Array;
  private candidateCount = 0;
  private readonly isCandidate: Uint8Array;
  private readonly toggled: number[] = [];
  private toggledCount = 0;

  constructor(
    private readonly graph: Graph,
    members: Int32Array,
    private readonly random: Random,
  ) {
    this.set = new IrredundantSet(graph);
    for (const member of members) this.set.toggle(member);
    this.candidates = new Int32Array(graph.vertexCount);
    this.isCandidate = new Uint8Array(graph.vertexCount);
  }

  /** Takes the move back if it would end with more than `maxSize` members. */
  move(maxSize: number): void {
    this.toggledCount = 0;
    this.removeAlongWalk();
    const avoided = this.toggled[0];
    for (let isBlind = true; ;) {
      isBlind &&= this.random.fraction() < BLIND_SHARE;
      const next = this.pick(avoided, isBlind);
      if (next < 0) return;
      if (this.set.size === maxSize) return this.undo();
      this.toggle(next);
    }
  }

  private removeAlongWalk(): void {
    const { graph, set, random } = this;
    const removals = 1 + random.below(MAX_REMOVALS);
    let place = random.below(graph.vertexCount);
    for (let steps = 0; steps < MAX_WALK && this.toggledCount < removals; steps++) {
      const member = set.dominatorCount[place] === 1 ? set.dominator[place] : place;
      if (set.isMember[member]) this.remove(member);
      place = graph.adjacency[graph.offsets[place] + random.below(degree(graph, place))];
      set.work += 4;
    }
  }

  /** A vertex comes to fit when it gains something to dominate, or when its victim gains a private vertex. */
  private remove(member: number): void {
    const { offsets, adjacency } = this.graph;
    const { set } = this;
    for (let at = offsets[member], end = offsets[member + 1]; at <= end; at++) {
      const v = at < end ? adjacency[at] : member;
      if (set.dominatorCount[v] === 1) this.listAround(v);
      if (set.dominatorCount[v] === 2) this.listAround(set.privateOf(set.dominator[v] ^ member));
    }
    this.toggle(member);
  }

  private listAround(vertex: number): void {
    const { offsets, adjacency } = this.graph;
    this.set.work += degree(this.graph, vertex);
    for (let at = offsets[vertex], end = offsets[vertex + 1]; at <= end; at++) {
      const v = at < end ? adjacency[at] : vertex;
      if (this.isCandidate[v]) continue;
      this.isCandidate[v] = 1;
      this.candidates[this.candidateCount++] = v;
    }
  }

  /** A vertex that fits, at random or for its gain, and `avoided` only if no other does. -1 if none fits. */
  private pick(avoided: number, ignoresGain: boolean): number {
    const { candidates } = this;
    let best = -1;
    let bestScore = -1;
    for (let index = this.candidateCount - 1; index >= 0; index--) {
      const candidate = candidates[index];
      const gain = this.set.gain(candidate);
      if (gain === 0) {
        this.isCandidate[candidate] = 0;
        candidates[index] = candidates[--this.candidateCount];
        continue;
      }
      const score = candidate === avoided ? 0 : (ignoresGain ? 0 : gain) + this.random.fraction();
      if (score <= bestScore) continue;
      best = candidate;
      bestScore = score;
    }
    return best;
  }

  private toggle(vertex: number): void {
    this.set.toggle(vertex);
    this.toggled[this.toggledCount++] = vertex;
  }

  private undo(): void {
    while (this.toggledCount > 0) this.set.toggle(this.toggled[--this.toggledCount]);
    while (this.candidateCount > 0) this.isCandidate[this.candidates[--this.candidateCount]] = 0;
  }
}
