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
    if (!named || isSentence(header, rows[index + 1]) || continuesEdges(header, rows.slice(0, index))) {
      continue;
    }
    const shift = Number(hasRowNames(header, rows[index + 1]));
    const warning = index > 0 ? `Skipped the title above the header on line ${header.line}.` : undefined;
    return { source: named.source + shift, target: named.target + shift, header, warning };
  }
  if (rows.length === 0) return { source: 0, target: 1 };

  // An empty margin, or the empty cell above an index column, as R and pandas write it.
  const margin = rows[0].cells.findIndex((cell) => cell !== '');
  const source = rows[0].cells.length >= margin + 2 ? margin : 0;
  const hasIndex = source === 1 && rows.length > 1 && rows.slice(1).every(({ cells }) => cells[0] !== '');
  if (!hasIndex && !(mayGuess && standsOut(rows, source))) return { source, target: source + 1 };
  const [header, next] = rows;
  const shift = Number(hasRowNames(header, next));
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

/** In a graph of words, "from to" is one edge among others. */
function continuesEdges({ cells }: Row, above: readonly Row[]): boolean {
  const alike = above.filter((row) => row.cells.length === cells.length && !row.cells.includes(''));
  return alike.length > 2 || alike.some((row) => row.cells.some((cell) => cells.includes(cell)));
}

/** R's write.table numbers the rows, and gives that column no heading. */
function hasRowNames(header: Row, next: Row | undefined): boolean {
  return next?.cells.length === header.cells.length + 1 && next.text.startsWith('"1"');
}

/** Whether the first row is words above numbers, or a common pair of headings. */
function standsOut([first, ...rest]: readonly Row[], source: number): boolean {
  const endsOf = ({ cells }: Row): string[] => cells.slice(source, source + 2);
  const recurs = rest.some((row) => endsOf(row).some((cell) => endsOf(first).includes(cell)));
  if (rest.length === 0 || recurs || endsOf(first).some(isReal)) return false;
  if (rest.length >= 2 && rest.every((row) => endsOf(row).every(isWhole))) return true;
  const headsNumbers = first.cells.some(
    (cell, column) =>
      column > source + 1 && /^\p{L}/u.test(cell) && rest.every(({ cells }) => isReal(cells[column] ?? '')),
  );
  const common = commonHeader.exec(endsOf(first).map(simplify).join(' '));
  const stem = common?.[1];
  const isSeries = stem !== undefined && rest.some((row) => simplify(endsOf(row)[0] ?? '').startsWith(stem));
  return headsNumbers || (common !== null && !isSeries);
}
