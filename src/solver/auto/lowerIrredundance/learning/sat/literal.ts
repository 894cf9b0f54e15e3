/** Variable v is the literal 2v and its negation is 2v + 1, so that literals can index arrays. */
export const not = (literal: number): number => literal ^ 1;
