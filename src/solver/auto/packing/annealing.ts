import { edgeCount, type Graph } from '../../../graph/graph.js';
import { Random } from '../../../graph/random.js';
import type { Board, Search } from '../../board.js';
import type { Engine } from '../engine.js';
import { PairSet } from './pairSet.js';
import { minimalDominatingSet } from './minimalDominatingSet.js';
import { createMeter } from './searchTree.js';

// Simulated annealing on pairs of a member and its private vertex. A pair comes in when it clashes with at
// most one pair of the set, and now and then when it clashes with two. Those that clash with it leave.

export type Goal = 'independent' | 'irredundant' | 'minimalDominating';

/** The chance of taking a move that loses one, at the start and the end of a round. */
const HOT = 0.01;
const COLD = 0.0001;
const SWAP_CHANCE = 0.6;
const FIRST_SWEEPS = 16;
const MAX_IDLE_ROUNDS = 12;
const PAIRS_PER_BATCH = 512;
/** Up to this size a proof is likely, and the provers find good solutions themselves. */
const PROVABLE_VERTICES = 120;

export const annealing = (goal: Goal): Engine => ({
  name: 'annealing',
  share: ({ graph }) => (graph.vertexCount <= PROVABLE_VERTICES ? 0.15 : 0.6),
  search: ({ graph }, board) => new Annealer(graph, goal, board).run(),
});

class Annealer {
  private readonly set: PairSet;
  private readonly random: Random;
  private readonly meter = createMeter();
  /** Member and private vertex in turn. The vertices paired with themselves come first. */
  private readonly pairs: Int32Array;
  /** A copy of the solution takes as long as this many moves have saved up. */
  private movesSinceOffer = 0;

  constructor(
    private readonly graph: Graph,
    private readonly goal: Goal,
    private readonly board: Board,
  ) {
    const { vertexCount, offsets, adjacency } = graph;
    this.set = new PairSet(graph);
    this.random = new Random(board.bestSize);
    this.pairs = new Int32Array(2 * (vertexCount + (goal === 'independent' ? 0 : 2 * edgeCount(graph))));
    for (let v = 0, end = 2 * vertexCount; v < vertexCount; v++) {
      this.pairs[2 * v] = this.pairs[2 * v + 1] = v;
      for (let at = offsets[v]; at < offsets[v + 1] && end < this.pairs.length; at++) {
        this.pairs[end++] = v;
        this.pairs[end++] = adjacency[at];
      }
    }
  }

  /** Ever longer rounds. Every third keeps to independent sets, which sparse graphs favour. */
  *run(): Search {
    const { board, pairs, graph } = this;
    for (let round = 0, idle = 0; idle < MAX_IDLE_ROUNDS + Math.log2(graph.vertexCount); round++) {
      const before = board.bestSize;
      const end = round % 3 === 0 ? 2 * graph.vertexCount : pairs.length;
      const sweeps = FIRST_SWEEPS * 2 ** (round / 2);
      for (let sweep = 0; sweep < sweeps; sweep++) {
        const chance = HOT * (COLD / HOT) ** (sweep / sweeps);
        for (let from = 0; from < end; from += 2 * PAIRS_PER_BATCH) {
          this.tryPairs(from, Math.min(end, from + 2 * PAIRS_PER_BATCH), chance);
          if (this.meter.isDue()) yield;
        }
      }
      const members = this.set.members();
      board.offer(this.goal === 'minimalDominating' ? minimalDominatingSet(graph, members) : members);
      idle = board.bestSize > before ? 0 : idle + 1;
    }
  }

  private tryPairs(from: number, to: number, chance: number): void {
    const { pairs, set, random } = this;
    const { offsets } = this.graph;
    let work = to - from;
    for (let at = from; at < to; at += 2) {
      const member = pairs[at];
      const target = pairs[at + 1];
      const clashes = set.leastClashes(member, target);
      if (clashes > 2 || set.privateOf[member] === target) continue;
      work += 5;
      if (clashes > 0 && random.fraction() > (clashes === 1 ? SWAP_CHANCE : chance)) continue;
      work += 20 * (offsets[member + 1] - offsets[member] + offsets[target + 1] - offsets[target]);
      if (set.findClashes(member, target) <= 2) this.move(member, target, chance);
      // Hubs make single moves long.
      if (work > 1_000_000) break;
    }
    this.meter.add(work);
  }

  private move(member: number, target: number, chance: number): void {
    const { set, board } = this;
    const mustDominate = this.goal === 'minimalDominating';
    const strandedBefore = set.stranded;
    set.force(member, target);
    // Each vertex that is undominated and cannot join counts as one member lost.
    if (mustDominate && set.stranded > strandedBefore) {
      if (this.random.fraction() > chance ** ((set.stranded - strandedBefore) / 2)) return set.undo(member);
    }
    this.movesSinceOffer++;
    if (set.size <= board.bestSize || (mustDominate && set.undominated > 0)) return;
    if (this.movesSinceOffer < this.graph.vertexCount >> 7) return;
    this.movesSinceOffer = 0;
    this.meter.add(4 * this.graph.vertexCount);
    board.offer(set.members());
  }
}
