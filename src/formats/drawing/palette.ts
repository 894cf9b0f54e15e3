import type { Actor } from './actors.js';
import { distance, type Point } from './geometry.js';

export interface Color {
  /** Dark enough for white text. */
  readonly strong: string;
  readonly tint: string;
}

export const INK = '#1f2937';
export const MUTED_INK = '#4b5563';
export const EDGE_COLOR = '#94a3b8';
export const NEUTRAL: Color = { strong: '#475569', tint: '#e8ecf1' };

const COLORS: readonly Color[] = [
  { strong: '#1d63c4', tint: '#dbe9fc' },
  { strong: '#c2500f', tint: '#fde5d2' },
  { strong: '#0b7f62', tint: '#d2f2e6' },
  { strong: '#b52a6f', tint: '#fbdfec' },
  { strong: '#6b46c1', tint: '#e9e1fb' },
  { strong: '#8f6c00', tint: '#faefc3' },
  { strong: '#0e7490', tint: '#d3f0f7' },
  { strong: '#55771a', tint: '#e5f2cb' },
];

/** Each vertex's colour. A member takes the one whose nearest use is farthest away. */
export function chooseColors(actors: readonly Actor[], places: readonly Point[]): Color[] {
  const usedAt = COLORS.map((): Point[] => []);
  const colorOf = new Map<number, Color>();
  actors.forEach(({ owner }, v) => {
    if (owner !== v) return;
    const gaps = usedAt.map((uses) => Math.min(...uses.map((use) => distance(use, places[v]))));
    const choice = gaps.indexOf(Math.max(...gaps));
    usedAt[choice].push(places[v]);
    colorOf.set(v, COLORS[choice]);
  });
  return actors.map(({ owner }) => colorOf.get(owner) ?? NEUTRAL);
}
