import type { TaskNews } from './team.js';

const FREE = 0;
const CLAIMED = 1;
const FINISHED = 2;

/** How far the team has come with the tasks of one search. */
export class TaskList {
  private readonly states: Uint8Array;
  /** No task before it is free. */
  private firstFree = 0;

  constructor(
    private readonly name: string,
    count: number,
  ) {
    this.states = new Uint8Array(count);
  }

  /**
   * Takes a task, or returns -1 once all are finished. Seat k passes over k free tasks, so that seats which ask
   * at the same moment choose differently. When none is free it takes a claimed one, whose thread may be gone.
   */
  take(seat: number): number {
    const { states } = this;
    let task = states.indexOf(FREE, this.firstFree);
    this.firstFree = task < 0 ? states.length : task;
    if (task < 0) return states.indexOf(CLAIMED);
    for (let passed = 0; passed < seat; passed++) task = Math.max(task, states.indexOf(FREE, task + 1));
    states[task] = CLAIMED;
    return task;
  }

  /** Gives back a task whose search was dropped, unless it is finished. */
  release(task: number): void {
    if (this.states[task] === FINISHED) return;
    this.states[task] = FREE;
    this.firstFree = Math.min(this.firstFree, task);
  }

  record({ claimed, finished }: TaskNews): void {
    for (const task of claimed) if (this.states[task] === FREE) this.states[task] = CLAIMED;
    for (const task of finished) this.states[task] = FINISHED;
  }

  news(): TaskNews {
    const { name, states } = this;
    const tasksThatAre = (state: number): number[] =>
      [...states.keys()].filter((task) => states[task] === state);
    return { name, count: states.length, claimed: tasksThatAre(CLAIMED), finished: tasksThatAre(FINISHED) };
  }
}
