import { UserError } from '../graph/userError.js';

/**
 * A failure that an operator can mend, with a message that holds no path or SQL. Prisma rewrites any
 * error that has a `code`, so the UserError travels as the cause of a plain one: see `findUserError`.
 */
export function storeFailure(message: string): Error {
  return new Error(message, { cause: new UserError('UNAVAILABLE', message) });
}
