import { ApolloServer, type ApolloServerPlugin } from '@apollo/server';
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginInlineTraceDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import { ApolloServerPluginLandingPageLocalDefault } from '@apollo/server/plugin/landingPage/default';
import { GraphQLError } from 'graphql';
import type { Api, Context } from '../context.js';
import { exampleOperations } from '../exampleOperations.js';
import { checkOperation } from '../limits/checkOperation.js';
import { presentError } from '../presentError.js';
import { schema } from '../schema.js';
import { plainJsonStatus } from './plainJsonStatus.js';

export function createApollo({ service: { log }, limits }: Api): ApolloServer<Context> {
  const operationLimits: ApolloServerPlugin<Context> = {
    requestDidStart: async () => ({
      async didResolveOperation({ document, operation, request }) {
        const http = { status: 400 };
        if (operation?.operation === 'subscription') {
          const message = 'Subscriptions need a WebSocket (graphql-ws) at this same path.';
          throw new GraphQLError(message, { extensions: { code: 'BAD_USER_INPUT', http } });
        }
        try {
          if (operation) checkOperation(document, operation, request.variables, limits);
        } catch (error) {
          throw new GraphQLError('The query is refused.', {
            originalError: error as Error,
            extensions: { http },
          });
        }
      },
    }),
  };

  return new ApolloServer<Context>({
    schema,
    logger: log,
    introspection: true,
    persistedQueries: false,
    includeStacktraceInErrorResponses: false,
    stopOnTerminationSignals: false,
    formatError: (_, error) => presentError(error, log),
    plugins: [
      operationLimits,
      plainJsonStatus,
      ApolloServerPluginLandingPageLocalDefault({
        document: exampleOperations,
        embed: { runTelemetry: false },
        footer: false,
      }),
      ApolloServerPluginCacheControlDisabled(),
      ApolloServerPluginInlineTraceDisabled(),
      ApolloServerPluginSchemaReportingDisabled(),
      ApolloServerPluginUsageReportingDisabled(),
    ],
  });
}
