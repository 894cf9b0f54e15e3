import { problemLineFormat } from './problemLineFormat.js';

export const meter = problemLineFormat({ extensions: ['gr'], problem: 'ds', hasTags: false });
