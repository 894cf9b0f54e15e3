import { quote, UserError } from '../graph/userError.js';

export type IdKind = 'graph' | 'run' | 'sweep';

const LARGEST_ID = 2 ** 31 - 1;

/** Ids say their kind, so that a run's id is never taken for a graph's. */
export function formatId(kind: IdKind, id: number): string {
  return `${kind}_${id}`;
}

/** Text that is no id of this kind gives 0, which no row has. */
export function parseId(kind: IdKind, text: string): number {
  const [, found, digits] = /^([a-z]+)_([1-9]\d{0,9})$/.exec(text) ?? [];
  return found === kind && Number(digits) <= LARGEST_ID ? Number(digits) : 0;
}

export function notFound(kind: IdKind | 'solution', id: string): UserError {
  return new UserError('NOT_FOUND', `There is no ${kind} with the id ${quote(id)}.`);
}

/** Waits for a row that must exist. */
export async function required<Row>(
  kind: IdKind,
  id: string | number,
  row: Promise<Row | undefined>,
): Promise<Row> {
  const found = await row;
  if (found === undefined) throw notFound(kind, typeof id === 'number' ? formatId(kind, id) : id);
  return found;
}
