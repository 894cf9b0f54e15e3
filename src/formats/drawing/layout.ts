import type { Box, Point, Size } from './geometry.js';

/** The way of an arrow from a member to a vertex. */
export interface Route {
  readonly start: Point;
  readonly bend?: number;
  /** Where to write the member's label, if the arrow does not reach back to it. */
  readonly caption?: Point;
}

/** Where the vertices and arrows go, and what lies under them. */
export interface Layout extends Size {
  readonly boxes: readonly Box[];
  /** SVG of the edges or the board. */
  readonly backdrop: string;
  /** What the reader must know of the backdrop. */
  readonly note?: string;
  route(member: number, vertex: number): Route;
}
