import type { Board, Search } from '../../board.js';
import { Brancher } from './brancher.js';
import type { CoveringProgram } from './coveringProgram.js';
import { NodeSolver } from './nodeSolver.js';
import type { Snapshot } from './relaxation.js';
import { type Fork, searchBySize, type Tree } from './searchBySize.js';

/** The dense inverse takes up to 8 bytes times the square of this. */
export const MAX_COLUMNS = 1500;
const MAX_SAVED_BYTES = 64 * 2 ** 20;

/** Solves a covering programme that has a solution, and at most MAX_COLUMNS columns. */
export function* branchAndCut(program: CoveringProgram, board: Board): Search {
  const solver = new NodeSolver(program, board);
  yield* solver.solveRoot();
  const treeFor = (size: number): CutTree => new CutTree(solver, size - program.offset);
  yield* searchBySize('branch and cut', solver.relaxation.save(), treeFor, board);
}

/** The search for a solution of at most `target` columns. */
class CutTree implements Tree<Snapshot> {
  private readonly brancher: Brancher;
  private savedBytes = 0;

  constructor(
    private readonly solver: NodeSolver,
    private readonly target: number,
  ) {
    this.brancher = new Brancher(solver, target);
  }

  *expand({ state, variable }: Fork<Snapshot>, value: number): Search<Fork<Snapshot> | undefined> {
    const { solver, brancher } = this;
    const { relaxation } = solver;
    relaxation.restore(state);
    const before = relaxation.basis.value[variable];
    if (variable >= 0) {
      this.savedBytes -= bytesOf(state) / 2;
      relaxation.fix(variable, value);
    }
    const isOpen = yield* solver.solve(this.target);
    if (variable >= 0 && state.basis) brancher.record(variable, value, before, state.basis.objective);
    const column = isOpen ? yield* brancher.choose() : -1;
    if (column < 0) return undefined;
    const snapshot = relaxation.save(this.savedBytes < MAX_SAVED_BYTES);
    this.savedBytes += bytesOf(snapshot);
    return { state: snapshot, variable: column };
  }
}

function bytesOf({ basis }: Snapshot): number {
  return basis ? basis.inverse.byteLength + basis.numbers.byteLength : 0;
}
