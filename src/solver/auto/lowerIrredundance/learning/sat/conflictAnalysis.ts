import { LENGTH, LITERALS, USED } from './clauses.js';
import { withRoom } from '../../../withRoom.js';
import { NO_CLAUSE, type Trail } from './trail.js';

const IMPLIED = 1;
const NOT_IMPLIED = 2;
const MAX_DEPTH = 30;

/** Explains conflicts by resolution along the trail (Marques-Silva and Sakallah, "GRASP"). */
export class ConflictAnalysis {
  /** After `learn`: the clause, with the literal that it asserts first and the latest of the rest second. */
  learnt = new Int32Array(0);
  length = 0;
  glue = 0;
  private mark = new Int8Array(0);
  private marked = new Int32Array(0);
  private markedCount = 0;
  private levelSeenAt = new Float64Array(0);
  private conflicts = 0;

  constructor(private readonly trail: Trail) {}

  /** Resolves until one literal of the current level is left. Returns the level at which that is forced. */
  learn(conflict: number): number {
    this.prepare();
    const { trail, learnt, mark } = this;
    const { levelOf, literals, queue } = trail;
    const { store } = trail.clauses;
    this.length = 1;
    let unresolved = 0;
    let position = trail.length;
    for (let clause = conflict; ; clause = trail.reasonOf[literals[position] >> 1]) {
      store[clause + USED] = 1;
      for (let at = clause + LITERALS, end = at + store[clause + LENGTH]; at < end; at++) {
        const variable = store[at] >> 1;
        if (mark[variable] !== 0 || levelOf[variable] === 0) continue;
        this.setMark(variable, IMPLIED);
        queue.bump(variable);
        if (levelOf[variable] === trail.level) unresolved++;
        else learnt[this.length++] = store[at];
      }
      do position--;
      while (mark[literals[position] >> 1] === 0);
      if (--unresolved === 0) break;
    }
    learnt[0] = literals[position] ^ 1;
    queue.decay();
    this.shorten();
    return this.length === 1 ? 0 : levelOf[learnt[1] >> 1];
  }

  /** Drops the literals that the others imply, and counts the levels. */
  private shorten(): void {
    const { learnt, levelSeenAt } = this;
    const { levelOf } = this.trail;
    this.conflicts++;
    this.glue = 1;
    for (let i = 1; i < this.length; i++) {
      const level = levelOf[learnt[i] >> 1];
      if (levelSeenAt[level] !== this.conflicts) this.glue++;
      levelSeenAt[level] = this.conflicts;
    }
    let kept = 1;
    for (let i = 1; i < this.length; i++) {
      const literal = learnt[i];
      if (this.followsFromMarked(literal >> 1, 0)) continue;
      const isLatest = kept > 1 && levelOf[literal >> 1] > levelOf[learnt[1] >> 1];
      learnt[kept++] = isLatest ? learnt[1] : literal;
      if (isLatest) learnt[1] = literal;
    }
    this.length = kept;
  }

  private followsFromMarked(variable: number, depth: number): boolean {
    const { levelOf, reasonOf, clauses } = this.trail;
    const { store } = clauses;
    const clause = reasonOf[variable];
    if (clause === NO_CLAUSE || depth > MAX_DEPTH) return false;
    if (this.levelSeenAt[levelOf[variable]] !== this.conflicts) return false;
    for (let at = clause + LITERALS, end = at + store[clause + LENGTH]; at < end; at++) {
      const cause = store[at] >> 1;
      if (cause === variable || levelOf[cause] === 0) continue;
      if (this.mark[cause] === 0) {
        this.setMark(cause, this.followsFromMarked(cause, depth + 1) ? IMPLIED : NOT_IMPLIED);
      }
      if (this.mark[cause] === NOT_IMPLIED) return false;
    }
    return true;
  }

  private setMark(variable: number, mark: number): void {
    this.mark[variable] = mark;
    this.marked[this.markedCount++] = variable;
  }

  private prepare(): void {
    while (this.markedCount > 0) this.mark[this.marked[--this.markedCount]] = 0;
    const count = this.trail.variableCount;
    if (count + 2 <= this.mark.length) return;
    this.mark = withRoom(this.mark, count + 2);
    this.marked = withRoom(this.marked, this.mark.length);
    this.learnt = withRoom(this.learnt, this.mark.length);
    this.levelSeenAt = withRoom(this.levelSeenAt, this.mark.length);
  }
}
