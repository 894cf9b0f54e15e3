import { kindOf, UNSERVED, vertexOf } from './sweepFacts.js';

/** The facts on which a failure rests, in rising order. */
export class Reason {
  /** The first `count` are in use. */
  facts: number[] = [];
  count = 0;
  private spare: number[] = [];

  has(fact: number): boolean {
    for (let at = 0; at < this.count && this.facts[at] <= fact; at++)
      if (this.facts[at] === fact) return true;
    return false;
  }

  insert(fact: number): void {
    const { facts } = this;
    let at = this.count++;
    for (; at > 0 && facts[at - 1] > fact; at--) facts[at] = facts[at - 1];
    facts[at] = fact;
  }

  /** Adds the other's facts, but for those that bear the mark. */
  merge(other: Reason, marks: Float64Array, mark: number): void {
    const { facts, count, spare } = this;
    let own = 0;
    let end = 0;
    for (let at = 0; at < other.count; at++) {
      const fact = other.facts[at];
      if (marks[fact] === mark) continue;
      while (own < count && facts[own] < fact) spare[end++] = facts[own++];
      if (own === count || facts[own] > fact) spare[end++] = fact;
    }
    while (own < count) spare[end++] = facts[own++];
    this.facts = spare;
    this.spare = facts;
    this.count = end;
  }

  /** A vertex that no earlier step can dominate is always unserved at this one, which goes without saying. */
  dropCertain(firstServed: Int32Array, step: number): void {
    const { facts, count } = this;
    this.count = 0;
    for (let at = 0; at < count; at++) {
      if (kindOf(facts[at]) !== UNSERVED || firstServed[vertexOf(facts[at])] < step)
        facts[this.count++] = facts[at];
    }
  }

  /** The facts with the two lost roles swapped. Valid until the next change. */
  mirrored(): number[] {
    const { facts, count, spare } = this;
    for (let at = 0; at < count; at++) {
      const twin = facts[at] ^ 1;
      const hasBoth = (at > 0 && facts[at - 1] === twin) || (at + 1 < count && facts[at + 1] === twin);
      spare[at] = hasBoth ? facts[at] : twin;
    }
    return spare;
  }
}
