import type { Problem } from '../../problems/problems.js';
import { capacitatedDominationStrategy } from './capacitated/strategy.js';
import { dominationStrategy } from './domination/strategy.js';
import type { Strategy } from './engine.js';
import { independenceStrategy } from './independence/strategy.js';
import { independentDominationStrategy } from './independentDomination/strategy.js';
import { lowerIrredundanceStrategy } from './lowerIrredundance/strategy.js';
import { upperDominationStrategy } from './upperDomination/strategy.js';
import { upperIrredundanceStrategy } from './upperIrredundance/strategy.js';

export const strategies: Record<Problem, Strategy> = {
  LOWER_IRREDUNDANCE: lowerIrredundanceStrategy,
  DOMINATION: dominationStrategy,
  INDEPENDENT_DOMINATION: independentDominationStrategy,
  INDEPENDENCE: independenceStrategy,
  UPPER_DOMINATION: upperDominationStrategy,
  UPPER_IRREDUNDANCE: upperIrredundanceStrategy,
  CAPACITATED_DOMINATION: capacitatedDominationStrategy,
};
