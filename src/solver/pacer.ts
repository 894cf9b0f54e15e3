const REST_PER_WORK = 10;

/** Keeps a chore whose cost grows with the graph to about a tenth of the time, however often it is asked for. */
export class Pacer {
  private dueAt = 0;

  runIfDue(chore: () => void): void {
    const started = performance.now();
    if (started < this.dueAt) return;
    chore();
    const ended = performance.now();
    this.dueAt = ended + REST_PER_WORK * (ended - started);
  }
}
