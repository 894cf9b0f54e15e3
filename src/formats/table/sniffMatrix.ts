import { Fit } from '../format.js';
import { take } from '../text/lines.js';
import type { Opening } from '../text/opening.js';
import { fromCell } from './cells.js';
import { detectDelimiter } from './detectDelimiter.js';
import { namedColumns } from './edgeColumns.js';
import { entryValue, firstColumn, folded, matrixLayout, type MatrixLayout } from './matrixLayout.js';
import type { Row } from './rows.js';

const isBit = (value: number): boolean => value === 0 || value === 1;

function share<Item>(items: readonly Item[], test: (item: Item) => boolean): number {
  return items.filter(test).length / items.length;
}

/**
 * A table of numbers is also an edge list with extra columns, so its shape is not enough. A damaged matrix
 * must still be told, or its first two columns would pass for a graph.
 */
export function sniffMatrix({ text, lines }: Opening): Fit {
  const layout = matrixLayout(text, detectDelimiter(lines));
  const { order, columnLabels, hasRowLabels, hasEmptyCorner } = layout;
  const rows = take(layout.rows(), 12);
  const corner = rows.map(({ cells }) => cells.slice(Number(hasRowLabels), 100).map(entryValue));
  if (rows.length === 0) {
    return hasEmptyCorner && order >= 3 && !namedColumns(columnLabels ?? []) ? Fit.likely : Fit.none;
  }
  if (share(corner.flat(), Number.isNaN) > 1 / 4) return Fit.none;

  const hasZeroDiagonal = corner.every((row, u) => row[u] === 0);
  const isLabelledPair = rows.length === 2 && hasZeroDiagonal;
  if (rowsMatchColumns(layout, rows) && (order >= 3 || hasEmptyCorner || isLabelledPair)) return Fit.likely;
  if (namedColumns(columnLabels ?? []) || (order === 1 && hasRowLabels)) return Fit.none;

  const isBinary = corner.flat().every(isBit);
  const isSymmetric = corner.every((row, u) => corner.every((other, v) => row[v] === other[u]));
  const isTypical = isBinary || (hasZeroDiagonal && isSymmetric);
  const wouldBeOneEdge =
    share(
      corner.flatMap((row) => row.slice(0, 2)),
      isBit,
    ) > 0.8;
  if (order >= 3 && rows.length >= 2 && (isBinary || (order >= 4 && isTypical))) return Fit.likely;
  if (order >= 4 && rows.length >= 4 && wouldBeOneEdge) return Fit.likely;
  if (order >= 5 && rows.length >= 3 && hasZeroDiagonal) return Fit.likely;

  const isSquare =
    rows.every(({ cells }) => cells.length >= order) &&
    firstColumn(layout.rows(), order + 1).length === order;
  if (!isSquare) return Fit.none;
  if (order >= 6 || (order >= 3 && isTypical)) return Fit.likely;
  if (corner.flat().some(Number.isNaN)) return Fit.none;
  return order >= 4 || isTypical || (order === 3 && hasZeroDiagonal) ? Fit.possible : Fit.none;
}

function rowsMatchColumns({ columnLabels = [], hasRowLabels }: MatrixLayout, rows: readonly Row[]): boolean {
  const columns = new Set(columnLabels.map(folded));
  return hasRowLabels && share(rows, ({ cells }) => columns.has(folded(fromCell(cells[0])))) >= 3 / 4;
}
