import { forEachEdge, type Graph } from '../../graph/graph.js';
import { drawEdges, type Segment } from './drawEdges.js';
import { type Box, distance, type Size, step } from './geometry.js';
import type { Layout } from './layout.js';
import type { Board } from './recognizeBoard.js';
import { element } from './svg.js';

const MIN_SQUARE = 62;
const ROOM_FOR_ARROW = 24;
const LIGHT_SQUARE = '#fbf9f4';
const DARK_SQUARE = '#ece6d8';
const FRAME = '#cfc6b0';

export function layOutBoard(graph: Graph, board: Board, sizes: readonly Size[]): Layout {
  const { piece, rows, columns } = board;
  const side = Math.max(MIN_SQUARE, ...sizes.map(({ width }) => width + ROOM_FOR_ARROW));
  const boxes = new Array<Box>(graph.vertexCount);
  board.vertices.forEach((v, square) => {
    boxes[v] = {
      ...sizes[v],
      x: ((square % columns) + 0.5) * side,
      y: (Math.floor(square / columns) + 0.5) * side,
    };
  });
  const layout = { boxes, width: columns * side, height: rows * side };
  const passesOthers = (u: number, v: number): boolean => distance(boxes[u], boxes[v]) > 1.5 * side;
  const bendOf = (u: number, v: number): number =>
    piece !== 'knight' && passesOthers(u, v) ? 0.55 * side + 0.06 * distance(boxes[u], boxes[v]) : 0;

  if (piece !== 'grid' && piece !== 'torus') {
    const note = `${rows} × ${columns} board. The edges are the ${piece}'s moves, and are not drawn.`;
    return { ...layout, bendOf, note, backdrop: drawSquares(board, side) };
  }
  const segments: Segment[] = [];
  forEachEdge(graph, (u, v) => {
    const [from, to] = [boxes[u], boxes[v]];
    if (passesOthers(u, v)) segments.push([from, step(from, to, -side / 2)], [to, step(to, from, -side / 2)]);
    else segments.push([from, to]);
  });
  const wrapping = piece === 'torus' ? ' Edges that leave one side come back on the other.' : '';
  return {
    ...layout,
    note: `${rows} × ${columns} ${piece}.${wrapping}`,
    backdrop: drawEdges(segments, graph.vertexCount),
    // An arrow around the torus comes in from beyond the border.
    startOf: (u, v) => (passesOthers(u, v) ? step(boxes[v], boxes[u], -0.7 * side) : boxes[u]),
  };
}

function drawSquares({ rows, columns }: Board, side: number): string {
  const whole = { width: columns * side, height: rows * side };
  let dark = '';
  for (let row = 0; row < rows; row++) {
    for (let column = 1 - (row % 2); column < columns; column += 2) {
      dark += element('rect', { x: column * side, y: row * side, width: side, height: side });
    }
  }
  return [
    element('rect', { ...whole, fill: LIGHT_SQUARE }),
    element('g', { fill: DARK_SQUARE }, dark),
    element('rect', { ...whole, fill: 'none', stroke: FRAME, 'stroke-width': 1.5 }),
  ].join('');
}
