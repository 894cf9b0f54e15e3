import type { ApolloServerPlugin } from '@apollo/server';

/**
 * A client that knows only application/json takes any status but 200 for a fault of the network, and hides
 * the errors. So GraphQL over HTTP asks for 200 there, even if the operation is refused.
 */
export const plainJsonStatus: ApolloServerPlugin = {
  requestDidStart: async () => ({
    async willSendResponse({ request, response, source }) {
      const accept = request.http?.headers.get('accept') ?? '';
      const knowsOnlyJson = /application\/json/i.test(accept) && !/graphql-response\+json/i.test(accept);
      if (knowsOnlyJson && source !== undefined && response.http.status === 400) response.http.status = 200;
    },
  }),
};
