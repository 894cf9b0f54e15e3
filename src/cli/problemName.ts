import { InvalidArgumentError } from 'commander';
import { type Problem, problemNames, problems } from '../problems/problems.js';

export const problemSymbols = problemNames.map((name) => problems[name].symbol).join(', ');

/** Takes a symbol, where case tells ir from IR, or a full name in any case. */
export function parseProblem(text: string): Problem {
  const fullName = text.toUpperCase().replaceAll('-', '_');
  const problem = problemNames.find((name) => problems[name].symbol === text || name === fullName);
  if (problem) return problem;
  throw new InvalidArgumentError(
    `Expected one of ${problemSymbols}, or a full name such as ${problemNames[0]}.`,
  );
}
