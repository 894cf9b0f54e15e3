import { UserError } from './userError.js';

/** How large a graph and its file may be. Readers check each before they allocate. */
export interface InputLimits {
  readonly maxVertices: number;
  readonly maxEdges: number;
  readonly maxLabelLength: number;
  readonly maxUnpackedBytes: number;
  readonly maxNesting: number;
}

export const defaultInputLimits: InputLimits = {
  maxVertices: 1_000_000,
  maxEdges: 5_000_000,
  maxLabelLength: 1_000,
  maxUnpackedBytes: 128 * 2 ** 20,
  maxNesting: 64,
};

/** `what` says what was counted, as in "The number of vertices". */
export function limitExceeded(limit: string, allowed: number, what: string, amount?: number): UserError {
  const found = amount === undefined ? '' : ` ${amount},`;
  return new UserError('LIMIT_EXCEEDED', `${what} is${found} above the limit ${limit} of ${allowed}.`, {
    limit,
  });
}

export function enforceLimit<Name extends string>(
  limits: Readonly<Record<NoInfer<Name>, number>>,
  limit: Name,
  what: string,
  amount: number,
): void {
  if (amount > limits[limit]) throw limitExceeded(limit, limits[limit], what, amount);
}
