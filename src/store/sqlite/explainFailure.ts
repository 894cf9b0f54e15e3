import { StoreError } from '../storeError.js';

const BUSY = 5;

const DAMAGED = 'The database file is damaged, or is not an SQLite database. Restore it from a backup.';

/** By SQLite's primary result code. */
const explanations: Record<number, string> = {
  [BUSY]: 'The database is locked by another program. Try again when that has finished.',
  8: 'The database file is read-only.',
  10: 'The database could not be written or read. The disk may be full or failing.',
  11: DAMAGED,
  13: 'The disk that holds the database is full. Free some space and try again.',
  14: 'The database file cannot be opened. Check its folder and its permissions.',
  26: DAMAGED,
};

function resultCode(error: unknown): number {
  return ((error as { rawCode?: number }).rawCode ?? 0) & 0xff;
}

export function isBusy(error: unknown): boolean {
  return resultCode(error) === BUSY;
}

/** Turns a failure that an operator can mend into a StoreError, and leaves others as they are. */
export function explainFailure(error: unknown): unknown {
  const explanation = explanations[resultCode(error)];
  return explanation ? new StoreError(explanation) : error;
}
