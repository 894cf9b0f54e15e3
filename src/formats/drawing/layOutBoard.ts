import { forEachEdge, type Graph } from '../../graph/graph.js';
import type { Actor } from './actors.js';
import { drawEdges, type Line } from './drawEdges.js';
import { type Box, distance, type Size, step } from './geometry.js';
import type { Layout, Route } from './layout.js';
import type { Board } from './recognizeBoard.js';
import { element } from './svg.js';

const MIN_SQUARE = 70;
const ROOM_FOR_ARROWS = 30;
const CAPTION_OFFSET = 23;
const LIGHT_SQUARE = '#fbf9f4';
const DARK_SQUARE = '#ece6d8';
const FRAME = '#cfc6b0';

export function layOutBoard(
  graph: Graph,
  board: Board,
  actors: readonly Actor[],
  sizes: readonly Size[],
): Layout {
  const { piece, rows, columns } = board;
  const side = Math.max(MIN_SQUARE, ...sizes.map(({ width }) => width + ROOM_FOR_ARROWS));
  const boxes = new Array<Box>(graph.vertexCount);
  board.vertices.forEach((v, square) => {
    const [row, column] = [Math.floor(square / columns), square % columns];
    boxes[v] = { ...sizes[v], x: (column + 0.5) * side, y: (row + 0.5) * side };
  });
  const isFar = (from: Box, to: Box): boolean => distance(from, to) > 1.5 * side;

  // A long arrow to every square would be a tangle, so only those to private neighbours are whole.
  const route = (member: number, vertex: number): Route => {
    const [from, to] = [boxes[member], boxes[vertex]];
    if (piece === 'knight' || !isFar(from, to)) return { start: from };
    if (piece === 'torus') return { start: step(to, from, -0.6 * side) };
    if (actors[vertex].role === 'privateNeighbor')
      return { start: from, bend: 0.55 * side + 0.06 * distance(from, to) };
    const caption = { x: to.x, y: to.y + (from.y > to.y ? -CAPTION_OFFSET : CAPTION_OFFSET) };
    return { start: step(to, from, side / 2), caption };
  };
  const layout = { boxes, route, width: columns * side, height: rows * side };

  if (piece !== 'grid' && piece !== 'torus') {
    const note = `The edges are the ${piece}'s moves on the ${rows} × ${columns} board, and are not drawn.`;
    return { ...layout, note, backdrop: drawSquares(board, side) };
  }
  const lines: Line[] = [];
  const stub = (from: Box, awayFrom: Box): Line => ({ from, to: step(from, awayFrom, -side / 2) });
  forEachEdge(graph, (u, v) => {
    const [from, to] = [boxes[u], boxes[v]];
    lines.push(...(isFar(from, to) ? [stub(from, to), stub(to, from)] : [{ from, to }]));
  });
  const wrapping = piece === 'torus' ? ': edges that leave one side come back on the other' : '';
  return {
    ...layout,
    note: `The ${rows} × ${columns} ${piece}${wrapping}.`,
    backdrop: drawEdges(lines, graph.vertexCount),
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
