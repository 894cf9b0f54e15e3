import { problemLineFormat } from './problemLineFormat.js';

export const pace = problemLineFormat({ extensions: ['gr'], problem: 'ds', hasTags: false });
