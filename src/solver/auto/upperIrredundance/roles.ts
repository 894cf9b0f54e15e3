// What a vertex may still become, as bits. One with both roles may be its own private vertex.
export const MEMBER = 1;
export const PRIVATE = 2;
export const BOTH = MEMBER | PRIVATE;
export const UNDOMINATED = 4;
