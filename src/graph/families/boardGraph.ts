import type { Blueprint } from './blueprint.js';

const { abs, floor } = Math;

/** Rows down and columns to the right. The opposite move is implied. */
type Move = readonly [number, number];

export interface Piece {
  readonly moves: readonly Move[];
  /** Whether it may repeat a move any number of times. */
  readonly slides?: boolean;
  /** Whether it comes back in on the far side of the board. */
  readonly wraps?: boolean;
}

// prettier-ignore
const STRAIGHT: Move[] = [[0, 1], [1, 0]];
// prettier-ignore
const DIAGONAL: Move[] = [[1, 1], [1, -1]];
// prettier-ignore
const LEAPS: Move[] = [[1, 2], [1, -2], [2, 1], [2, -1]];

export const pieces = {
  grid: { moves: STRAIGHT },
  torus: { moves: STRAIGHT, wraps: true },
  queen: { moves: [...STRAIGHT, ...DIAGONAL], slides: true },
  king: { moves: [...STRAIGHT, ...DIAGONAL] },
  rook: { moves: STRAIGHT, slides: true },
  bishop: { moves: DIAGONAL, slides: true },
  knight: { moves: LEAPS },
} satisfies Record<string, Piece>;

/** The squares of a board, row by row, adjacent where the piece moves from one to the other. */
export function boardGraph({ moves, slides, wraps }: Piece, rows: number, columns = rows): Blueprint {
  const vertexCount = rows * columns;
  const reaches = (): Move[] =>
    moves.flatMap(([down, right]) => {
      const reached: Move[] = [];
      for (let k = 1; k * down < rows && k * abs(right) < columns && (slides || k === 1); k++) {
        reached.push([k * down, k * right]);
      }
      return reached;
    });
  const usesOf = ([down, right]: Move): number =>
    wraps ? vertexCount : (rows - down) * (columns - abs(right));

  return {
    vertexCount,
    edgeCount: () => reaches().reduce((sum, move) => sum + usesOf(move), 0),
    connect(addEdge) {
      for (const [down, right] of reaches()) {
        for (let v = 0; v < vertexCount; v++) {
          const row = floor(v / columns) + down;
          const column = (v % columns) + right;
          const isInside = row < rows && column >= 0 && column < columns;
          if (isInside || wraps) addEdge(v, (row % rows) * columns + (column % columns));
        }
      }
    },
    labels: () =>
      Array.from({ length: vertexCount }, (_, v) => `${columnName(v % columns)}${floor(v / columns) + 1}`),
  };
}

/** a to z, then aa, ab and so on. */
function columnName(column: number): string {
  const letter = String.fromCharCode(97 + (column % 26));
  return column < 26 ? letter : columnName(floor(column / 26) - 1) + letter;
}
