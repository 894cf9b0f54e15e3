import { type Problem, problems } from './problems.js';

export interface KnownBounds {
  readonly problem: Problem;
  readonly lowerBound: number;
  readonly upperBound: number;
}

/** The tightest size that no solution of `problem` can beat, from what is proved on the same graph. */
export function knownBound(problem: Problem, known: readonly KnownBounds[]): number | undefined {
  const bounds = known.flatMap((result) => impliedBound(problem, result) ?? []);
  if (bounds.length === 0) return undefined;
  return problems[problem].direction === 'minimize' ? Math.max(...bounds) : Math.min(...bounds);
}

/** ir <= gamma <= i <= alpha <= Gamma <= IR is due to Cockayne, Hedetniemi and Miller. */
function impliedBound(
  problem: Problem,
  { problem: other, lowerBound, upperBound }: KnownBounds,
): number | undefined {
  const { direction, chainPosition, solutionsDominate } = problems[problem];
  if (other === problem) return direction === 'minimize' ? lowerBound : upperBound;
  const otherPosition = problems[other].chainPosition;
  if (otherPosition === undefined) return undefined;
  if (direction === 'maximize') {
    return chainPosition !== undefined && otherPosition > chainPosition ? upperBound : undefined;
  }
  // Whatever bounds gamma from below bounds every kind of dominating set too.
  const position = solutionsDominate ? problems.DOMINATION.chainPosition : chainPosition;
  if (position === undefined) return undefined;
  if (otherPosition <= position) return lowerBound;
  // gamma <= 2 ir - 1 on a graph with a vertex (Allan and Laskar; Bollobás and Cockayne).
  return other === 'DOMINATION' && lowerBound > 0 ? Math.ceil((lowerBound + 1) / 2) : undefined;
}
