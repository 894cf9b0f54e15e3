import type { Graph } from '../../../../graph/graph.js';
import type { Board, Search } from '../../../board.js';
import { Encoding } from './encoding.js';
import { MemberCount } from './memberCount.js';
import { mergeOrder } from './mergeOrder.js';
import { not } from './sat/literal.js';
import { SatSolver } from './sat/satSolver.js';

// Clause learning from small regions up to the whole graph. For each region it proves how many members any
// solution has there, so the regions of the moment always sum to a bound. On the way it learns clauses that tie
// a region's count to what happens at its border. Where borders are short these act as the tables of a dynamic
// programme would, but hold only the cases that matter, of the very many that maximal irredundance allows.

const MAX_BYTES = 128 * 2 ** 20;
const SMALL_STEPS_PER_TURN = 64;

interface Region {
  readonly vertices: readonly number[];
  readonly count: MemberCount;
}

/** The graph must be connected, with two vertices or more. */
export function* learnByRegions(graph: Graph, board: Board): Search {
  const solver = new SatSolver();
  const search = climbRegions(graph, solver, board);
  for (let counted = 0; solver.bytes < MAX_BYTES; yield) {
    const { done } = search.next();
    board.countNodes(solver.conflicts - counted);
    counted = solver.conflicts;
    if (done) return;
  }
}

function* climbRegions(graph: Graph, solver: SatSolver, board: Board): Search {
  const encoding = new Encoding(graph, solver);
  yield* inBatches(encoding.write());
  const { member, variablesOf } = encoding;
  const regions: Region[] = member.map((literal, v) => ({
    vertices: [v],
    count: new MemberCount(solver, literal),
  }));
  let bound = 0;
  let merges = 0;
  for (const [kept, absorbed] of yield* inBatches(mergeOrder(graph))) {
    const count = new MemberCount(solver, [regions[kept].count, regions[absorbed].count]);
    const vertices = regions[kept].vertices.concat(regions[absorbed].vertices);
    regions[kept] = regions[absorbed] = { vertices, count };
    const focus = vertices.flatMap((v) => variablesOf[v]);
    for (;;) {
      const exceeded = yield* inBatches(count.exceeded());
      if (yield* solver.solve(not(exceeded), focus)) break;
      solver.addClause([exceeded]);
      count.least++;
      board.prove(++bound);
    }
    if (vertices.length === graph.vertexCount) board.offer(vertices.filter((v) => solver.isTrue(member[v])));
    else if (++merges % SMALL_STEPS_PER_TURN === 0) yield;
  }
}

function* inBatches<Result>(steps: Generator<void, Result, void>): Search<Result> {
  for (let taken = 1; ; taken++) {
    const step = steps.next();
    if (step.done) return step.value;
    if (taken % SMALL_STEPS_PER_TURN === 0) yield;
  }
}
