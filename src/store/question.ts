import { type Problem, problems } from '../problems/problems.js';

// A result is stored under a form and a question. These strings are part of the stored format.

/**
 * Asks for a problem's optimum: "IR", or "cds:2" where every vertex has capacity 2. That number is cut to
 * the largest degree. Capacities that differ are part of the form instead, and the question is "cds".
 */
export function optimumQuestion(problem: Problem, uniformCapacity?: number): string {
  const { symbol } = problems[problem];
  return uniformCapacity === undefined ? symbol : `${symbol}:${uniformCapacity}`;
}

/** Asks what one named algorithm answers, as in "cds:2/APPROXIMATION_SCHEME/0.25". */
export function algorithmQuestion(
  question: string,
  algorithm: string,
  subsetFraction: number | null,
): string {
  return subsetFraction === null ? `${question}/${algorithm}` : `${question}/${algorithm}/${subsetFraction}`;
}
