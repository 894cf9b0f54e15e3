// Writes the page behind /graphiql, with its scripts and styles inside, so that it works offline.
import { writeFileSync } from 'node:fs';
import { renderGraphiQL } from '@graphql-yoga/render-graphiql';
import { exampleOperations } from '../dist/api/exampleOperations.js';

const page = renderGraphiQL({
  title: 'domchain',
  endpoint: '/graphql',
  subscriptionsProtocol: 'WS',
  defaultQuery: exampleOperations,
});
writeFileSync('dist/api/graphiql.html', page);
