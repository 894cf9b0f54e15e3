import { ActivityQueue } from './activityQueue.js';
import { Clauses, LENGTH, LITERALS } from './clauses.js';
import { withRoom } from '../../../withRoom.js';

export const NO_CLAUSE = 0;

/** A partial assignment, in the order it was made, with unit propagation over two watched literals. */
export class Trail {
  readonly clauses = new Clauses();
  readonly queue = new ActivityQueue();
  variableCount = 0;
  /** By literal: 1 for true, -1 for false, 0 for unassigned. */
  value = new Int8Array(0);
  levelOf = new Int32Array(0);
  reasonOf = new Int32Array(0);
  /** The literal that each variable last made true. */
  phase = new Int32Array(0);
  literals = new Int32Array(0);
  length = 0;
  level = 0;
  /** Counts the watches visited, as a measure of time that is the same in every run. */
  work = 0;
  private levelStart = new Int32Array(0);
  private propagated = 0;

  /** Returns the variable's positive literal. It is first tried false. */
  addVariable(): number {
    const variable = this.variableCount++;
    const count = this.variableCount;
    this.value = withRoom(this.value, 2 * count);
    this.levelOf = withRoom(this.levelOf, count);
    this.reasonOf = withRoom(this.reasonOf, count);
    this.phase = withRoom(this.phase, count);
    this.literals = withRoom(this.literals, count);
    this.levelStart = withRoom(this.levelStart, count + 2);
    this.clauses.reserveLiterals(2 * count);
    this.queue.register(variable);
    this.phase[variable] = 2 * variable + 1;
    return 2 * variable;
  }

  decide(literal: number): void {
    this.levelStart[this.level++] = this.length;
    this.assign(literal, NO_CLAUSE);
  }

  assign(literal: number, reason: number): void {
    this.value[literal] = 1;
    this.value[literal ^ 1] = -1;
    this.levelOf[literal >> 1] = this.level;
    this.reasonOf[literal >> 1] = reason;
    this.literals[this.length++] = literal;
  }

  backtrack(level: number): void {
    if (level >= this.level) return;
    const { value, literals, phase, queue } = this;
    const start = this.levelStart[level];
    for (let at = start; at < this.length; at++) {
      const literal = literals[at];
      value[literal] = value[literal ^ 1] = 0;
      phase[literal >> 1] = literal;
      queue.insert(literal >> 1);
    }
    this.length = this.propagated = start;
    this.level = level;
  }

  /** Returns a clause that has become false, or NO_CLAUSE. */
  propagate(): number {
    let conflict = NO_CLAUSE;
    while (conflict === NO_CLAUSE && this.propagated < this.length) {
      conflict = this.visitWatches(this.literals[this.propagated++] ^ 1);
    }
    return conflict;
  }

  private visitWatches(falsified: number): number {
    const { clauses, value } = this;
    const { store } = clauses;
    let { watches } = clauses;
    const end = clauses.watchEnd[falsified];
    let kept = clauses.watchStart[falsified];
    let conflict = NO_CLAUSE;
    this.work += 4 + ((end - kept) >> 1);
    for (let at = kept; at < end; at += 2) {
      let other = watches[at];
      const entry = watches[at + 1];
      if (value[other] <= 0 && conflict === NO_CLAUSE) {
        if (entry > 0) {
          const first = entry + LITERALS;
          other = store[first] ^ store[first + 1] ^ falsified;
          if (value[other] <= 0) {
            const last = first + store[entry + LENGTH];
            let spare = first + 2;
            while (spare < last && value[store[spare]] < 0) spare++;
            if (spare < last) {
              store[first] = other;
              store[first + 1] = store[spare];
              store[spare] = falsified;
              clauses.watch(store[first + 1], other, entry);
              watches = clauses.watches;
              continue;
            }
          }
        }
        if (value[other] === 0) this.assign(other, entry > 0 ? entry : ~entry);
        else if (value[other] < 0) conflict = entry > 0 ? entry : ~entry;
      }
      watches[kept++] = other;
      watches[kept++] = entry;
    }
    clauses.watchEnd[falsified] = kept;
    return conflict;
  }
}
