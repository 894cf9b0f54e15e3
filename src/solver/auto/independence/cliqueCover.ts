import { clearBit, hasBit, lowestBit } from '../../../graph/bitset.js';

const NO_CLIQUE = -1;

/**
 * Covers part of a vertex set by a given number of cliques, which hold no more members than that. A vertex that is
 * left over still adds nothing if taking it forces choices, in cliques with one vertex left, that empty some clique:
 * those cliques and the vertex then hold one member less than their number (Li and Quan's MaxSAT bound).
 */
export class CliqueCover {
  /** After `cover`, the vertices that it has not accounted for. */
  readonly uncovered: Int32Array;
  work = 0;
  private readonly joinable: Int32Array;
  private readonly possible: Int32Array;
  private readonly cliqueOf: Int32Array;
  /** Clique c is `listed` from starts[c] to starts[c + 1]. */
  private readonly listed: Int32Array;
  private readonly starts: Int32Array;
  /** During one trial: each clique's vertices that are still possible, and the forced cliques in order. */
  private readonly remaining: Int32Array;
  private readonly forced: Int32Array;
  /** The clique whose forced vertex struck out each vertex, if any. */
  private readonly struckBy: Int32Array;
  /** The vertices of the cliques that no conflict has used up. */
  private readonly unspent: Int32Array;

  constructor(
    /** N[v] for each v. */
    private readonly rows: Int32Array,
    private readonly words: number,
  ) {
    const sized = (length: number): Int32Array => new Int32Array(length);
    [this.uncovered, this.joinable, this.possible, this.unspent] = [1, 2, 3, 4].map(() => sized(words));
    const room = 32 * words + 1;
    [this.cliqueOf, this.listed, this.starts] = [1, 2, 3].map(() => sized(room));
    [this.remaining, this.forced, this.struckBy] = [1, 2, 3].map(() => sized(room));
  }

  /** Returns the number of vertices left uncovered. It gives up on conflicts after `patience` failures. */
  cover(vertices: Int32Array, cliqueCount: number, patience: number): number {
    const { uncovered, unspent, words } = this;
    for (let word = 0; word < words; word++) uncovered[word] = vertices[word];
    if (!this.coverGreedily(cliqueCount)) return 0;
    for (let word = 0; word < words; word++) unspent[word] = vertices[word] & ~uncovered[word];
    let count = 0;
    for (let word = 0; word < words; word++) {
      for (let left = uncovered[word]; left; left &= left - 1) {
        if (count < patience && this.conflicts(32 * word + lowestBit(left), cliqueCount)) {
          uncovered[word] ^= left & -left;
        } else count++;
      }
    }
    return count;
  }

  /** False if fewer cliques cover everything. */
  private coverGreedily(cliqueCount: number): boolean {
    const { uncovered, joinable, rows, words, listed, starts, cliqueOf } = this;
    let end = 0;
    for (let clique = 0; clique < cliqueCount; clique++) {
      for (let word = 0; word < words; word++) joinable[word] = uncovered[word];
      for (let word = 0; word < words; word++) {
        while (joinable[word]) {
          const bit = joinable[word] & -joinable[word];
          const v = 32 * word + lowestBit(bit);
          uncovered[word] ^= bit;
          joinable[word] ^= bit;
          cliqueOf[(listed[end++] = v)] = clique;
          for (let later = word; later < words; later++) joinable[later] &= rows[v * words + later];
        }
      }
      if (end === starts[clique]) return false;
      starts[clique + 1] = end;
    }
    this.work += 3 * end * words;
    return true;
  }

  private conflicts(tried: number, cliqueCount: number): boolean {
    const { possible, unspent, rows, words, starts, listed, cliqueOf, remaining, forced, struckBy } = this;
    for (let word = 0; word < words; word++) possible[word] = unspent[word];
    for (let clique = 0; clique < cliqueCount; clique++)
      remaining[clique] = starts[clique + 1] - starts[clique];
    this.work += cliqueCount;
    for (let v = tried, cause = NO_CLIQUE, head = 0, end = 0; ;) {
      this.work += 20 + words;
      for (let word = 0; word < words; word++) {
        let struck = possible[word] & rows[v * words + word];
        possible[word] ^= struck;
        for (; struck; struck &= struck - 1) {
          const u = 32 * word + lowestBit(struck);
          struckBy[u] = cause;
          if (--remaining[cliqueOf[u]] === 1) forced[end++] = cliqueOf[u];
          if (remaining[cliqueOf[u]] > 0) continue;
          this.spend(cliqueOf[u]);
          return true;
        }
      }
      if (head === end) return false;
      cause = forced[head++];
      let at = starts[cause];
      while (!hasBit(possible, 0, listed[at])) at++;
      v = listed[at];
      clearBit(possible, 0, v);
      struckBy[v] = NO_CLIQUE;
    }
  }

  /** Uses up an emptied clique, and the forced cliques that had a part in emptying it. */
  private spend(clique: number): void {
    const { unspent, listed, starts, struckBy } = this;
    if (!hasBit(unspent, 0, listed[starts[clique]])) return;
    for (let at = starts[clique]; at < starts[clique + 1]; at++) clearBit(unspent, 0, listed[at]);
    for (let at = starts[clique]; at < starts[clique + 1]; at++) {
      if (struckBy[listed[at]] !== NO_CLIQUE) this.spend(struckBy[listed[at]]);
    }
  }
}
