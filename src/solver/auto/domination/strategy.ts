import { coverStrategy } from './coverStrategy.js';

export const dominationStrategy = coverStrategy(false);
