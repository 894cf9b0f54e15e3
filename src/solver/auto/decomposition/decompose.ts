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
/** Efforts are in rotations of the annealing, each of which takes about as long as a row of a table. */
const EFFORT_PER_GREEDY_VERTEX = 30;
const MAX_EFFORT = 4_000_000;
const MAX_EFFORT_PER_VERTEX = 20_000;
const SHARE_OF_WORK = 0.3;

/**
 * Looks for a decomposition on which the dynamic programme is cheap, for as long as that is likely to pay:
 * one near-linear pass if the first is narrow or hopeless, and up to a second or so in between. Deterministic.
 */
export function* decompose(
  graph: Graph,
  { maxWidth, growth }: DecomposeOptions,
): Search<Decomposition | undefined> {
  const { vertexCount } = graph;
  if (edgeCount(graph) > vertexCount * maxWidth) return undefined;
  const limit = Math.ceil(SLACK * maxWidth);
  const model = new WorkModel(growth, vertexCount, limit);
  const random = new Random(1);
  let best: Decomposition | undefined;
  let bestWork = Infinity;
  let effort = 0;

  function* consider(search: Search<number[] | undefined>, effortPerVertex: number): Search {
    effort += effortPerVertex * vertexCount;
    const order = yield* search;
    const found = order && (yield* fromOrder(graph, order, limit));
    const work = found ? model.total(found) : Infinity;
    if (work < bestWork) [best, bestWork] = [found, work];
  }
  const pays = (): boolean =>
    effort < Math.min(SHARE_OF_WORK * bestWork, MAX_EFFORT, MAX_EFFORT_PER_VERTEX * vertexCount);

  yield* consider(minFillOrder(graph, limit, 0, random), EFFORT_PER_GREEDY_VERTEX);
  for (let round = 1; round === 1 ? !best || pays() : pays(); round++) {
    for (let tries = 0; tries < 3 * round; tries++) yield* consider(sweepOrder(graph, limit, random), 5);
    yield* consider(minFillOrder(graph, limit, 4 * random.fraction(), random), EFFORT_PER_GREEDY_VERTEX);
    if (!best) return undefined;
    const passes = Math.min(25 * 2 ** round, MAX_EFFORT / vertexCount / 2);
    if (pays()) yield* consider(annealOrder(graph, best, model, passes, random), passes);
    // What is still far too wide after some annealing stays so.
    if (best.width > maxWidth * (1 + (SLACK - 1) / round)) return undefined;
  }
  return best && best.width <= maxWidth ? best : undefined;
}
