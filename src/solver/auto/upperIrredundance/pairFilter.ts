/**
 * Whether a member may have this vertex of its N[v] as its private vertex. For IR, the answer must be the same
 * either way round. For Gamma, only the vertices that may be their own private vertex are checked for domination.
 */
export type PairFilter = (member: number, target: number) => boolean;
