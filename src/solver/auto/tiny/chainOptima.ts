import { lowestBit } from '../../../graph/bitset.js';
import type { Problem } from '../../../problems/problems.js';

// Each of the six problems has an irredundant optimum: independent sets and minimal dominating sets are
// irredundant. So one walk over the irredundant sets finds all six. Sets are bit masks.

export type ChainOptima = Partial<Record<Problem, number>>;

/** The smallest and the largest set of one kind. */
class Extremes {
  smallest = 0;
  largest = 0;
  private smallestSize = 32;
  private largestSize = -1;

  add(set: number, size: number): void {
    if (size < this.smallestSize) [this.smallest, this.smallestSize] = [set, size];
    if (size > this.largestSize) [this.largest, this.largestSize] = [set, size];
  }
}

/** `closed` holds N[v] for each vertex. */
export function chainOptima(closed: Int32Array): ChainOptima {
  const all = (1 << closed.length) - 1;
  const maximalIrredundant = new Extremes();
  const minimalDominating = new Extremes();
  const maximalIndependent = new Extremes();

  /** `once` and `twice` are the vertices with at least that many dominators. `later` may still join. */
  function visit(set: number, size: number, once: number, twice: number, later: number): void {
    const addable = once === all ? 0 : addableVertices(closed, set, all & ~once, once & ~twice);
    if (addable === 0) {
      maximalIrredundant.add(set, size);
      if (once === all) minimalDominating.add(set, size);
      if (once === all && (set & twice) === 0) maximalIndependent.add(set, size);
    }
    for (let rest = addable & later; rest !== 0; rest &= rest - 1) {
      const v = lowestBit(rest);
      visit(set | (1 << v), size + 1, once | closed[v], twice | (once & closed[v]), rest & (rest - 1));
    }
  }

  visit(0, 0, 0, 0, all);
  return {
    LOWER_IRREDUNDANCE: maximalIrredundant.smallest,
    DOMINATION: minimalDominating.smallest,
    INDEPENDENT_DOMINATION: maximalIndependent.smallest,
    INDEPENDENCE: maximalIndependent.largest,
    UPPER_DOMINATION: minimalDominating.largest,
    UPPER_IRREDUNDANCE: maximalIrredundant.largest,
  };
}

/** A vertex can join if it dominates something new, and not all the private vertices of any member. */
function addableVertices(closed: Int32Array, set: number, undominated: number, unique: number): number {
  let addable = 0;
  for (let rest = undominated; rest !== 0; rest &= rest - 1) addable |= closed[lowestBit(rest)];
  for (let members = set; members !== 0 && addable !== 0; members &= members - 1) {
    let ruinous = addable;
    for (let rest = closed[lowestBit(members)] & unique; rest !== 0 && ruinous !== 0; rest &= rest - 1) {
      ruinous &= closed[lowestBit(rest)];
    }
    addable &= ~ruinous;
  }
  return addable;
}
