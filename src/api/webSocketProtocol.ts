import type { IncomingMessage } from 'node:http';
import { type ExecutionArgs, getOperationAST, GraphQLError, locatedError, parse, validate } from 'graphql';
import { makeServer, type Server, type SubscribePayload } from 'graphql-ws';
import { enforceLimit } from '../graph/inputLimits.js';
import { checkToken, originOf } from './access.js';
import { type Api, Context } from './context.js';
import { checkOperation } from './limits/checkOperation.js';
import { checkQueryText } from './limits/checkQueryText.js';
import { presentError } from './presentError.js';
import { schema } from './schema.js';

export interface Peer {
  readonly request: IncomingMessage;
  /** Aborts when the socket closes. */
  readonly gone: AbortSignal;
}

/** Apollo's plugins do not apply on the WebSocket, so the token, the limits and the errors' form are repeated here. */
export function webSocketProtocol(api: Api): Server<Peer> {
  const { limits, service } = api;

  function prepare(payload: SubscribePayload, peer: Peer): ExecutionArgs | readonly GraphQLError[] {
    const { query, operationName, variables } = payload;
    checkQueryText(query, limits);
    const document = parse(query);
    const faults = validate(schema, document);
    if (faults.length > 0) return faults;
    const operation = getOperationAST(document, operationName);
    if (operation) checkOperation(document, operation, variables, limits);
    const contextValue = new Context(api, originOf(peer.request), peer.gone);
    return { schema, document, operationName, variableValues: variables, contextValue };
  }

  return makeServer<Record<string, unknown> | undefined, Peer>({
    onConnect({ connectionParams }) {
      try {
        // The explorers pass on their users' headers, in whatever case those were typed.
        const header = Object.entries(connectionParams ?? {}).find(([name]) => /^authorization$/i.test(name));
        checkToken(header?.[1], api.token);
        return true;
      } catch {
        return false;
      }
    },
    onSubscribe({ subscriptions, extra }, _id, payload) {
      try {
        const open = Object.keys(subscriptions).length;
        enforceLimit(limits, 'maxSubscriptions', 'The number of operations on this connection', open);
        return prepare(payload, extra);
      } catch (error) {
        return [error instanceof GraphQLError ? error : locatedError(error, undefined)];
      }
    },
    onError: (_peer, _id, _payload, errors) => errors.map((error) => presentError(error, service.log)),
    onNext: (_peer, _id, _payload, _args, { data, errors }) => ({
      data,
      errors: errors?.map((error) => presentError(error, service.log)),
    }),
  });
}
