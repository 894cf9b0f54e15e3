import { clearBit, hasBit, lowestBit } from '../../../../graph/bitset.js';
import type { Graph } from '../../../../graph/graph.js';
import type { PartialSet } from './partialSet.js';
import { allOf, halfOf, PricedCover, UNIT } from './pricedCover.js';
import { type VictimRoles, victimRoles } from './victimRoles.js';

// A covering bound that also counts the optional vertices: those that may stay undominated. Each of them is
// credited to a member that dominates it, or else to its victim. A victim pays for that: the open vertices round
// it that are not private have a second dominator, so it is credited with only half of each. In a cubic graph
// an ordinary member earns 4 and a victim 4.5 at most, so the bound is nearly that of plain domination.

const { min, max } = Math;

const STEPS = 10;
/** Steps aim just past the budget, which is all that the bound has to reach. */
const OVERSHOOT = UNIT >> 4;
const FIRST_HALF_PRICE = UNIT >> 3;

export class CreditBound {
  readonly cover: PricedCover;
  private bound = 0;
  private readonly roles: VictimRoles;
  /** For each level, so that a node starts from the prices of its parent. */
  private readonly halfPrices: Int32Array;
  // Flags of 0 or 1, so that lists can be filtered without a branch.
  private readonly isOpen: Uint8Array;
  private readonly isPrivate: Uint8Array;
  private readonly isOptional: Uint8Array;
  private readonly isRow: Uint8Array;

  constructor(
    private readonly graph: Graph,
    private readonly set: PartialSet,
    levels: number,
  ) {
    const { vertexCount, adjacency } = graph;
    const { listStart, vertices } = (this.roles = victimRoles(graph));
    const maxEntries = vertices.length + 2 * (adjacency.length + vertexCount);
    this.cover = new PricedCover(vertexCount, listStart.length + 2 * vertexCount, maxEntries);
    this.halfPrices = new Int32Array(levels * vertexCount).fill(FIRST_HALF_PRICE, 0, vertexCount);
    this.isOpen = new Uint8Array(vertexCount);
    this.isPrivate = new Uint8Array(vertexCount);
    this.isOptional = new Uint8Array(vertexCount);
    this.isRow = new Uint8Array(vertexCount);
  }

  /** Whether `budget` more members could do. Drops the candidates that could not be among them. */
  allows(budget: number, level: number): boolean {
    const { cover, halfPrices } = this;
    const { vertexCount } = this.set;
    const limit = budget * UNIT;
    this.listRows(level);
    this.listColumns();
    for (let step = 0; (this.bound = cover.evaluate()) <= limit; step++) {
      if (this.bound > limit - UNIT) this.dropCandidatesBelow(this.bound + UNIT - limit);
      if (step < STEPS) {
        cover.step(min(UNIT, limit + OVERSHOOT - this.bound));
        continue;
      }
      for (let v = 0; v < vertexCount; v++) halfPrices[level * vertexCount + v] = cover.prices[halfOf(v)];
      return true;
    }
    return false;
  }

  /** After `allows`: whether the candidate could earn enough with its private vertices inside N[threat]. */
  allowsVictim(candidate: number, threat: number, budget: number): boolean {
    const { words, closed } = this.set;
    const { offsets, adjacency } = this.graph;
    const { prices, earnings } = this.cover;
    let earned = 0;
    let fromUndominated = 0;
    for (let at = offsets[candidate], end = offsets[candidate + 1]; at <= end; at++) {
      const v = at < end ? adjacency[at] : candidate;
      const mayBePrivate = this.isOpen[v] === 1 && hasBit(closed, threat * words, v);
      earned += prices[mayBePrivate ? allOf(v) : allOf(v) - this.isOpen[v]];
      if (mayBePrivate) fromUndominated = max(fromUndominated, this.optionalPriceBeyond(candidate, v));
    }
    return this.bound + max(UNIT, earnings[candidate]) - earned - fromUndominated <= budget * UNIT;
  }

  private optionalPriceBeyond(candidate: number, privateVertex: number): number {
    const { words, closed } = this.set;
    const { offsets, adjacency } = this.graph;
    let total = 0;
    for (let at = offsets[privateVertex]; at < offsets[privateVertex + 1]; at++) {
      const v = adjacency[at];
      if (this.isOptional[v] && !hasBit(closed, candidate * words, v)) total += this.cover.prices[allOf(v)];
    }
    return total;
  }

  private dropCandidatesBelow(earned: number): void {
    const { words, top, candidates } = this.set;
    for (let word = 0; word < words; word++) {
      for (let rest = candidates[top + word]; rest !== 0; rest &= rest - 1) {
        const candidate = word * 32 + lowestBit(rest);
        if (this.cover.earnings[candidate] < earned) clearBit(candidates, top, candidate);
      }
    }
  }

  /** The needed vertices, and the optional ones that have no victim yet. */
  private listRows(level: number): void {
    const { top, needed, open, privates, blocked, vertexCount } = this.set;
    const { cover, isOpen, isPrivate, isOptional, isRow } = this;
    cover.clear();
    for (let v = 0; v < vertexCount; v++) {
      const word = v >> 5;
      const isNeeded = (needed[top + word] >>> v) & 1;
      isOpen[v] = (open[top + word] >>> v) & 1;
      isPrivate[v] = (privates[top + word] >>> v) & 1;
      isOptional[v] = isOpen[v] & ~isNeeded & ~(blocked[word] >>> v);
      isRow[v] = isOptional[v] | isNeeded;
      cover.rows[cover.rowCount] = v;
      cover.rowCount += isRow[v];
      cover.setHalfPrice(v, isRow[v] * this.halfPrices[(level - 1) * vertexCount + v]);
    }
  }

  private listColumns(): void {
    const { words, top, candidates, members, size } = this.set;
    const { cover } = this;
    for (let word = 0; word < words; word++) {
      for (let rest = candidates[top + word]; rest !== 0; rest &= rest - 1) {
        this.listCandidate(word * 32 + lowestBit(rest));
      }
    }
    for (let index = 0; index < size; index++) {
      cover.closeList(cover.end);
      this.listRoles(members[index], this.isPrivate);
      cover.closeColumn(members[index], 0);
    }
  }

  /** It earns half of each open row round it, all of each other, and then a role or the remaining halves. */
  private listCandidate(candidate: number): void {
    const { offsets, adjacency } = this.graph;
    const { cover, isOpen, isRow } = this;
    const { entries, end: start } = cover;
    let end = start;
    entries[end] = allOf(candidate) - isOpen[candidate];
    end += isRow[candidate];
    for (let at = offsets[candidate]; at < offsets[candidate + 1]; at++) {
      entries[end] = allOf(adjacency[at]) - isOpen[adjacency[at]];
      end += isRow[adjacency[at]];
    }
    cover.closeList(end);
    this.listRoles(candidate, isOpen);
    if (cover.end === end) for (let at = start; at < end; at++) entries[at] = allOf(entries[at] >> 1);
    else {
      let halvesEnd = cover.end;
      for (let at = start; at < end; at++) halvesEnd += isOpen[(entries[halvesEnd] = entries[at]) >> 1];
      cover.closeList(halvesEnd);
    }
    cover.closeColumn(candidate, UNIT);
  }

  /** Leaves out the roles with no possible private vertex, or with no optional vertex to earn. */
  private listRoles(vertex: number, mayBePrivate: Uint8Array): void {
    const { firstList, listStart, vertices } = this.roles;
    const { cover, isOptional, isRow } = this;
    const { entries } = cover;
    for (let list = firstList[vertex]; list < firstList[vertex + 1]; list += 2) {
      let { end } = cover;
      let isPossible = 0;
      for (let at = listStart[list]; at < listStart[list + 1]; at++) {
        entries[end] = halfOf(vertices[at]);
        isPossible |= mayBePrivate[vertices[at]];
        end += mayBePrivate[vertices[at]] & isRow[vertices[at]];
      }
      if (isPossible === 0) continue;
      const privatesEnd = end;
      for (let at = listStart[list + 1]; at < listStart[list + 2]; at++) {
        entries[end] = allOf(vertices[at]);
        end += isOptional[vertices[at]];
      }
      if (end > privatesEnd) cover.closeList(end);
    }
  }
}
