import { coverStrategy } from '../domination/coverStrategy.js';
import type { Strategy } from '../engine.js';
import { dominationBound } from './dominationBound.js';

const withConflicts = coverStrategy(true);

export const independentDominationStrategy: Strategy = {
  ...withConflicts,
  engines: [...withConflicts.engines, dominationBound],
};
