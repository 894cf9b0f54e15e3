import type { Board, Search } from '../../board.js';

const TASK_COUNT = 32;

/** A node that is still open after bounding, and the variable to branch on. */
export interface Fork<State> {
  readonly state: State;
  /** -1 above the root, which has one child. */
  readonly variable: number;
}

/** The search for a solution of at most one size. */
export interface Tree<State> {
  /** Bounds the child in which the fork's variable has `value`. Undefined if that holds no solution or one was offered. */
  expand(fork: Fork<State>, value: number): Search<Fork<State> | undefined>;
}

interface Branch<State> {
  readonly fork: Fork<State>;
  readonly value: number;
}

/**
 * Minimises by asking for a solution as small as the board's bound, and raising the bound each time that
 * there is none. Trees grow so fast with the size asked for that the earlier ones cost little, and a run
 * that is cut short keeps the bounds that they proved.
 */
export function* searchBySize<State>(
  name: string,
  root: State,
  treeFor: (size: number) => Tree<State>,
  board: Board,
): Search {
  while (!board.closed) {
    const size = board.bound;
    const search = exhaust(`${name} for ${size}`, root, treeFor(size), board);
    try {
      while (board.bound === size && !board.closed) {
        if (!search.next().done) yield;
        else if (!board.closed) board.prove(size + 1);
      }
    } finally {
      search.return();
    }
  }
}

function* exhaust<State>(name: string, root: State, tree: Tree<State>, board: Board): Search {
  // The top is expanded breadth first, and its leaves are the tasks.
  const tasks = [{ fork: { state: root, variable: -1 }, value: 0, path: '' }];
  for (let left = 4 * TASK_COUNT; left > 0 && tasks.length > 0 && tasks.length < TASK_COUNT; left--) {
    const { fork: parent, value, path } = tasks.shift()!;
    const fork = yield* tree.expand(parent, value);
    if (board.closed) return;
    if (!fork) continue;
    tasks.push({ fork, value: 1, path: `${path}+${fork.variable}` });
    tasks.push({ fork, value: 0, path: `${path}-${fork.variable}` });
  }
  // With the paths in the name, threads share tasks only if they branched alike.
  for (const task of board.tasks(`${name}: ${tasks.map(({ path }) => path).join(' ')}`, tasks.length)) {
    const stack: Branch<State>[] = [tasks[task]];
    for (let branch = stack.pop(); branch; branch = stack.pop()) {
      const fork = yield* tree.expand(branch.fork, branch.value);
      if (board.closed) return;
      if (fork) stack.push({ fork, value: 0 }, { fork, value: 1 });
    }
  }
}
