import type { ErrorRequestHandler } from 'express';
import { limitExceeded } from '../../graph/inputLimits.js';
import { badInput, type ErrorCode, findUserError, type UserError } from '../../graph/userError.js';
import type { Api } from '../context.js';
import { presentError } from '../presentError.js';

const statuses: Record<ErrorCode, number> = {
  BAD_USER_INPUT: 400,
  LIMIT_EXCEEDED: 400,
  UNAUTHENTICATED: 401,
  NOT_FOUND: 404,
  UNAVAILABLE: 503,
};

/** Express and its body parser mark a client's faults like this. */
interface HttpFault {
  readonly status?: number;
  readonly type?: string;
}

/** Answers every failure outside GraphQL in GraphQL's form. */
export function sendError({ service, limits }: Api): ErrorRequestHandler {
  function explain({ type }: HttpFault): UserError {
    if (type === 'entity.too.large')
      return limitExceeded('maxBodyBytes', limits.maxBodyBytes, "The request's size");
    if (type === 'entity.parse.failed') return badInput("The request's body is not valid JSON.");
    return badInput('The request could not be read. Check its address, character set and encoding.');
  }

  return (error: HttpFault, _request, response, next) => {
    if (response.headersSent) return next(error);
    const clientStatus = error.status !== undefined && error.status < 500 ? error.status : undefined;
    const known = findUserError(error);
    const status = clientStatus ?? (known ? statuses[known.code] : 500);
    if (status === 401) response.set('www-authenticate', 'Bearer');
    const cause = clientStatus && !known ? explain(error) : error;
    response.status(status).json({ errors: [presentError(cause, service.log)] });
  };
}
