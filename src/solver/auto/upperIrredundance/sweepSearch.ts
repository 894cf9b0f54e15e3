import type { Graph } from '../../../graph/graph.js';
import { Random } from '../../../graph/random.js';
import type { Board, Search } from '../../board.js';
import { sweepOrder } from '../decomposition/sweepOrder.js';
import type { PairFilter } from './pairFilter.js';
import { Sweep } from './sweep.js';
import { planSweep, type SweepPlan } from './sweepPlan.js';

const MAX_FRONT = 36;
const FIRST_TRIES = 2;
const MAX_TRIES = 1024;
/** A sweep gets this much work for each order tried, by vertex and edge end, before more orders are tried. */
const WORK_PER_TRIED_SIZE = 150;
/** What has been learnt is thrown away only for a plan that looks this much cheaper. */
const RESTART_GAIN = 2.5;

/** Sweeps along the best order found so far, and looks for a better one as the sweep goes on. */
export function* sweepSearch(graph: Graph, allows: PairFilter, mustDominate: boolean, board: Board): Search {
  const random = new Random(1);
  const size = graph.vertexCount + graph.adjacency.length;
  let best: SweepPlan | undefined;
  let running: { cost: number; sweep: Sweep; search: Search } | undefined;
  for (let tries = FIRST_TRIES; ; tries *= 2) {
    for (let tried = 0; tried < tries; tried++, yield) {
      const order = yield* sweepOrder(graph, MAX_FRONT, random);
      for (const directed of order ? [order, order.toReversed()] : []) {
        const plan = planSweep(graph, directed, allows);
        if (!best || plan.cost < best.cost) best = plan;
      }
    }
    if (!best) return;
    if (!running || best.cost * RESTART_GAIN < running.cost) {
      const sweep = new Sweep(graph, best.order, allows, mustDominate, board);
      running = { cost: best.cost, sweep, search: sweep.run() };
    }
    const { sweep, search } = running;
    const until = tries < MAX_TRIES ? sweep.work + tries * size * WORK_PER_TRIED_SIZE : Infinity;
    for (; sweep.work < until; yield) if (search.next().done) return;
  }
}
