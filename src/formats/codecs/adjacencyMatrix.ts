import { neighbors } from '../../graph/graph.js';
import { enforceLimit, type InputLimits } from '../../graph/inputLimits.js';
import type { LabelledGraph } from '../../graph/labelledGraph.js';
import { badInput, quote } from '../../graph/userError.js';
import { Fit, type Format } from '../format.js';
import { GraphBuilder } from '../graphBuilder.js';
import { fromCell, toCell } from '../table/cells.js';
import { detectDelimiter } from '../table/detectDelimiter.js';
import { entryValue, folded, matrixLayout, type MatrixLayout } from '../table/matrixLayout.js';
import type { Row } from '../table/rows.js';
import { sniffMatrix } from '../table/sniffMatrix.js';
import { checkExportSize } from '../text/checkExportSize.js';
import { joinLines, lastLine } from '../text/lines.js';
import { openingOf } from '../text/opening.js';
import { counted, unexpected } from '../text/wording.js';

const EMPTY_MATRIX = '# adjacency matrix without vertices';

export const adjacencyMatrix: Format = {
  extensions: ['adj', 'adjmat', 'mat', 'matrix'],
  sniff: (opening) =>
    opening.comments[0] === EMPTY_MATRIX && opening.lines.length === 0 ? Fit.certain : sniffMatrix(opening),
  read,
  write,
};

function read(source: string, limits: InputLimits): LabelledGraph {
  const layout = matrixLayout(source, detectDelimiter(openingOf(source).lines));
  const { order, columnLabels, hasRowLabels } = layout;
  enforceLimit(limits, 'maxVertices', 'The number of vertices', order);
  const builder = new GraphBuilder(limits);
  builder.listsEdgesTwice = true;
  if (!columnLabels && !hasRowLabels) builder.numberVertices(order, 0);
  for (const label of columnLabels ?? []) builder.declareVertex(label);

  const vertexOfRow = rowPlacer(layout, builder);
  let index = 0;
  for (const row of layout.rows()) {
    if (index === order) throw unexpected(`the end after ${counted(order, 'row')}`, row.text, row.line);
    const entries = hasRowLabels ? row.cells.slice(1) : row.cells;
    if (entries.length < order || entries.slice(order).some((cell) => cell !== '')) {
      throw badInput(
        `Expected ${counted(order, 'entry', 'entries')}, but found ${entries.length}.`,
        row.line,
      );
    }
    const u = vertexOfRow(row, index++);
    for (let v = 0; v < order; v++) {
      const value = entryValue(entries[v]);
      if (Number.isNaN(value)) throw unexpected('a number', entries[v], row.line);
      if (value !== 0) builder.addEdge(u, v);
      builder.hasWeights ||= value !== 0 && value !== 1;
    }
  }
  if (index < order) {
    throw badInput(`Expected ${counted(order, 'row')}, but found ${index}.`, lastLine(source));
  }
  return builder.build();
}

/** Rows go by their labels, in any order, unless they are merely numbered under named columns. */
function rowPlacer(
  { columnLabels, hasRowLabels }: MatrixLayout,
  builder: GraphBuilder,
): (row: Row, index: number) => number {
  if (!hasRowLabels) return (_, index) => index;
  if (!columnLabels) return ({ cells, line }) => builder.declareVertex(fromCell(cells[0]), line);
  const placed = new Set<number>();
  let firstNumber = NaN;
  return ({ cells, line }, index) => {
    const label = fromCell(cells[0]);
    if (index === 0 && !builder.hasVertex(label) && /^[01]$/.test(label)) firstNumber = Number(label);
    if (label === String(firstNumber + index)) return index;
    const isInPlace = folded(label) === folded(columnLabels[index]);
    if (firstNumber >= 0 || !(isInPlace || builder.hasVertex(label))) {
      throw unexpected('the label of a column', label, line);
    }
    const vertex = builder.hasVertex(label) ? builder.vertex(label) : index;
    if (placed.has(vertex)) throw badInput(`The row ${quote(label)} is listed twice.`, line);
    placed.add(vertex);
    builder.attributes.set(vertex, 'label', label);
    return vertex;
  };
}

/** Bare numbers if the labels are 0, 1, 2 and so on, and that cannot pass for an edge list; otherwise CSV. */
function write({ graph, labels }: LabelledGraph): string {
  if (labels.length === 0) return joinLines([EMPTY_MATRIX]);
  checkExportSize('ADJACENCY_MATRIX', 2 * labels.length ** 2);
  const isBare = labels.length >= 3 && labels.every((label, vertex) => label === String(vertex));
  const rows = labels.map((label, v) => {
    const entries = new Uint8Array(labels.length);
    for (const u of neighbors(graph, v)) entries[u] = 1;
    return isBare ? entries.join(' ') : `${toCell(label)},${entries.join(',')}`;
  });
  return joinLines(isBare ? rows : [`,${labels.map(toCell).join(',')}`, ...rows]);
}
