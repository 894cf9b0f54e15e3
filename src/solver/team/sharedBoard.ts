import type { Direction } from '../../problems/problem.js';
import type { Board, BoardLink } from '../board.js';
import type { Seat } from './seat.js';
import { TaskList } from './taskList.js';
import type { BoardNews, TaskNews } from './team.js';

/** What the team knows of the instance at one path. News of it may come before this thread has its board. */
export class SharedBoard implements BoardLink {
  private board: Board | undefined;
  private best: Int32Array | undefined;
  private bound: number | undefined;
  /** This thread has found something that it has not told yet. */
  private hasNews = false;
  private readonly taskLists = new Map<string, TaskList>();

  constructor(
    private readonly seat: Seat,
    private readonly path: string,
    private readonly direction: Direction,
  ) {}

  get helping(): boolean {
    return this.seat.number > 0;
  }

  attach(board: Board): void {
    this.board = board;
    board.link = this;
    this.seat.settleSoon(this);
  }

  linkChild(name: string, child: Board): void {
    this.seat.sharedBoard(this.path + JSON.stringify(name), child.direction).attach(child);
  }

  changed({ best, bound }: Board): void {
    if (!this.improve(best, bound)) return;
    this.hasNews = true;
    this.seat.settleSoon(this);
  }

  *tasks(board: Board, name: string, count: number): Generator<number, void, void> {
    const list = this.taskList(name, count);
    for (;;) {
      this.seat.readMessages();
      // Another thread's task holds nothing better than that thread's solution, so the board must have it.
      this.update(board);
      const task = list.take(this.seat.number);
      if (task < 0) return;
      this.send({ tasks: { name, count, claimed: [task], finished: [] } });
      try {
        yield task;
        const news = { name, count, claimed: [], finished: [task] };
        list.record(news);
        this.sendState(news);
      } finally {
        list.release(task);
      }
    }
  }

  receive({ best, bound, tasks }: BoardNews): void {
    if (this.improve(best, bound)) this.seat.settleSoon(this);
    if (tasks) this.taskList(tasks.name, tasks.count).record(tasks);
  }

  /** Brings this thread's board and the other threads up to date. */
  settle(): void {
    if (this.board) this.update(this.board);
    if (this.hasNews) this.sendState();
  }

  sendEverything(): void {
    this.sendState();
    for (const list of this.taskLists.values()) this.sendState(list.news());
  }

  private update(board: Board): void {
    if (this.best) board.offer(this.best);
    if (this.bound !== undefined) board.prove(this.bound);
  }

  private improve(best: Int32Array | undefined, bound: number | undefined): boolean {
    const sign = this.direction === 'minimize' ? 1 : -1;
    const better = best !== undefined && (!this.best || sign * best.length < sign * this.best.length);
    const tighter = bound !== undefined && (this.bound === undefined || sign * bound > sign * this.bound);
    if (better) this.best = best;
    if (tighter) this.bound = bound;
    return better || tighter;
  }

  private taskList(name: string, count: number): TaskList {
    const key = `${count} ${name}`;
    if (!this.taskLists.has(key)) this.taskLists.set(key, new TaskList(name, count));
    return this.taskLists.get(key)!;
  }

  private sendState(tasks?: TaskNews): void {
    this.hasNews = false;
    this.send({ best: this.best, bound: this.bound, tasks });
  }

  private send(news: Pick<BoardNews, 'best' | 'bound' | 'tasks'>): void {
    this.seat.send({ kind: 'board', path: this.path, direction: this.direction, ...news });
  }
}
