import { hasBit, lowestBit, popCount, setBit } from '../../../../graph/bitset.js';
import type { CreditBound } from './creditBound.js';
import type { PartialSet } from './partialSet.js';

/** Which new member dominates this needed vertex? */
export const DOMINATOR = 0;
/** Which member, new or old, is the victim of this threat? */
export const VICTIM = 1;
/** Is this vertex dominated in the end? */
export const FATE = 2;
/** Nothing is left to ask: the set is a solution. */
export const NONE = 3;

const { max } = Math;

/** A needed vertex with at most so many candidates is asked about before any victim or fate. */
function pressingChoices(budget: number, hasCredit: boolean): number {
  if (hasCredit) return budget <= 3 ? Infinity : 1;
  return budget <= 4 ? Infinity : max(2, 8 - budget);
}

/**
 * Chooses what to branch on. Victims and fates come first while the budget is ample, because they add to what
 * is needed and so feed the bounds. Dominators come first when few can be afforded, or when there is little choice.
 */
export class Questioner {
  /** After `choose`: the vertex that the question is about. */
  subject = -1;
  private leastScore = 0;

  constructor(private readonly set: PartialSet) {}

  /** `credit` is given if it has just been evaluated. */
  choose(budget: number, credit: CreditBound | undefined): number {
    const needed = this.scarcestNeeded();
    const isPressing = needed >= 0 && this.leastScore <= pressingChoices(budget, credit !== undefined);
    if (!isPressing && (this.subject = this.hardestThreat()) >= 0) return VICTIM;
    if (!isPressing && (this.subject = this.loneliestOptional(credit)) >= 0) return FATE;
    this.subject = needed;
    return needed >= 0 ? DOMINATOR : NONE;
  }

  /** Writes the subject's possible dominators at the current level of `answers`. */
  listDominators(answers: Int32Array): void {
    const { words, top, closed, candidates } = this.set;
    for (let i = 0; i < words; i++) answers[top + i] = closed[this.subject * words + i] & candidates[top + i];
  }

  /** Adds the subject's possible victims to the current level of `answers`. */
  listVictims(answers: Int32Array, budget: number, credit: CreditBound | undefined): void {
    const { words, top, candidates, open, privates, members, size } = this.set;
    for (let word = 0; word < words; word++) {
      for (let rest = candidates[top + word]; rest !== 0; rest &= rest - 1) {
        const candidate = word * 32 + lowestBit(rest);
        if (!this.mayBeVictim(candidate, open)) continue;
        if (!credit || credit.allowsVictim(candidate, this.subject, budget)) setBit(answers, top, candidate);
      }
    }
    for (let index = 0; index < size; index++) {
      if (this.mayBeVictim(members[index], privates)) setBit(answers, top, members[index]);
    }
  }

  /** A victim keeps a private vertex, which the threat dominates. */
  private mayBeVictim(vertex: number, possiblePrivates: Int32Array): boolean {
    const { words, top, closed, sparedBy } = this.set;
    let common = 0;
    for (let i = 0; i < words; i++) {
      common |= closed[vertex * words + i] & closed[this.subject * words + i] & possiblePrivates[top + i];
    }
    return common !== 0 && !hasBit(sparedBy, vertex * words, this.subject);
  }

  private scarcestNeeded(): number {
    const { words, top, needed, candidates } = this.set;
    let best = -1;
    for (let word = 0; word < words; word++) {
      for (let rest = needed[top + word]; rest !== 0; rest &= rest - 1) {
        const vertex = word * 32 + lowestBit(rest);
        best = this.lower(best, vertex, this.countNear(vertex, candidates));
      }
    }
    return best;
  }

  /** The threat without a victim that dominates the fewest vertices that could be private. */
  private hardestThreat(): number {
    const { words, top, threats, blocked, open, privates } = this.set;
    let best = -1;
    for (let word = 0; word < words; word++) {
      for (let rest = threats[top + word] & ~blocked[word]; rest !== 0; rest &= rest - 1) {
        const vertex = word * 32 + lowestBit(rest);
        best = this.lower(best, vertex, this.countNear(vertex, open) + this.countNear(vertex, privates));
      }
    }
    return best;
  }

  /** The undecided vertex whose need would raise the bounds most. */
  private loneliestOptional(credit: CreditBound | undefined): number {
    const { words, top, open, needed, candidates } = this.set;
    let best = -1;
    for (let word = 0; word < words; word++) {
      for (let rest = open[top + word] & ~needed[top + word]; rest !== 0; rest &= rest - 1) {
        const vertex = word * 32 + lowestBit(rest);
        const score = credit ? this.bestEarningsNear(vertex, credit) : this.countNear(vertex, candidates);
        best = this.lower(best, vertex, score);
      }
    }
    return best;
  }

  private lower(best: number, vertex: number, score: number): number {
    if (best >= 0 && score >= this.leastScore) return best;
    this.leastScore = score;
    return vertex;
  }

  private countNear(vertex: number, among: Int32Array): number {
    const { words, top, closed } = this.set;
    let count = 0;
    for (let i = 0; i < words; i++) count += popCount(closed[vertex * words + i] & among[top + i]);
    return count;
  }

  private bestEarningsNear(vertex: number, { cover }: CreditBound): number {
    const { words, top, closed, candidates } = this.set;
    let most = 0;
    for (let word = 0; word < words; word++) {
      for (let rest = closed[vertex * words + word] & candidates[top + word]; rest !== 0; rest &= rest - 1) {
        most = max(most, cover.earnings[word * 32 + lowestBit(rest)]);
      }
    }
    return most;
  }
}
