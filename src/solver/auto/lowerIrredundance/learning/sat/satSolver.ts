import type { Search } from '../../../../board.js';
import { ConflictAnalysis } from './conflictAnalysis.js';
import { NO_CLAUSE, Trail } from './trail.js';

type Outcome = 'satisfied' | 'refuted' | 'paused';

const WORK_PER_TURN = 20_000;
const CONFLICTS_PER_RESTART = 100;
const CONFLICTS_PER_FORGETTING = 2000;
const BYTES_PER_VARIABLE = 100;

/** Conflict-driven clause learning, after Eén and Sörensson, "An extensible SAT-solver". */
export class SatSolver {
  conflicts = 0;
  private readonly trail = new Trail();
  private readonly analysis = new ConflictAnalysis(this.trail);
  private pauseAt = WORK_PER_TURN;
  private restartAt = 0;
  private forgetAt = CONFLICTS_PER_FORGETTING;

  get bytes(): number {
    return this.trail.clauses.bytes + BYTES_PER_VARIABLE * this.variableCount;
  }

  get variableCount(): number {
    return this.trail.variableCount;
  }

  /** Returns its positive literal. */
  addVariable(): number {
    return this.trail.addVariable();
  }

  /** The literals must be of different variables, and the clauses must stay satisfiable. */
  addClause(literals: readonly number[]): void {
    const { trail } = this;
    trail.backtrack(0);
    if (literals.some((literal) => trail.value[literal] > 0)) return;
    const open = literals.filter((literal) => trail.value[literal] === 0);
    if (open.length === 0) throw new Error('The clauses contradict each other.');
    if (open.length === 1) trail.assign(open[0], NO_CLAUSE);
    else trail.clauses.add(open, open.length, 0);
  }

  /** After a successful `solve`, until the next change. */
  isTrue(literal: number): boolean {
    return this.trail.value[literal] > 0;
  }

  /**
   * False if the clauses refute the assumption. True if the variables of `focus` can be set without a conflict,
   * which says nothing of the clauses that have others: so a question about a small part takes little time.
   */
  *solve(assumption: number, focus: Iterable<number>): Search<boolean> {
    const { trail } = this;
    trail.backtrack(0);
    trail.queue.clear();
    for (const literal of focus) trail.queue.insert(literal >> 1);
    this.restartAt = this.conflicts + CONFLICTS_PER_RESTART;
    for (;;) {
      const outcome = this.search(assumption);
      if (outcome !== 'paused') return outcome === 'satisfied';
      this.pauseAt = trail.work + WORK_PER_TURN;
      yield;
    }
  }

  private search(assumption: number): Outcome {
    const { trail } = this;
    while (trail.work < this.pauseAt) {
      const conflict = trail.propagate();
      if (conflict !== NO_CLAUSE) this.learnFrom(conflict);
      else if (trail.value[assumption] < 0) return 'refuted';
      else if (this.conflicts >= this.restartAt) this.restart();
      else if (trail.value[assumption] === 0) trail.decide(assumption);
      else {
        let variable = trail.queue.pop();
        while (variable >= 0 && trail.value[2 * variable] !== 0) variable = trail.queue.pop();
        if (variable < 0) return 'satisfied';
        trail.decide(trail.phase[variable]);
      }
    }
    return 'paused';
  }

  private learnFrom(conflict: number): void {
    const { trail, analysis } = this;
    if (trail.level === 0) throw new Error('The clauses contradict each other.');
    this.conflicts++;
    trail.backtrack(analysis.learn(conflict));
    const { learnt, length, glue } = analysis;
    trail.assign(learnt[0], length === 1 ? NO_CLAUSE : trail.clauses.add(learnt, length, glue));
  }

  private restart(): void {
    this.restartAt = this.conflicts + CONFLICTS_PER_RESTART;
    this.trail.backtrack(0);
    if (this.conflicts < this.forgetAt) return;
    // Clauses move, which is safe at level 0 alone: no reason is read there.
    this.trail.clauses.forget();
    const growth = this.variableCount / 4 + 10 * Math.sqrt(this.conflicts);
    this.forgetAt = this.conflicts + CONFLICTS_PER_FORGETTING + growth;
  }
}
