import { clearBit, hasBit, lowestBit, popCount, setBit, wordsFor } from '../../../graph/bitset.js';
import type { Board, Search } from '../../board.js';
import { WorkMeter } from '../workMeter.js';
import type { Cover, Lists } from './cover.js';

const WORK_PER_PAUSE = 100_000;
/** Each branch of the root is split into this many tasks, by the branches under it. */
const TASKS_PER_BRANCH = 8;
/** A branch is stored as its gain and its candidate in one number, so that a plain sort orders them. */
const CANDIDATE_BITS = 15;
const CANDIDATE_MASK = (1 << CANDIDATE_BITS) - 1;

/**
 * For dense graphs, whose answers are small: asks whether a solution of the bound's size exists, with a bound
 * that costs next to nothing. The members still to come cannot meet more demands than the largest gains add up to.
 */
export function* bitsetSearch(cover: Cover, board: Board): Search {
  while (!board.closed) {
    const size = board.bound;
    const search = new BitsetSearch(cover, size, board).run();
    try {
      // Another engine may answer the question first.
      while (board.bound === size && !search.next().done) yield;
    } finally {
      search.return();
    }
    if (!board.closed) board.prove(size + 1);
  }
}

function bitsets({ starts, items }: Lists, words: number): Int32Array {
  const sets = new Int32Array((starts.length - 1) * words);
  for (let v = 0; v < starts.length - 1; v++) {
    for (let at = starts[v]; at < starts[v + 1]; at++) setBit(sets, v * words, items[at]);
  }
  return sets;
}

/** Each level is named by its room: the number of members that may still come. */
class BitsetSearch {
  private readonly words: number;
  private readonly demandsOf: Int32Array;
  private readonly candidatesOf: Int32Array;
  private readonly conflictsOf: Int32Array;
  private readonly unmet: Int32Array;
  private readonly free: Int32Array;
  /** For each level, its branches in rising order of gain. */
  private readonly branches: Int32Array[];
  private readonly chosen: Int32Array;
  private readonly meter = new WorkMeter(WORK_PER_PAUSE);

  constructor(
    cover: Cover,
    private readonly size: number,
    private readonly board: Board,
  ) {
    const words = (this.words = wordsFor(cover.vertexCount));
    this.demandsOf = bitsets(cover.demandsOf, words);
    this.candidatesOf = bitsets(cover.candidatesOf, words);
    this.conflictsOf = bitsets(cover.conflictsOf, words);
    this.unmet = new Int32Array((size + 1) * words);
    this.free = new Int32Array((size + 1) * words);
    this.branches = Array.from({ length: size + 1 }, () => new Int32Array(cover.vertexCount));
    this.chosen = new Int32Array(size + 1);
    for (const demand of cover.demands) setBit(this.unmet, size * words, demand);
    for (const v of cover.candidates) setBit(this.free, size * words, v);
  }

  *run(): Search {
    const { size, words, board } = this;
    if (size <= 3) return yield* this.search(size, 0, 1);
    const count = this.listBranches(size);
    const freeAtRoot = this.free.slice(size * words);
    for (const task of board.tasks(`bitsets, size ${size}`, count * TASKS_PER_BRANCH)) {
      const branch = count - 1 - Math.floor(task / TASKS_PER_BRANCH);
      this.free.set(freeAtRoot, size * words);
      for (let earlier = count - 1; earlier > branch; earlier--) this.refuse(size, earlier);
      if (this.take(size, this.refuse(size, branch)))
        yield* this.search(size - 1, task % TASKS_PER_BRANCH, TASKS_PER_BRANCH);
      if (board.closed) return;
    }
  }

  /** Tries the branches whose numbers leave this remainder. */
  private *search(room: number, remainder: number, modulus: number): Search {
    for (
      let branch = room > 0 ? this.listBranches(room) - 1 : -1;
      branch >= 0 && !this.board.closed;
      branch--
    ) {
      const v = this.refuse(room, branch);
      if (branch % modulus !== remainder || !this.take(room, v)) continue;
      if (room === 3) this.findLastTwo();
      else yield* this.search(room - 1, 0, 1);
      if (this.meter.isDue()) yield;
    }
    if (this.meter.isDue()) yield;
  }

  private refuse(room: number, branch: number): number {
    const v = this.branches[room][branch] & CANDIDATE_MASK;
    clearBit(this.free, room * this.words, v);
    return v;
  }

  /** Sets up the level below. False if that needs no search, since every demand is met. */
  private take(room: number, v: number): boolean {
    const { words, unmet, free, demandsOf, conflictsOf } = this;
    let left = 0;
    for (let word = 0, at = room * words; word < words; word++, at++) {
      left |= unmet[at - words] = unmet[at] & ~demandsOf[v * words + word];
      free[at - words] = free[at] & ~conflictsOf[v * words + word];
    }
    this.chosen[room] = v;
    if (left === 0) this.board.offer(this.chosen.subarray(room));
    return left !== 0;
  }

  /** Returns the count of a list of candidates, one of which is in any solution. */
  private listBranches(room: number): number {
    const { words, unmet, free, demandsOf, candidatesOf } = this;
    const branches = this.branches[room];
    const level = room * words;
    let count = 0;
    let unmetCount = 0;
    for (let word = 0; word < words; word++) {
      unmetCount += popCount(unmet[level + word]);
      for (let rest = free[level + word]; rest !== 0; rest &= rest - 1) {
        const v = 32 * word + lowestBit(rest);
        branches[count++] = (this.overlap(unmet, level, demandsOf, v) << CANDIDATE_BITS) | v;
      }
    }
    this.board.countNodes(1);
    this.meter.add(count * (2 * words + 30));
    branches.subarray(0, count).sort();

    // A candidate is of no use if it falls short even with the largest others.
    let needed = unmetCount;
    for (let at = Math.max(0, count - room + 1); at < count; at++) needed -= branches[at] >> CANDIDATE_BITS;
    let first = 0;
    while (first < count && branches[first] >> CANDIDATE_BITS < Math.max(1, needed))
      this.refuse(room, first++);
    // The largest member is among those that suffice with the next smaller ones.
    let leading = first;
    for (let sum = 0; leading < count; leading++) {
      sum += branches[leading] >> CANDIDATE_BITS;
      if (leading - room >= first) sum -= branches[leading - room] >> CANDIDATE_BITS;
      if (sum >= unmetCount) break;
    }
    if (leading === count) return 0;

    const rarest = this.rarestDemand(level);
    const byDemand = this.overlap(free, level, candidatesOf, rarest) <= count - leading;
    let kept = 0;
    for (let at = byDemand ? first : leading; at < count; at++) {
      if (!byDemand || hasBit(candidatesOf, rarest * words, branches[at] & CANDIDATE_MASK))
        branches[kept++] = branches[at];
    }
    return kept;
  }

  private rarestDemand(level: number): number {
    let rarest = -1;
    let fewest = Infinity;
    for (let word = 0; word < this.words; word++) {
      for (let rest = this.unmet[level + word]; rest !== 0; rest &= rest - 1) {
        const demand = 32 * word + lowestBit(rest);
        const count = this.overlap(this.free, level, this.candidatesOf, demand);
        if (count >= fewest) continue;
        rarest = demand;
        fewest = count;
      }
    }
    return rarest;
  }

  private overlap(levels: Int32Array, level: number, sets: Int32Array, v: number): number {
    const { words } = this;
    let count = 0;
    for (let word = 0; word < words; word++) count += popCount(levels[level + word] & sets[v * words + word]);
    return count;
  }

  /** So near the end, gains cost more than they save. */
  private findLastTwo(): void {
    const { words, unmet, free, candidatesOf } = this;
    let first = 0;
    while (unmet[2 * words + first] === 0) first++;
    const demand = 32 * first + lowestBit(unmet[2 * words + first]);
    for (let word = 0; word < words; word++) {
      for (
        let rest = free[2 * words + word] & candidatesOf[demand * words + word];
        rest !== 0;
        rest &= rest - 1
      ) {
        const v = 32 * word + lowestBit(rest);
        clearBit(free, 2 * words, v);
        if (this.take(2, v)) this.findLast();
        this.meter.add(8 * words);
      }
    }
  }

  /** The last member is a candidate of every unmet demand, and a few demands usually leave none. */
  private findLast(): void {
    const { words, unmet, free, candidatesOf } = this;
    for (let word = 0; word < words; word++) {
      for (let rest = unmet[words + word]; rest !== 0; rest &= rest - 1) {
        const demand = 32 * word + lowestBit(rest);
        let left = 0;
        for (let at = 0; at < words; at++) left |= free[words + at] &= candidatesOf[demand * words + at];
        if (left === 0) return;
      }
    }
    let word = 0;
    while (free[words + word] === 0) word++;
    this.take(1, 32 * word + lowestBit(free[words + word]));
  }
}
