import type { Board, Search } from '../../board.js';
import { WorkMeter } from '../workMeter.js';
import { conflictCliques } from './conflictCliques.js';
import type { Cover } from './cover.js';
import { dive } from './dive.js';
import { roundedUp } from './packingBound.js';
import { PartialCover } from './partialCover.js';
import { Relaxation } from './relaxation.js';
import { solveRoot } from './solveRoot.js';

const WORK_PER_PAUSE = 100_000;
const WORK_PER_SWEEP = 50;
const LEAST_SWEEPS = 7;
const MOST_SWEEPS = 40;
/** A node stops its sweeps once the values sum to this much less than the room: no bound will close it. */
const HOPELESS_MARGIN = 0.1;
const MAX_SAVED_BYTES = 64 * 2 ** 20;
/** A task starts where the branches taken weigh this much. Taking a vertex shrinks the search more than refusing it. */
const TASK_WEIGHT = 12;
const TAKE_WEIGHT = 3;

const DEAD_END = -1;

/**
 * Branch and bound on the linear relaxation. It asks whether a solution of the bound's size exists, so each
 * search that fails raises the bound by one, and the last costs more than all before it.
 */
export function* priceSearch(cover: Cover, board: Board): Search {
  const search = new PriceSearch(cover, new Relaxation(cover, yield* conflictCliques(cover)), board);
  yield* search.run();
}

class PriceSearch {
  private readonly partial: PartialCover;
  private readonly meter = new WorkMeter(WORK_PER_PAUSE);
  private readonly saved: Float64Array[] = [];
  private target = 0;

  constructor(
    cover: Cover,
    private readonly relaxation: Relaxation,
    private readonly board: Board,
  ) {
    this.partial = new PartialCover(cover);
  }

  *run(): Search {
    const { board, partial, relaxation } = this;
    yield* solveRoot(relaxation, partial, board);
    const rootState = relaxation.state.slice();
    yield* dive(relaxation, partial, board);
    while (!board.closed) yield* this.tryBound(rootState);
  }

  /** Another engine or thread has answered the question at hand. */
  private get isAnswered(): boolean {
    return this.board.closed || this.board.bound > this.target;
  }

  private *tryBound(rootState: Float64Array): Search {
    const { board, partial, relaxation } = this;
    const restart = (decisions: readonly number[]): void => {
      partial.undoTo(0);
      relaxation.state.set(rootState);
      for (const decision of decisions) partial.decide(decision);
    };
    this.target = board.bound;
    // From the same prices and target, every thread finds the same tasks.
    const tasks: number[][] = [];
    restart([]);
    yield* this.explore(tasks);
    if (this.isAnswered) return;
    for (const task of board.tasks(`prices, size ${this.target}`, tasks.length)) {
      restart(tasks[task]);
      yield* this.explore();
      if (this.isAnswered) return;
    }
    if (!this.isAnswered) board.prove(this.target + 1);
  }

  /** Searches under the partial cover. With `tasks`, it stops near the top and lists the nodes left open. */
  private *explore(tasks?: number[][]): Search {
    const { partial, relaxation, saved } = this;
    const open: { vertex: number; trailLength: number; weight: number }[] = [];
    for (let weight = 0; !this.isAnswered;) {
      let vertex = DEAD_END;
      if (!tasks || weight < TASK_WEIGHT) vertex = yield* this.examine();
      else if (!partial.failed) tasks.push(partial.trail.slice());
      if (vertex !== DEAD_END) {
        if (saved.length === open.length && saved.length * relaxation.state.byteLength < MAX_SAVED_BYTES) {
          saved.push(new Float64Array(relaxation.state.length));
        }
        saved[open.length]?.set(relaxation.state);
        open.push({ vertex, trailLength: partial.trail.length, weight });
        partial.decide(vertex);
        weight += TAKE_WEIGHT;
        continue;
      }
      const node = open.pop();
      if (!node) return;
      if (open.length < saved.length) relaxation.state.set(saved[open.length]);
      partial.undoTo(node.trailLength);
      partial.decide(~node.vertex);
      weight = node.weight + 1;
    }
  }

  /** Bounds the node and makes the decisions that its prices force. Returns the vertex to branch on. */
  private *examine(): Search<number> {
    const { partial, relaxation, meter } = this;
    this.board.countNodes(1);
    while (!partial.failed && partial.size <= this.target) {
      relaxation.load(partial);
      if (relaxation.demandCount === 0) {
        this.board.offer(partial.members());
        break;
      }
      const { size } = partial;
      const room = this.target - size;
      let bound = 0;
      for (let sweep = 1; sweep <= MOST_SWEEPS; sweep++) {
        bound = relaxation.sweep();
        meter.add(relaxation.entryCount + WORK_PER_SWEEP);
        if (meter.isDue()) yield;
        if (roundedUp(bound) > room) return DEAD_END;
        if (sweep >= LEAST_SWEEPS && relaxation.valueSum < room - HOPELESS_MARGIN) break;
      }
      this.fixByReducedCost(bound, room);
      if (partial.size === size && !partial.failed) return this.branchVertex();
    }
    return DEAD_END;
  }

  /** Going against the sign of a reduced cost adds its size to the bound. */
  private fixByReducedCost(bound: number, room: number): void {
    const { columns, columnCount, reducedCosts } = this.relaxation;
    for (let index = 0; index < columnCount; index++) {
      const v = columns[index];
      if (roundedUp(bound + Math.abs(reducedCosts[v])) > room)
        this.partial.decide(reducedCosts[v] > 0 ? ~v : v);
    }
  }

  /** The most fractional of the large candidates. If none is free, an unmet demand has none. */
  private branchVertex(): number {
    const { columns, columnCount, values, gains } = this.relaxation;
    let best = DEAD_END;
    let bestScore = -Infinity;
    for (let index = 0; index < columnCount; index++) {
      const v = columns[index];
      if (!this.partial.isFree(v)) continue;
      const score = (values[v] * (1 - values[v]) + 0.001) * gains[v];
      if (score <= bestScore) continue;
      best = v;
      bestScore = score;
    }
    return best;
  }
}
