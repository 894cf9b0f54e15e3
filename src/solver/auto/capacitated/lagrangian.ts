import type { Search } from '../../board.js';
import { WorkMeter } from '../workMeter.js';
import { moveLargestFirst } from './moveLargestFirst.js';
import type { Network } from './network.js';

const { max, min } = Math;
/** Times the sum of all terms, this is above the rounding error of sums of a few million of them. */
const ROUNDING_MARGIN = 1e-9;
const VERTICES_PER_BATCH = 1024;
const WORK_PER_PAUSE = 60_000;
const USAGE_RENEWAL = 0.07;

export const OUT = 0;
export const IN = 1;
export const FREE = 2;

/**
 * Give each needy vertex a price, and let a member earn its own price and those of its dearest clients, as
 * many as its capacity. The members of a solution earn every price, so it has at least
 * (sum of prices) + (sum over members of 1 - earnings) members. The least of that over all sets is a bound.
 * The prices climb by subgradient steps with momentum.
 */
export class Lagrangian {
  /** OUT, IN or FREE. */
  readonly state: Uint8Array;
  /** Never negative, and 0 for a vertex that is not needy. */
  readonly price: Float64Array;
  /** 1 less the earnings, at the last evaluation. */
  readonly reducedCost: Float64Array;
  /** A running average of how often each vertex was worth taking. It approaches a fractional solution. */
  readonly usage: Float64Array;
  /** Each list keeps its dearest clients first. */
  private readonly clients: Int32Array;
  private readonly timesServed: Int32Array;
  private readonly direction: Float64Array;
  private readonly meter = new WorkMeter(WORK_PER_PAUSE);

  constructor(private readonly network: Network) {
    const { vertexCount, capacity, servers } = network;
    this.state = network.forced.slice();
    for (const v of network.candidates) this.state[v] = FREE;
    this.price = new Float64Array(vertexCount);
    this.reducedCost = new Float64Array(vertexCount);
    this.usage = new Float64Array(vertexCount);
    this.clients = network.clients.items.slice();
    this.timesServed = new Int32Array(vertexCount);
    this.direction = new Float64Array(vertexCount);
    for (const v of network.needyVertices) {
      let largest = capacity[v];
      for (let at = servers.offsets[v]; at < servers.offsets[v + 1]; at++) {
        largest = max(largest, capacity[servers.items[at]]);
      }
      this.price[v] = 1 / (largest + 1);
    }
  }

  /** A proved bound, from the present prices, on the solutions that agree with `state`. */
  *evaluate(): Search<number> {
    const { vertexCount } = this.network;
    this.timesServed.fill(0);
    let bound = 0;
    for (let from = 0; from < vertexCount; from += VERTICES_PER_BATCH) {
      bound += this.evaluateBatch(from, min(vertexCount, from + VERTICES_PER_BATCH));
      if (this.meter.isDue()) yield;
    }
    return bound;
  }

  /** Moves the prices after an evaluation, so far that the bound would rise by `rise` if it were linear. */
  step(rise: number, momentum: number): void {
    const { vertexCount, needy } = this.network;
    const { price, direction, timesServed, usage, state, reducedCost } = this;
    let squares = 0;
    for (let v = 0; v < vertexCount; v++) {
      const taken = state[v] === FREE ? (reducedCost[v] <= 0 ? 1 : 0) : state[v];
      usage[v] += USAGE_RENEWAL * (taken - usage[v]);
      const slope = needy[v] - timesServed[v];
      direction[v] = momentum * direction[v] + (1 - momentum) * slope;
      if (price[v] > 0 || slope > 0) squares += slope * slope;
    }
    const length = rise / max(1, squares);
    for (let v = 0; v < vertexCount; v++) {
      const moved = price[v] + length * direction[v];
      price[v] = moved > 0 ? moved : 0;
    }
  }

  /** These vertices' part of the bound, less its margin. */
  private evaluateBatch(from: number, to: number): number {
    const { capacity, needy } = this.network;
    const { offsets } = this.network.clients;
    const { state, price, clients, reducedCost, timesServed } = this;
    let prices = 0;
    let earned = 0;
    let taken = 0;
    for (let v = from; v < to; v++) {
      prices += price[v];
      if (state[v] === OUT) continue;
      const first = offsets[v];
      const cut = first + capacity[v];
      const earnings = price[v] + this.sumDearest(first, cut, offsets[v + 1]);
      reducedCost[v] = 1 - earnings;
      if (earnings < 1 && state[v] === FREE) continue;
      earned += earnings;
      taken++;
      timesServed[v] += needy[v];
      for (let at = first; at < cut; at++) timesServed[clients[at]]++;
    }
    this.meter.add(offsets[to] - offsets[from] + 4 * (to - from));
    return prices + taken - earned - ROUNDING_MARGIN * (prices + earned + to - from);
  }

  private sumDearest(first: number, cut: number, end: number): number {
    const { price, clients } = this;
    let sum = 0;
    let cheapest = Infinity;
    for (let at = first; at < cut; at++) {
      const value = price[clients[at]];
      sum += value;
      if (value < cheapest) cheapest = value;
    }
    let at = cut;
    while (at < end && price[clients[at]] <= cheapest) at++;
    if (at === end) return sum;
    moveLargestFirst(clients, first, cut, end, price);
    sum = 0;
    for (at = first; at < cut; at++) sum += price[clients[at]];
    return sum;
  }
}
