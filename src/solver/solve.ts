import type { Graph } from '../graph/graph.js';
import { checkSolution } from '../problems/checkSolution.js';
import { type Capacities, createInstance } from '../problems/createInstance.js';
import { type Problem, problems } from '../problems/problems.js';
import { type Algorithm, algorithms, checkAlgorithm } from './algorithms.js';
import { Board } from './board.js';

export interface SolveOptions {
  readonly problem: Problem;
  /** Defaults to AUTO. */
  readonly algorithm?: Algorithm;
  readonly capacities?: Capacities;
  /** The approximation scheme's c, with 0 < c < 1/3. Defaults to 1/6. */
  readonly subsetFraction?: number;
  /** Defaults to no limit. */
  readonly timeLimitSeconds?: number;
  /** Polled between steps of the search. True ends it with the best solution so far. */
  readonly shouldStop?: () => boolean;
  /** Called about ten times a second. */
  readonly onProgress?: (progress: SolveProgress) => void;
  /** Sets to start from. Those that are not solutions are passed over. */
  readonly startingSets?: readonly Iterable<number>[];
  /** A proved size that no solution beats. It is trusted. */
  readonly knownBound?: number;
}

export interface SolveProgress {
  /** The best solution so far, in rising order. It has passed the checker. */
  readonly members: Int32Array | undefined;
  readonly lowerBound: number;
  readonly upperBound: number;
  readonly optimal: boolean;
  readonly nodes: number;
  readonly fractionDone: number | undefined;
  readonly elapsedMs: number;
}

export interface SolveResult extends SolveProgress {
  /** The algorithm ran to its end. */
  readonly completed: boolean;
  readonly approximationRatio: number | undefined;
}

const REPORT_INTERVAL_MS = 100;

/** Solves one problem on the calling thread. */
export function solve(graph: Graph, options: SolveOptions): SolveResult {
  const started = performance.now();
  const { problem, algorithm = 'AUTO', timeLimitSeconds = Infinity, shouldStop, onProgress } = options;
  const instance = createInstance(problem, graph, options.capacities);
  const subsetFraction = checkAlgorithm(problem, algorithm, options.subsetFraction);
  const board = new Board(problems[problem].direction, graph.vertexCount);
  for (const set of options.startingSets ?? []) {
    const members = [...set];
    if (checkSolution(problem, instance, members).valid) board.offer(members);
  }
  if (options.knownBound !== undefined) board.prove(options.knownBound);

  let checked: Int32Array | undefined;
  let members: Int32Array | undefined;
  function snapshot(): SolveProgress {
    if (board.best && board.best !== checked) {
      const verdict = checkSolution(problem, instance, board.best);
      if (!verdict.valid) throw new Error(`The checker rejected a solution. ${verdict.reason}`);
      checked = board.best;
      members = checked.slice().sort();
    }
    const minimizing = board.direction === 'minimize';
    return {
      members,
      lowerBound: minimizing ? board.bound : (members?.length ?? 0),
      upperBound: minimizing ? (members?.length ?? graph.vertexCount) : board.bound,
      optimal: board.closed,
      nodes: board.nodes,
      fractionDone: board.fractionDone,
      elapsedMs: performance.now() - started,
    };
  }

  const search = algorithms[algorithm].search({ problem, instance, subsetFraction }, board);
  const deadline = started + timeLimitSeconds * 1000;
  let nextReport = started + REPORT_INTERVAL_MS / 10;
  let completed: boolean;
  while (!(completed = search.next().done === true)) {
    const now = performance.now();
    if (now >= deadline || shouldStop?.()) break;
    if (!onProgress || now < nextReport) continue;
    onProgress(snapshot());
    nextReport = performance.now() + REPORT_INTERVAL_MS;
  }
  if (completed) board.fractionDone = 1;
  const ratioApplies = completed && subsetFraction !== undefined;
  return {
    ...snapshot(),
    completed,
    approximationRatio: ratioApplies ? algorithms[algorithm].approximationRatio?.(subsetFraction) : undefined,
  };
}
