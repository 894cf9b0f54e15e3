import { coverStrategy } from '../domination/coverStrategy.js';

export const independentDominationStrategy = coverStrategy(true);
