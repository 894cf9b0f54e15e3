import { capacitatedDomination } from './capacitatedDomination.js';
import { domination } from './domination.js';
import { independence } from './independence.js';
import { independentDomination } from './independentDomination.js';
import { lowerIrredundance } from './lowerIrredundance.js';
import type { ProblemDefinition } from './problem.js';
import { upperDomination } from './upperDomination.js';
import { upperIrredundance } from './upperIrredundance.js';

export const problems = {
  LOWER_IRREDUNDANCE: lowerIrredundance,
  DOMINATION: domination,
  INDEPENDENT_DOMINATION: independentDomination,
  INDEPENDENCE: independence,
  UPPER_DOMINATION: upperDomination,
  UPPER_IRREDUNDANCE: upperIrredundance,
  CAPACITATED_DOMINATION: capacitatedDomination,
} satisfies Record<string, ProblemDefinition>;

export type Problem = keyof typeof problems;

export const problemNames = Object.keys(problems) as Problem[];
