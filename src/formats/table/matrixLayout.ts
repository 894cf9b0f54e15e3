import { isReal, parseReal } from '../text/numbers.js';
import { take } from '../text/lines.js';
import { fromCell } from './cells.js';
import { contentRows, type Delimiter, type Row } from './rows.js';

export interface MatrixLayout {
  readonly order: number;
  readonly columnLabels?: readonly string[];
  readonly hasRowLabels: boolean;
  readonly hasEmptyCorner?: boolean;
  /** The rows of numbers, from the first on each call. */
  rows(): Iterable<Row>;
}

/** NaN for what is no entry. Spreadsheets leave zeros blank, and write truth values as words. */
export function entryValue(cell: string): number {
  const value = parseReal(cell);
  if (!Number.isNaN(value)) return value;
  if (/^(?:false|-|)$/i.test(cell)) return 0;
  return /^true$/i.test(cell) ? 1 : NaN;
}

/** A header may spell a label in another letter case than its row does. */
export function folded(label: string): string {
  return label.normalize().toLowerCase();
}

const isEntry = (cell: string): boolean => !Number.isNaN(entryValue(cell));

/** Tells from the first two rows, or else from the matrix's shape, whether rows and columns have labels. */
export function matrixLayout(source: string, delimiter: Delimiter): MatrixLayout {
  const [top, below] = take(matrixRows(source, delimiter, 0), 2);
  const skipped = Number(below !== undefined && isTitle(top, below));
  const rowsFrom = (index: number) => () => matrixRows(source, delimiter, skipped + index);
  const [first = [], second = []] = take(rowsFrom(0)(), 2).map(({ cells }) => cells);
  const width = first.findLastIndex((cell) => cell !== '') + 1;
  const head = first.slice(0, width);
  const labelled = (columns: string[], hasRowLabels: boolean): MatrixLayout => ({
    order: columns.length,
    columnLabels: columns.map(fromCell),
    hasRowLabels,
    hasEmptyCorner: head[0] === '',
    rows: rowsFrom(1),
  });

  const isDistinct = (cells: string[]): boolean => new Set(cells).size === cells.length;
  const hasCorner =
    head[0] === '' ? !head.slice(1).includes('') : !isEntry(head[0] ?? '') && head[1] === second[0];
  if (hasCorner && isDistinct(head.slice(1))) return labelled(head.slice(1), true);
  if (second.length === first.length + 1 && head.includes(second[0]) && isDistinct(head)) {
    return labelled(head, true);
  }
  if (!head.slice(1).every(isEntry)) {
    return isEntry(second[0] ?? '') ? labelled(head, false) : labelled(head.slice(1), true);
  }
  if (!isEntry(head[0] ?? '') && !isReal(second[0] ?? '')) {
    return { order: first.length - 1, hasRowLabels: true, rows: rowsFrom(0) };
  }

  // Labels that are numbers show only in one row or column too many.
  if (width >= 3 && countsUp(head) && firstColumn(rowsFrom(0)(), width + 2).length === width + 1) {
    return labelled(head, false);
  }
  if (
    width >= 4 &&
    countsUp(firstColumn(rowsFrom(0)(), 3)) &&
    firstColumn(rowsFrom(0)(), width).length === width - 1
  ) {
    return { order: width - 1, hasRowLabels: true, rows: rowsFrom(0) };
  }
  const hasTrailingDelimiter = first.length === width + 1 && !head.includes('');
  return { order: hasTrailingDelimiter ? width : first.length, hasRowLabels: false, rows: rowsFrom(0) };
}

export function firstColumn(rows: Iterable<Row>, most: number): string[] {
  const column: string[] = [];
  for (const { cells } of rows) if (column.push(cells[0]) === most) break;
  return column;
}

function countsUp(cells: readonly string[]): boolean {
  return (
    cells.length >= 3 && cells.every((cell, at) => isReal(cell) && Number(cell) === Number(cells[0]) + at)
  );
}

/** A title, or the number of vertices, alone in its row. */
function isTitle({ cells: [title, ...rest] }: Row, below: Row): boolean {
  const isAlone = rest.every((cell) => cell === '') && below.cells.length > 1;
  return isAlone && (!isEntry(title) || (rest.length === 0 && Number(title) === below.cells.length));
}

/** A row may also be one run of digits, such as 0110. */
function* matrixRows(source: string, delimiter: Delimiter, firstIndex: number): Generator<Row, undefined> {
  let index = 0;
  let runLength: number | undefined;
  for (const row of contentRows(source, delimiter)) {
    const isRun = row.cells.length === 1 && /^[01]+$/.test(row.text) && row.text.length <= 2 ** 16;
    runLength ??= isRun && row.text[0] === '0' ? row.text.length : 0;
    if (index++ >= firstIndex) yield isRun && runLength > 0 ? { ...row, cells: [...row.text] } : row;
  }
}
