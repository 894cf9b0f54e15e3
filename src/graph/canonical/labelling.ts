/**
 * Pairs of vertices, flat: u0, v0, u1, v1 and so on. Either one automorphism, as each moved vertex
 * and its image, or (see `Effort.needsGenerators`) pairs that span the orbits of a group of them.
 */
export type Symmetry = number[];

export interface Labelling {
  /** The vertex at each position. It is canonical unless the search gave up. */
  readonly order: Int32Array;
  /** True symmetries, even if the search gave up. */
  readonly symmetries: Symmetry[];
}

/** The automorphism that takes from[i] to to[i]. */
export function symmetryBetween(from: ArrayLike<number>, to: ArrayLike<number>): Symmetry {
  const pairs: Symmetry = [];
  for (let i = 0; i < from.length; i++) if (from[i] !== to[i]) pairs.push(from[i], to[i]);
  return pairs;
}
