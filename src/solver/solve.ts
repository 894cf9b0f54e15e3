import type { Graph } from '../graph/graph.js';
import { badInput } from '../graph/userError.js';
import { checkSolution } from '../problems/checkSolution.js';
import { type Capacities, createInstance } from '../problems/createInstance.js';
import type { Instance } from '../problems/problem.js';
import { type Problem, problems } from '../problems/problems.js';
import { type Algorithm, algorithms, checkAlgorithm } from './algorithms.js';
import { isWorthAPause } from './auto/solveComponents.js';
import { Board } from './board.js';
import { Reporter, type SolveProgress } from './reporter.js';
import { Seat } from './team/seat.js';
import type { Team } from './team/team.js';

export type { SolveProgress };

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

export interface SolveResult extends SolveProgress {
  /** The algorithm ran to its end. */
  readonly completed: boolean;
  readonly approximationRatio: number | undefined;
}

interface RunOptions extends SolveOptions {
  /** The other threads that work on this run. Only AUTO uses them. */
  readonly team?: Team;
}

const FIRST_REPORT_MS = 10;
const REPORT_INTERVAL_MS = 100;

/** Solves one problem on the calling thread. */
export function solve(graph: Graph, options: RunOptions): SolveResult {
  const started = performance.now();
  const { problem, algorithm = 'AUTO', timeLimitSeconds = Infinity, shouldStop, onProgress, team } = options;
  const instance = createInstance(problem, graph, options.capacities);
  const subsetFraction = checkAlgorithm(problem, algorithm, options.subsetFraction);
  if (!(timeLimitSeconds >= 0))
    throw badInput(`timeLimitSeconds must be 0 or more, but is ${timeLimitSeconds}.`);

  const board = new Board(problems[problem].direction, graph.vertexCount);
  const seat = team && algorithm === 'AUTO' ? new Seat(team, board) : undefined;
  const reporter = new Reporter(problem, instance, board, started);
  offerWhatIsKnown(options, instance, board);

  const search = algorithms[algorithm].search({ problem, instance, subsetFraction }, board);
  const deadline = started + timeLimitSeconds * 1000;
  // Reducing a large graph is one long step, so its first solution is reported before that.
  let nextReport = started + (isWorthAPause(instance) ? 0 : FIRST_REPORT_MS);
  let completed: boolean;
  while (!(completed = search.next().done === true)) {
    seat?.exchange();
    const now = performance.now();
    if (now >= deadline || shouldStop?.()) break;
    if (!onProgress || now < nextReport) continue;
    onProgress(reporter.interim());
    nextReport = performance.now() + REPORT_INTERVAL_MS;
  }
  // Ending a search makes it hand over what it has not put on the board yet.
  search.return();
  seat?.exchange();
  completed ||= algorithm === 'AUTO' && board.closed;
  if (completed) board.fractionDone = 1;
  const ratioApplies = completed && subsetFraction !== undefined;
  return {
    ...reporter.final(),
    completed,
    approximationRatio: ratioApplies ? algorithms[algorithm].approximationRatio?.(subsetFraction) : undefined,
  };
}

function offerWhatIsKnown(options: SolveOptions, instance: Instance, board: Board): void {
  const { problem, startingSets = [], knownBound } = options;
  for (const set of startingSets) {
    const members = [...set];
    const improves = board.isBetter(members.length, board.bestSize);
    if (improves && checkSolution(problem, instance, members).valid) board.offer(members);
  }
  if (knownBound === undefined) return;
  if (!Number.isInteger(knownBound))
    throw badInput(`knownBound must be a whole number, but is ${knownBound}.`);
  board.prove(knownBound);
}
