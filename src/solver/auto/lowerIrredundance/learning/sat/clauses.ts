import { withRoom } from '../../../withRoom.js';

// A clause is a position in `store`: these fields, then its literals, the two watched ones first.
export const LENGTH = 0;
/** For a learnt clause, the number of decision levels in it. 0 for one that is kept for good. */
const GLUE = 1;
/** Set when the clause takes part in a conflict. */
export const USED = 2;
export const LITERALS = 3;

const GLUE_ALWAYS_KEPT = 2;

/**
 * Clauses, and for each literal those that watch it. A watch is two numbers in `watches`: a literal of
 * the clause, whose truth saves a visit, and the clause, complemented if that is its only other literal.
 */
export class Clauses {
  store = new Int32Array(1024);
  watches = new Int32Array(1024);
  watchStart = new Int32Array(0);
  watchEnd = new Int32Array(0);
  private watchLimit = new Int32Array(0);
  private storeEnd = 1;
  private watchesEnd = 0;

  get bytes(): number {
    return this.store.byteLength + this.watches.byteLength;
  }

  reserveLiterals(count: number): void {
    this.watchStart = withRoom(this.watchStart, count);
    this.watchEnd = withRoom(this.watchEnd, count);
    this.watchLimit = withRoom(this.watchLimit, count);
  }

  add(literals: ArrayLike<number>, length: number, glue: number): number {
    const clause = this.storeEnd;
    this.storeEnd += LITERALS + length;
    const store = (this.store = withRoom(this.store, this.storeEnd));
    store[clause + LENGTH] = length;
    store[clause + GLUE] = glue;
    store[clause + USED] = 1;
    for (let i = 0; i < length; i++) store[clause + LITERALS + i] = literals[i];
    this.attach(clause);
    return clause;
  }

  /** May replace `watches` by a larger array, but moves no list except the literal's. */
  watch(literal: number, other: number, clause: number): void {
    if (this.watchEnd[literal] === this.watchLimit[literal]) this.enlargeList(literal);
    const at = this.watchEnd[literal];
    this.watches[at] = other;
    this.watches[at + 1] = clause;
    this.watchEnd[literal] = at + 2;
  }

  /**
   * Drops the worse three quarters of the learnt clauses that no conflict has used since the last time
   * (Audemard and Simon, "Predicting learnt clauses quality in modern SAT solvers"). The others move.
   */
  forget(): void {
    const { store } = this;
    const idle: number[] = [];
    for (let clause = 1; clause < this.storeEnd; clause += LITERALS + store[clause + LENGTH]) {
      if (store[clause + GLUE] > GLUE_ALWAYS_KEPT && store[clause + USED] === 0) idle.push(clause);
      store[clause + USED] = 0;
    }
    idle.sort((a, b) => store[b + GLUE] - store[a + GLUE] || a - b);
    for (let i = 0; i < idle.length * 0.75; i++) store[idle[i] + GLUE] = -1;

    this.watchEnd.set(this.watchStart);
    let kept = 1;
    for (let clause = 1, end; clause < this.storeEnd; clause = end) {
      end = clause + LITERALS + store[clause + LENGTH];
      if (store[clause + GLUE] < 0) continue;
      if (kept < clause) store.copyWithin(kept, clause, end);
      this.attach(kept);
      kept += end - clause;
    }
    this.storeEnd = kept;
  }

  private attach(clause: number): void {
    const first = this.store[clause + LITERALS];
    const second = this.store[clause + LITERALS + 1];
    const entry = this.store[clause + LENGTH] === 2 ? ~clause : clause;
    this.watch(first, second, entry);
    this.watch(second, first, entry);
  }

  private enlargeList(literal: number): void {
    const from = this.watchStart[literal];
    const length = this.watchEnd[literal] - from;
    const start = this.watchesEnd;
    this.watchesEnd += 2 * length + 8;
    const watches = (this.watches = withRoom(this.watches, this.watchesEnd));
    for (let i = 0; i < length; i++) watches[start + i] = watches[from + i];
    this.watchStart[literal] = start;
    this.watchEnd[literal] = start + length;
    this.watchLimit[literal] = this.watchesEnd;
  }
}
