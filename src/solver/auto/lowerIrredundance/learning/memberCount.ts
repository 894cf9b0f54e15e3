import { not } from './sat/literal.js';
import type { SatSolver } from './sat/satSolver.js';

/**
 * The number of members in a region, in unary, summed from those of its two parts: a totalizer (Bailleux and
 * Boufkhad, "Efficient CNF encoding of Boolean cardinality constraints") whose outputs are made on demand.
 */
export class MemberCount {
  /** Proved: every solution has so many members here. */
  least = 0;
  private readonly size: number = 1;
  private readonly outputs = new Map<number, number>();
  private readonly parts: readonly MemberCount[] = [];

  /** Counts one literal, or adds two counts. */
  constructor(
    private readonly solver: SatSolver,
    source: number | readonly [MemberCount, MemberCount],
  ) {
    if (typeof source === 'number') this.outputs.set(1, source);
    else {
      this.parts = source;
      this.size = source[0].size + source[1].size;
      this.least = source[0].least + source[1].least;
    }
  }

  /** A literal that is forced true when there are more members than `least`. Adds its clauses in small steps. */
  *exceeded(): Generator<void, number, void> {
    const undefinedOutputs: [MemberCount, number][] = [];
    const literal = this.atLeast(this.least + 1, undefinedOutputs);
    for (const [sum, count] of undefinedOutputs) {
      sum.define(count, undefinedOutputs);
      yield;
    }
    return literal;
  }

  private atLeast(count: number, undefinedOutputs: [MemberCount, number][]): number {
    if (!this.outputs.has(count)) {
      this.outputs.set(count, this.solver.addVariable());
      undefinedOutputs.push([this, count]);
    }
    return this.outputs.get(count)!;
  }

  /** What is proved of a part needs no literal. */
  private define(count: number, undefinedOutputs: [MemberCount, number][]): void {
    const [left, right] = this.parts;
    const most = Math.min(left.size, count - right.least);
    for (let inLeft = Math.max(left.least, count - right.size); inLeft <= most; inLeft++) {
      const clause = [this.outputs.get(count)!];
      if (inLeft > left.least) clause.push(not(left.atLeast(inLeft, undefinedOutputs)));
      if (count - inLeft > right.least) clause.push(not(right.atLeast(count - inLeft, undefinedOutputs)));
      this.solver.addClause(clause);
    }
  }
}
