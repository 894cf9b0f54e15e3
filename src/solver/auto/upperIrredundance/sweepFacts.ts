// What the earlier steps of a sweep can have done to a vertex. Each fact can only lower the rest's optimum.

/** It is next to a private vertex, so it cannot be a member. */
export const LOST_MEMBER = 0;
/** It is dominated, so it cannot be a private vertex. */
export const LOST_PRIVATE = 1;
/** It is not dominated yet, and must be. */
export const UNSERVED = 2;

export const factOf = (vertex: number, kind: number): number => (vertex << 2) | kind;
export const vertexOf = (fact: number): number => fact >> 2;
export const kindOf = (fact: number): number => fact & 3;
