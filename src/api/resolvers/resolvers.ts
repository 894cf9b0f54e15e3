import { GraphQLScalarType } from 'graphql';
import type { Resolvers } from '../generated/schema.js';
import { graphResolvers } from './graph.js';
import { runResolvers } from './run.js';
import { solutionResolvers } from './solution.js';
import { sweepResolvers } from './sweep.js';

const DateTime = new GraphQLScalarType({
  name: 'DateTime',
  serialize: (date) => (date as Date).toISOString(),
});

export const resolvers: Resolvers[] = [
  { DateTime },
  graphResolvers,
  runResolvers,
  solutionResolvers,
  sweepResolvers,
];
