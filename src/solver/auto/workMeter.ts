/** Counts work, so that a search can pause at even intervals without reading the clock. */
export class WorkMeter {
  private work = 0;

  constructor(private readonly workPerPause: number) {}

  add(work: number): void {
    this.work += work;
  }

  /** True once for each interval. */
  isDue(): boolean {
    if (this.work < this.workPerPause) return false;
    this.work = 0;
    return true;
  }
}
