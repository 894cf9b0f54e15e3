import type { Labelling, Symmetry } from './labelling.js';
import type { Partition } from './partition.js';
import type { Refiner } from './refiner.js';

/**
 * Labels a graph whose links form a forest, without search. The cells of an equitable partition of
 * a coloured forest are its orbits (Immerman and Lander, "Describing graphs: a first-order approach
 * to graph canonization"), so every choice of a vertex in a cell leads to the same certificate.
 */
export function labelForest(partition: Partition, refiner: Refiner): Labelling {
  const { order, cellOf } = partition;
  const orbits: Symmetry = [];
  for (let at = 1; at < order.length; at++) {
    if (cellOf[order[at]] !== at) orbits.push(order[at - 1], order[at]);
  }
  for (let cell = 0; cell < order.length; cell++) {
    while (partition.sizeOf(cell) > 1) refiner.individualize(order[cell]);
  }
  return { order: order.slice(), symmetries: [orbits] };
}
