import type { AlgorithmDefinition } from '../algorithm.js';
import { runStrategy } from './runStrategy.js';
import { strategies } from './strategies.js';

export const auto: AlgorithmDefinition = {
  search: ({ problem, instance }, board) => runStrategy(strategies[problem], instance, board),
};
