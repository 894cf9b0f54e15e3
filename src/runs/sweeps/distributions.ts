import type { Problem } from '../../problems/problems.js';
import type { Values } from './values.js';

/** How many graphs have each proved value of each problem. */
export class Distributions {
  private readonly counts: Map<number, number>[];

  constructor(private readonly problems: readonly Problem[]) {
    this.counts = problems.map(() => new Map());
  }

  add(values: Values): void {
    values.forEach((value, index) => {
      if (value !== null) this.counts[index].set(value, (this.counts[index].get(value) ?? 0) + 1);
    });
  }

  /** By problem, then in rising order of value. */
  list(): { problem: Problem; value: number; count: number }[] {
    return this.problems.flatMap((problem, index) =>
      [...this.counts[index]].sort(([a], [b]) => a - b).map(([value, count]) => ({ problem, value, count })),
    );
  }
}
