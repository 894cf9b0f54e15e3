import { edgeCount, type Graph } from '../../../graph/graph.js';
import { Random } from '../../../graph/random.js';
import type { Search } from '../../board.js';
import { annealOrder } from './annealOrder.js';
import { type Decomposition, fromOrder } from './decomposition.js';
import { minFillOrder } from './minFillOrder.js';
import { sweepOrder } from './sweepOrder.js';
import { type Growth, WorkModel } from './workModel.js';

export interface DecomposeOptions {
  /** The widest decomposition that is of use. */
  readonly maxWidth: number;
  readonly growth: Growth;
}

/** A first order may be this much too wide, and still be brought down to the limit. */
const SLACK = 1.5;
// Efforts are for each vertex, in about the time that a row of a table takes.
const MIN_FILL_EFFORT = 15;
const SWEEP_EFFORT = 2;
const ANNEALING_ROUND_EFFORT = 0.25;
const MAX_EFFORT_PER_VERTEX = 10_000;
const SHARE_OF_WORK = 0.2;

/** Looks for ever cheaper decompositions. Deterministic. */
export class Decomposer {
  /** The cheapest so far that is narrow enough, and its estimated work. */
  best: Decomposition | undefined;
  work = Infinity;
  private cheapest: Decomposition | undefined;
  private cheapestWork = Infinity;
  private effort = 0;
  private readonly widthLimit: number;
  private readonly model: WorkModel;
  private readonly random = new Random(1);

  constructor(
    private readonly graph: Graph,
    private readonly options: DecomposeOptions,
  ) {
    this.widthLimit = Math.ceil(SLACK * options.maxWidth);
    this.model = new WorkModel(options.growth, graph.vertexCount, this.widthLimit);
  }

  /** Goes on while that is likely to pay: one near-linear pass if the first order is narrow, a few if hopeless. */
  *search(maxEffort: number): Search {
    const { graph, widthLimit, random } = this;
    const { maxWidth } = this.options;
    if (edgeCount(graph) > graph.vertexCount * maxWidth) return;
    const effortLimit = Math.min(maxEffort, MAX_EFFORT_PER_VERTEX * graph.vertexCount);
    const pays = (): boolean => this.effort < Math.min(SHARE_OF_WORK * this.cheapestWork, effortLimit);

    yield* this.consider(minFillOrder(graph, widthLimit, 0, random), MIN_FILL_EFFORT);
    for (let round = 1; !this.cheapest || pays(); round++) {
      for (let tries = 0; tries < 3 * round; tries++) {
        yield* this.consider(sweepOrder(graph, widthLimit, random), SWEEP_EFFORT);
      }
      yield* this.consider(minFillOrder(graph, widthLimit, 4 * random.fraction(), random), MIN_FILL_EFFORT);
      if (!this.cheapest || !pays()) return;
      const rounds = Math.min(60 * 2 ** round, effortLimit / graph.vertexCount);
      const annealing = annealOrder(graph, this.cheapest, this.model, rounds, random);
      yield* this.consider(annealing, rounds * ANNEALING_ROUND_EFFORT);
      // What is still far too wide after some annealing stays so.
      if (!this.best && this.cheapest.width > maxWidth * (1 + (SLACK - 1) / round)) return;
    }
  }

  private *consider(search: Search<number[] | undefined>, effortPerVertex: number): Search {
    this.effort += effortPerVertex * this.graph.vertexCount;
    const order = yield* search;
    const found = order && (yield* fromOrder(this.graph, order, this.widthLimit));
    if (!found) return;
    const work = this.model.total(found);
    if (work < this.cheapestWork) [this.cheapest, this.cheapestWork] = [found, work];
    if (work < this.work && found.width <= this.options.maxWidth) [this.best, this.work] = [found, work];
  }
}
