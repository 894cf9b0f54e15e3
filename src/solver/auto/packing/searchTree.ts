import type { Board, Search } from '../../board.js';
import { WorkMeter } from '../workMeter.js';

/** A branch and bound that maximises, and keeps one node for each depth. The root has depth 0. */
export interface BranchingTree {
  /** Counts about one for each nanosecond or two. */
  readonly meter: WorkMeter;
  /**
   * Looks at the node, offers any solution that it is, and returns how many branches may hold one larger
   * than `toBeat`. With the same `toBeat`, the branches must be the same in every thread.
   * Only the root is ever opened twice without being entered in between.
   */
  open(depth: number, toBeat: number): number;
  /** Makes a branch of an open node the node at the next depth. Branches may be entered in any order. */
  enter(depth: number, branch: number): void;
}

export const createMeter = (): WorkMeter => new WorkMeter(150_000);

const { max } = Math;

const TASKS = 96;
/** Smaller graphs are done before another thread could start. */
const MIN_DIVIDED_VERTICES = 48;
const MAX_TOP_NODES = 200;
const BOUND_STEPS = 8;
const NOTHING = -1;

/** Searches the whole tree, in tasks that other threads can share, and so closes the board. */
export function* searchTree(name: string, tree: BranchingTree, board: Board): Search {
  const walk = new Walk(tree, board);
  if (tree.open(0, board.bestSize) > 0) {
    const paths = board.vertexCount < MIN_DIVIDED_VERTICES ? [[]] : yield* walk.divide();
    for (const task of board.tasks(name, paths.length)) {
      yield* walk.follow(paths[task]);
      walk.begin(paths[task].length);
      while (!walk.advance()) yield;
    }
  }
  board.prove(board.bestSize);
}

/**
 * For graphs that are too large to prove: rules out the largest sizes first, which takes far less work,
 * so that a run that is stopped has a closer bound.
 */
export function* lowerTheBound(tree: BranchingTree, board: Board): Search {
  const walk = new Walk(tree, board);
  while (board.bound > board.bestSize + 1) {
    const ceiling = board.bound - Math.ceil((board.bound - board.bestSize) / BOUND_STEPS);
    walk.begin(0, ceiling);
    do yield;
    while (!walk.advance());
    board.prove(max(ceiling, board.bestSize));
  }
}

class Walk {
  private readonly nextBranch: number[] = [];
  private readonly branchCount: number[] = [];
  /** The branches taken from the nodes that are now open without a size to beat. */
  private path: readonly number[] = [];
  /** Solutions up to this size are not looked for. */
  private ignored = NOTHING;
  private top = 0;
  private depth = 0;

  constructor(
    private readonly tree: BranchingTree,
    private readonly board: Board,
  ) {}

  /** Paths to subtrees that cover the tree. They ignore the best solution, in which threads may differ. */
  *divide(): Search<number[][]> {
    const paths: number[][] = [[]];
    for (let opened = 0; opened < MAX_TOP_NODES && paths.length > 0 && paths.length < TASKS; opened++) {
      const path = paths.shift()!;
      yield* this.follow(path);
      const count = this.tree.open(path.length, NOTHING);
      for (let branch = 0; branch < count; branch++) paths.push([...path, branch]);
    }
    return paths.sort((first, second) => {
      const fork = first.findIndex((branch, depth) => branch !== second[depth]);
      return first[fork] - second[fork];
    });
  }

  *follow(path: readonly number[]): Search {
    let shared = 0;
    const reusable = Math.min(path.length, this.path.length) - 1;
    while (shared < reusable && path[shared] === this.path[shared]) shared++;
    for (let depth = shared; depth < path.length; depth++) {
      if (depth > shared || this.path.length === 0) this.tree.open(depth, NOTHING);
      this.tree.enter(depth, path[depth]);
      if (this.tree.meter.isDue()) yield;
    }
    this.path = path;
  }

  begin(depth: number, ignored = NOTHING): void {
    this.ignored = ignored;
    this.top = this.depth = depth;
    while (this.nextBranch.length <= depth) {
      this.nextBranch.push(0);
      this.branchCount.push(0);
    }
    this.nextBranch[depth] = 0;
    this.branchCount[depth] = this.tree.open(depth, max(ignored, this.board.bestSize));
  }

  /** Goes on until it is time to pause. True when the subtree is done. */
  advance(): boolean {
    const { tree, board, nextBranch, branchCount, top, ignored } = this;
    let { depth } = this;
    let nodes = 0;
    while (depth >= top && !tree.meter.isDue()) {
      if (nextBranch[depth] === branchCount[depth]) {
        depth--;
        continue;
      }
      nodes++;
      tree.enter(depth, nextBranch[depth]++);
      const count = tree.open(depth + 1, max(ignored, board.bestSize));
      if (count === 0) continue;
      nextBranch[++depth] = 0;
      branchCount[depth] = count;
    }
    board.countNodes(nodes);
    this.depth = depth;
    return depth < top;
  }
}
