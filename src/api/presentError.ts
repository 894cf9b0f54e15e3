import { GraphQLError, type GraphQLFormattedError } from 'graphql';
import type { Logger } from 'pino';
import { findUserError } from '../graph/userError.js';

/** A message may echo a variable, which may be a whole file. */
const MAX_MESSAGE_LENGTH = 2000;

/** All that a client is told of an error, on HTTP and on the WebSocket. Unforeseen ones go only to the log. */
export function presentError(error: unknown, log: Logger): GraphQLFormattedError {
  const { locations, path, extensions } = error instanceof GraphQLError ? error : new GraphQLError('');
  let cause = error;
  while (cause instanceof GraphQLError && cause.originalError) cause = cause.originalError;

  const known = findUserError(cause);
  if (known) {
    if (known.code === 'UNAVAILABLE') log.error(known.message);
    return { message: known.message, locations, path, extensions: { code: known.code, ...known.details } };
  }
  // GraphQL's own errors from before execution are about the request, and have no path.
  if (cause instanceof GraphQLError && !path) {
    const code = extensions.code ?? 'BAD_USER_INPUT';
    return { message: shorten((error as GraphQLError).message), locations, extensions: { code } };
  }
  log.error({ err: cause, path }, 'A request failed');
  const message = "An internal error occurred. The server's log has the details.";
  return { message, locations, path, extensions: { code: 'INTERNAL_SERVER_ERROR' } };
}

function shorten(message: string): string {
  const half = MAX_MESSAGE_LENGTH / 2;
  return message.length <= MAX_MESSAGE_LENGTH
    ? message
    : `${message.slice(0, half)} … ${message.slice(-half)}`;
}
