import { isReal, isWhole } from '../text/numbers.js';
import type { Row } from './rows.js';

/** Where an edge list's data stands. */
export interface EdgeColumns {
  readonly source: number;
  readonly target: number;
  readonly header?: Row;
  /** What the user should know if the header is not certain. */
  readonly warning?: string;
}

const sourceName = /^(?:source|src|from)(?:node|vertex|bus)?(?:id|name|label)?$/;
const targetName = /^(?:target|tgt|dst|dest|destination|to)(?:node|vertex|bus)?(?:id|name|label)?$/;

/** Pairs that are often a header, but may be an edge. */
const commonHeader =
  /^(?:([a-z]+)[1a] \1[2b]|origin destination|start end|parent child|tail head|head tail)$/;

const simplify = (cell: string): string => cell.toLowerCase().replace(/[\s_.:#-]/g, '');

/** The columns that a header such as "Source,Target" names. */
export function namedColumns(cells: readonly string[]): { source: number; target: number } | undefined {
  const names = cells.slice(0, 200).map(simplify);
  const find = (name: RegExp, exact: string): number =>
    names.includes(exact) ? names.indexOf(exact) : names.findIndex((other) => name.test(other));
  const source = find(sourceName, 'source');
  const target = find(targetName, 'target');
  return source >= 0 && target >= 0 ? { source, target } : undefined;
}

/** Looks for a header in the first rows. With `mayGuess`, it also takes one that only stands out from them. */
export function edgeColumns(rows: readonly Row[], mayGuess: boolean): EdgeColumns {
  for (const [index, header] of rows.entries()) {
    if (header.cells.length >= 2 && header.cells.every(isReal)) break;
    const named = namedColumns(header.cells);
    if (!named || isSentence(header, rows[index + 1])) continue;
    const shift = Number(hasRowNames(header, rows[index + 1]));
    const warning = index > 0 ? `Skipped the title above the header on line ${header.line}.` : undefined;
    return { source: named.source + shift, target: named.target + shift, header, warning };
  }
  if (rows.length === 0) return { source: 0, target: 1 };

  // The empty cell above an index column, as R and pandas write it, or an empty margin.
  const margin = rows[0].cells.findIndex((cell) => cell !== '');
  const source = rows[0].cells.length >= margin + 2 ? margin : 0;
  const headerIndex = mayGuess ? guessHeader(rows, source) : -1;
  if (headerIndex < 0) return { source, target: source + 1 };
  const header = rows[headerIndex];
  const shift = Number(hasRowNames(header, rows[headerIndex + 1]));
  const warning = `Took line ${header.line} for a header. If it is an edge, put "source,target" above it.`;
  return { source: source + shift, target: source + shift + 1, header, warning };
}

/** A title such as "Links from town to town", which has more words than the next row has cells. */
function isSentence({ cells, text }: Row, next: Row | undefined): boolean {
  return (
    next !== undefined &&
    !/[,;\t|]/.test(text) &&
    cells.length > next.cells.length &&
    !namedColumns(cells.slice(0, 2))
  );
}

/** R's write.table numbers the rows, and gives that column no heading. */
function hasRowNames(header: Row, next: Row | undefined): boolean {
  return next?.cells.length === header.cells.length + 1 && next.text.startsWith('"1"');
}

/** The index of a row of words above rows of numbers, or of a common pair of headings; otherwise -1. */
function guessHeader(rows: readonly Row[], source: number): number {
  const endsOf = ({ cells }: Row): string[] => cells.slice(source, source + 2);
  const firstNumbered = rows.findIndex((row) => endsOf(row).some(isWhole));
  const body = rows.slice(firstNumbered);
  if (firstNumbered === 1 && body.length >= 2 && body.every((row) => endsOf(row).every(isWhole))) return 0;

  const [first, ...rest] = rows;
  const recurs = rest.some((row) => endsOf(row).some((cell) => endsOf(first).includes(cell)));
  if (rest.length === 0 || recurs || endsOf(first).some(isReal)) return -1;
  const headsNumbers = first.cells.some(
    (cell, column) =>
      column > source + 1 && /^\p{L}/u.test(cell) && rest.every(({ cells }) => isReal(cells[column] ?? '')),
  );
  const common = commonHeader.exec(endsOf(first).map(simplify).join(' '));
  const stem = common?.[1];
  const isSeries = stem !== undefined && rest.some((row) => simplify(endsOf(row)[0] ?? '').startsWith(stem));
  return headsNumbers || (common && !isSeries) ? 0 : -1;
}
