import type { Direction } from '../problems/problem.js';

/**
 * A search that can be paused. It yields after at most about a millisecond of work, so that its caller
 * can report progress, give another search a turn, or drop it at a time limit.
 */
export type Search<Result = void> = Generator<void, Result, void>;

/** A board's tie to its counterparts in the other threads of a run. */
export interface BoardLink {
  /** This thread helps another, whose result is the run's. */
  readonly helping: boolean;
  changed(board: Board): void;
  linkChild(name: string, child: Board): void;
  tasks(board: Board, name: string, count: number): Generator<number, void, void>;
}

/** What is known of one instance: the best solution, and how good any solution could be. */
export class Board {
  best: Int32Array | undefined;
  /** Proved: no solution is better than this size. */
  bound: number;
  /** From 0 to 1, where the search can tell. */
  fractionDone: number | undefined;
  /** Called after each better solution or bound. */
  onChange: (() => void) | undefined;
  link: BoardLink | undefined;
  private dividesWork = true;

  constructor(
    readonly direction: Direction,
    readonly vertexCount: number,
    /** Shared by all the boards of a run. */
    private readonly work = { nodes: 0 },
  ) {
    this.bound = direction === 'minimize' ? 0 : vertexCount;
  }

  /** The size to beat. Without a solution, it is one that every solution beats. */
  get bestSize(): number {
    return this.best?.length ?? (this.direction === 'minimize' ? this.vertexCount + 1 : -1);
  }

  /** The best solution is proved optimal. */
  get closed(): boolean {
    return !this.isBetter(this.bound, this.bestSize);
  }

  get nodes(): number {
    return this.work.nodes;
  }

  isBetter(size: number, than: number): boolean {
    return this.direction === 'minimize' ? size < than : size > than;
  }

  /** Copies a feasible solution if it beats the best. */
  offer(members: ArrayLike<number>): void {
    if (!this.isBetter(members.length, this.bestSize)) return;
    this.best = new Int32Array(members);
    this.changed();
  }

  /** Records a proof that no solution is better than `bound`. A finished search proves `bestSize`. */
  prove(bound: number): void {
    if (!this.isBetter(this.bound, bound)) return;
    this.bound = bound;
    this.changed();
  }

  countNodes(count: number): void {
    this.work.nodes += count;
  }

  /**
   * A board for a related instance: a component, a kernel, or another problem on the same graph.
   * Under one parent, `name` must mean the same instance in every thread that works on the run.
   */
  child(name: string, direction: Direction, vertexCount: number): Board {
    const child = new Board(direction, vertexCount, this.work);
    if (this.dividesWork) this.link?.linkChild(name, child);
    return child;
  }

  /**
   * Hands out the tasks 0 to count - 1 of a search, leaving out those that other threads have finished.
   * Asking for the next says that the last holds nothing better than `best`; when the loop ends, that is
   * true of them all. `name` and a task's number must mean the same part of the search in every thread.
   */
  *tasks(name: string, count: number): Generator<number, void, void> {
    if (this.link && this.dividesWork) return yield* this.link.tasks(this, name, count);
    for (let task = 0; task < count; task++) yield task;
  }

  /** Runs a search that no other thread runs: its tasks and its child boards stay in this one. */
  *undivided(search: Search): Search {
    try {
      for (const before = this.dividesWork; ; yield) {
        this.dividesWork = false;
        const { done } = search.next();
        this.dividesWork = before;
        if (done) return;
      }
    } finally {
      search.return();
    }
  }

  private changed(): void {
    // Crossed bounds mean a faulty proof, which must never pass for an optimum.
    if (this.best && this.isBetter(this.best.length, this.bound)) {
      throw new Error(`A solution of size ${this.best.length} contradicts the bound ${this.bound}.`);
    }
    this.link?.changed(this);
    this.onChange?.();
  }
}
