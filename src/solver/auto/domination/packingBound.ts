import { roundingMargin } from '../roundingMargin.js';
import { type Cover, lengthOf } from './cover.js';

export function roundedUp(bound: number): number {
  return Math.ceil(bound - roundingMargin(bound));
}

/**
 * Prices for the demands such that no candidate meets more than 1 in all: their sum bounds every cover.
 * Each demand starts at its share of its largest candidate, and then takes what its candidates have left.
 */
export function packingPrices({ vertexCount, demands, candidatesOf, demandsOf }: Cover): Float64Array {
  const { starts, items } = candidatesOf;
  const prices = new Float64Array(vertexCount);
  const left = new Float64Array(vertexCount).fill(1);
  function raise(demand: number, amount: number): void {
    prices[demand] += amount;
    for (let at = starts[demand]; at < starts[demand + 1]; at++) left[items[at]] -= amount;
  }
  for (const demand of demands) {
    let largest = 1;
    for (let at = starts[demand]; at < starts[demand + 1]; at++) {
      largest = Math.max(largest, lengthOf(demandsOf, items[at]));
    }
    raise(demand, 1 / largest);
  }
  for (const demand of demands) {
    let room = 1;
    for (let at = starts[demand]; at < starts[demand + 1]; at++) room = Math.min(room, left[items[at]]);
    if (room > 0) raise(demand, room);
  }
  return prices;
}

export function packingBound(cover: Cover): number {
  return roundedUp(packingPrices(cover).reduce((sum, price) => sum + price, 0));
}
