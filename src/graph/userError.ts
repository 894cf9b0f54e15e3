export type ErrorCode = 'BAD_USER_INPUT' | 'NOT_FOUND' | 'LIMIT_EXCEEDED' | 'UNAUTHENTICATED' | 'UNAVAILABLE';

/** An error whose message is written for the user, and is safe to send to any client. */
export class UserError extends Error {
  override readonly name = 'UserError';

  constructor(
    readonly code: ErrorCode,
    message: string,
    /** The line of a file, or the name of a limit. */
    readonly details: { line?: number; limit?: string } = {},
  ) {
    super(message);
  }
}

/** The error itself if it is for users, or else the first of its causes that is. */
export function findUserError(error: unknown): UserError | undefined {
  if (error instanceof UserError) return error;
  return error instanceof Error ? findUserError(error.cause) : undefined;
}

export function badInput(message: string, line?: number): UserError {
  return line === undefined
    ? new UserError('BAD_USER_INPUT', message)
    : new UserError('BAD_USER_INPUT', `Line ${line}: ${message}`, { line });
}

/** Users' text as it appears in a message: escaped, and cut short. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
}
