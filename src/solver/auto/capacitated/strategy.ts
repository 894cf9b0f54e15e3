import type { Strategy } from '../engine.js';

export const capacitatedDominationStrategy: Strategy = {
  start: ({ graph }, board) => board.offer(Array.from({ length: graph.vertexCount }, (_, v) => v)),
  engines: [],
};
