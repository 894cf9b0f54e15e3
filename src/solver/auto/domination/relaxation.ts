import type { Cover, Lists } from './cover.js';
import { packingPrices } from './packingBound.js';
import type { PartialCover } from './partialCover.js';

// The linear relaxation of what a partial cover leaves: each unmet demand needs a total of at least 1 from its
// candidates, and each clique of conflicts may hold at most 1. Give the demands prices from 0 up and the cliques
// prices from 0 down, and let a candidate's reduced cost be 1 less the prices of its rows. Then any solution has at
// least (the sum of the prices) + (the sum of the negative reduced costs) more members. This holds for any prices,
// so the bound does not rest on convergence.
//
// Prices come from the method of multipliers with one Gauss-Seidel sweep to each step. From a parent's prices it
// needs a dozen sweeps, and unlike subgradient steps it also gives fractional values to branch on.

const { abs } = Math;
/** A clique comes in before it is violated, since the values are about to move. */
const NEARLY_FULL = 0.9;

export class Relaxation {
  /** One array, so that a search can save and restore it: the values, the demands' prices, the cliques' prices. */
  readonly state: Float64Array;
  readonly values: Float64Array;
  readonly prices: Float64Array;
  readonly reducedCosts: Float64Array;
  /** How many unmet demands each candidate would meet. */
  readonly gains: Int32Array;
  /** The free candidates that meet an unmet demand. */
  readonly columns: Int32Array;
  columnCount = 0;
  demandCount = 0;
  /** The sum of the values, which nears the relaxation's optimum as the sweeps go on. */
  valueSum = 0;
  /** Each candidate's value less its reduced cost: the positive part is its next value. */
  private readonly pulls: Float64Array;
  // The rows in use, demands first: each one's place in `state`, and its free candidates.
  private readonly places: Int32Array;
  private readonly starts: Int32Array;
  private readonly entries: Int32Array;
  private rowCount = 0;

  constructor(
    private readonly cover: Cover,
    private readonly cliques: Lists,
  ) {
    const { vertexCount } = cover;
    const maxRows = vertexCount + cliques.starts.length;
    this.state = new Float64Array(vertexCount + maxRows);
    this.state.set(packingPrices(cover), vertexCount);
    this.values = this.state.subarray(0, vertexCount);
    this.prices = this.state.subarray(vertexCount, 2 * vertexCount);
    this.reducedCosts = new Float64Array(vertexCount);
    this.pulls = new Float64Array(vertexCount);
    this.gains = new Int32Array(vertexCount);
    this.columns = new Int32Array(vertexCount);
    this.places = new Int32Array(maxRows);
    this.starts = new Int32Array(maxRows + 1);
    this.entries = new Int32Array(cover.candidatesOf.items.length + cliques.items.length);
  }

  get entryCount(): number {
    return this.starts[this.rowCount];
  }

  /** Sets up the rows and columns that a partial cover leaves. */
  load(partial: PartialCover): void {
    const { vertexCount, demands, candidates, candidatesOf } = this.cover;
    const { state, gains, reducedCosts, entries } = this;
    gains.fill(0);
    reducedCosts.fill(1);
    this.rowCount = this.columnCount = 0;
    for (let index = 0, end = 0; index < demands.length; index++) {
      const demand = demands[index];
      if (partial.memberCounts[demand] > 0) continue;
      for (let at = candidatesOf.starts[demand]; at < candidatesOf.starts[demand + 1]; at++) {
        const v = candidatesOf.items[at];
        if (!partial.isFree(v)) continue;
        entries[end++] = v;
        gains[v]++;
      }
      this.closeRow(vertexCount + demand, end);
    }
    this.demandCount = this.rowCount;
    this.loadCliques();
    for (let index = 0; index < candidates.length; index++) {
      const v = candidates[index];
      if (gains[v] === 0) continue;
      this.columns[this.columnCount++] = v;
      this.pulls[v] = state[v] - reducedCosts[v];
    }
  }

  /** Most cliques are slack, so only those with a price or with too much value come in. */
  private loadCliques(): void {
    const { state, gains, entries } = this;
    const { starts, items } = this.cliques;
    for (let clique = 0, place = 2 * gains.length; clique < starts.length - 1; clique++, place++) {
      let end = this.entryCount;
      let total = 0;
      for (let at = starts[clique]; at < starts[clique + 1]; at++) {
        if (gains[items[at]] === 0) continue;
        entries[end++] = items[at];
        total += state[items[at]];
      }
      if (end - this.entryCount > 1 && (total > NEARLY_FULL || state[place] < 0)) this.closeRow(place, end);
    }
  }

  private closeRow(place: number, end: number): void {
    for (let at = this.entryCount; at < end; at++) this.reducedCosts[this.entries[at]] -= this.state[place];
    this.places[this.rowCount++] = place;
    this.starts[this.rowCount] = end;
  }

  /** Improves the prices and the values once, and returns the bound that `reducedCosts` now go with. */
  sweep(): number {
    const { state, pulls, reducedCosts, columns, places, starts, entries, demandCount, rowCount } = this;
    let bound = 0;
    for (let row = 0; row < rowCount; row++) {
      const from = starts[row];
      const to = starts[row + 1];
      // x + |x| is twice the positive part, without a branch.
      let doubled = 0;
      for (let at = from; at < to; at++) doubled += pulls[entries[at]] + abs(pulls[entries[at]]);
      const old = state[places[row]];
      const wanted = old + (1 - doubled / 2) / (to - from);
      const price = (row < demandCount ? wanted + abs(wanted) : wanted - abs(wanted)) / 2;
      bound += price;
      if (price === old) continue;
      state[places[row]] = price;
      const change = price - old;
      for (let at = from; at < to; at++) pulls[entries[at]] += change;
    }
    let valueSum = 0;
    for (let index = 0; index < this.columnCount; index++) {
      const v = columns[index];
      const reducedCost = state[v] - pulls[v];
      const value = (pulls[v] + abs(pulls[v])) / 2;
      reducedCosts[v] = reducedCost;
      state[v] = value;
      pulls[v] = value - reducedCost;
      bound += (reducedCost - abs(reducedCost)) / 2;
      valueSum += value;
    }
    this.valueSum = valueSum;
    return bound;
  }
}
