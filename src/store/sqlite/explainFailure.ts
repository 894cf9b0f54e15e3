import { storeFailure } from '../storeFailure.js';

const BUSY = 5;

export const CANNOT_OPEN = 'The database file cannot be opened. Check its folder and its permissions.';
const DAMAGED = 'The database file is damaged, or is not an SQLite database. Restore it from a backup.';

/** By SQLite's primary result code. */
const explanations: Record<number, string> = {
  [BUSY]: 'The database is locked by another program. Try again when that has finished.',
  8: 'The database file is read-only.',
  10: 'The database could not be written or read. The disk may be full or failing.',
  11: DAMAGED,
  13: 'The disk that holds the database is full. Free some space and try again.',
  14: CANNOT_OPEN,
  26: DAMAGED,
};

/** From libSQL's own error, or from the one in which Prisma's adapter wraps it. */
function resultCode(error: unknown): number {
  const { rawCode, cause } = error as { rawCode?: number; cause?: { originalCode?: string } };
  return (rawCode ?? Number(cause?.originalCode)) & 0xff;
}

export function isBusy(error: unknown): boolean {
  return resultCode(error) === BUSY;
}

/** Explains a failure that an operator can mend, and leaves others as they are. */
export function explainFailure(error: unknown): unknown {
  const explanation = explanations[resultCode(error)];
  return explanation ? storeFailure(explanation) : error;
}
