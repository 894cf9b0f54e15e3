import { badInput } from '../graph/userError.js';
import type { Problem } from '../problems/problems.js';
import type { AlgorithmDefinition } from './algorithm.js';
import { auto } from './auto/auto.js';
import { approximationScheme } from './paper/approximationScheme.js';
import { branchAndReduce, branchAndReduceMemoized } from './paper/branchAndReduce.js';
import { iterativeDfs } from './paper/iterativeDfs.js';
import { subsetMatching } from './paper/subsetMatching.js';

export const algorithms = {
  AUTO: auto,
  SUBSET_MATCHING: subsetMatching,
  APPROXIMATION_SCHEME: approximationScheme,
  BRANCH_AND_REDUCE: branchAndReduce,
  BRANCH_AND_REDUCE_MEMOIZED: branchAndReduceMemoized,
  ITERATIVE_DFS: iterativeDfs,
} satisfies Record<string, AlgorithmDefinition>;

export type Algorithm = keyof typeof algorithms;

export const algorithmNames = Object.keys(algorithms) as Algorithm[];

const DEFAULT_SUBSET_FRACTION = 1 / 6;

/** Refuses a choice that does not fit, and returns the subsetFraction that applies, if one does. */
export function checkAlgorithm(
  problem: Problem,
  algorithm: Algorithm,
  subsetFraction?: number,
): number | undefined {
  const fitting = algorithmNames.filter((name) => (algorithms[name].problem ?? problem) === problem);
  if (!fitting.includes(algorithm)) {
    throw badInput(`${algorithm} does not solve ${problem}. Use ${fitting.join(' or ')}.`);
  }
  if (!algorithms[algorithm].approximationRatio) {
    if (subsetFraction === undefined) return undefined;
    throw badInput(`subsetFraction is for APPROXIMATION_SCHEME, not for ${algorithm}.`);
  }
  const fraction = subsetFraction ?? DEFAULT_SUBSET_FRACTION;
  if (fraction > 0 && fraction < 1 / 3) return fraction;
  throw badInput(`subsetFraction must be above 0 and below 1/3, but is ${fraction}.`);
}
