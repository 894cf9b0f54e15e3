import { problemLineFormat } from './problemLineFormat.js';

export const dimacs = problemLineFormat({
  extensions: ['col', 'clq', 'dimacs'],
  problem: 'edge',
  hasTags: true,
});
