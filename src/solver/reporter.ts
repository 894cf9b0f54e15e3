import { checkSolution } from '../problems/checkSolution.js';
import type { Instance } from '../problems/problem.js';
import type { Problem } from '../problems/problems.js';
import type { Board } from './board.js';
import { Pacer } from './pacer.js';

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

/** Tells the state of a run's board, and lets no solution out that has not passed the checker. */
export class Reporter {
  private readonly pacer = new Pacer();
  private members: Int32Array | undefined;

  constructor(
    private readonly problem: Problem,
    private readonly instance: Instance,
    private readonly board: Board,
    private readonly started: number,
  ) {}

  /** On a large graph the solution may lag behind the board's, since checking each would hold up the search. */
  interim(): SolveProgress {
    this.pacer.runIfDue(() => this.checkBest());
    return this.progress();
  }

  final(): SolveProgress {
    this.checkBest();
    return this.progress();
  }

  private checkBest(): void {
    const { best } = this.board;
    if (!best || best.length === this.members?.length) return;
    const verdict = checkSolution(this.problem, this.instance, best);
    if (!verdict.valid) throw new Error(`The checker rejected a solution. ${verdict.reason}`);
    this.members = best.slice().sort();
  }

  private progress(): SolveProgress {
    const { board, members } = this;
    const minimizing = board.direction === 'minimize';
    return {
      members,
      lowerBound: minimizing ? board.bound : (members?.length ?? 0),
      upperBound: minimizing ? (members?.length ?? board.vertexCount) : board.bound,
      optimal: members?.length === board.bound,
      nodes: board.nodes,
      fractionDone: board.fractionDone,
      elapsedMs: performance.now() - this.started,
    };
  }
}
