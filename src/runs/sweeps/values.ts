import type { Problem } from '../../problems/problems.js';
import type { Answer } from './answerProblems.js';

/** One graph's value for each of a sweep's problems, in their order. Null where it is not proved. */
export type Values = (number | null)[];

export function valuesOf(problems: readonly Problem[], answers: readonly Answer[]): Values {
  return problems.map((problem) => {
    const answer = answers.find((candidate) => candidate.problem === problem);
    return answer && answer.lowerBound === answer.upperBound ? answer.lowerBound : null;
  });
}

export function isProved(values: Values): boolean {
  return !values.includes(null);
}
