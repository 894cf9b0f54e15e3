import type { Box, Point, Size } from './geometry.js';

/** Where the vertices go, and what lies under them. */
export interface Layout extends Size {
  readonly boxes: readonly Box[];
  /** SVG of the edges or the board. */
  readonly backdrop: string;
  /** What the reader must know of the backdrop. */
  readonly note?: string;
  /** How far an arrow must curve to pass the vertices between its ends. */
  bendOf?(from: number, to: number): number;
  /** Where an arrow starts, if not at its member. */
  startOf?(from: number, to: number): Point;
}
