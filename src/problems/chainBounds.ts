import { type Problem, problems } from './problems.js';

export interface KnownBounds {
  readonly problem: Problem;
  readonly lowerBound: number;
  readonly upperBound: number;
}

/**
 * Sizes that no solution of `problem` can beat, from what is proved of other problems on the same graph.
 * ir <= gamma <= i <= alpha <= Gamma <= IR is due to Cockayne, Hedetniemi and Miller.
 */
export function chainBounds(problem: Problem, known: readonly KnownBounds[]): number[] {
  // A capacitated dominating set dominates, so whatever bounds gamma from below bounds it too.
  const { direction, chainPosition = problems.DOMINATION.chainPosition! } = problems[problem];
  return known.flatMap(({ problem: other, lowerBound, upperBound }) => {
    const position = problems[other].chainPosition;
    if (position === undefined) return [];
    if (direction === 'maximize') return position >= chainPosition ? [upperBound] : [];
    if (position <= chainPosition) return [lowerBound];
    // gamma <= 2 ir - 1 on a graph with a vertex (Allan and Laskar; Bollobás and Cockayne).
    return other === 'DOMINATION' && lowerBound > 0 ? [Math.ceil((lowerBound + 1) / 2)] : [];
  });
}
