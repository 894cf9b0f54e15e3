import type { BipartiteDouble, Edge } from './bipartiteDouble.js';

// The eight rules of Sections 3.2 and 3.3, in the paper's order and with its letters. Each may assume that
// no earlier rule applies anywhere. Some largest independent set of edges agrees with one of its branches.

export interface Branch {
  readonly chosen: readonly Edge[];
  readonly dropped: readonly number[];
}

export interface Rule {
  appliesAt(h: BipartiteDouble, v: number): boolean;
  branches(h: BipartiteDouble, v: number): Branch[];
}

/** Rule 1. An isolated vertex is the end of no edge. */
const isolatedVertex: Rule = {
  appliesAt: (h, v) => h.degree[v] === 0,
  branches: (_, v) => [drop(v)],
};

/** Rule 2. An isolated edge is in every largest set. */
const isolatedEdge: Rule = {
  appliesAt: (h, v) => h.degree[v] === 1 && neighborOfDegree(h, v, 1) !== undefined,
  branches: (h, v) => [choose(v, h.neighbors(v)[0])],
};

/** Rule 3. If v has the one neighbour u, then uv can replace any other edge at u. */
const degreeOne: Rule = {
  appliesAt: (h, v) => h.degree[v] === 1,
  branches(h, v) {
    const [u] = h.neighbors(v);
    return [choose(u, v), drop(u, v)];
  },
};

/** Rule 4. Choosing an edge at a vertex of degree 8 or more removes enough to pay for trying each. */
const highDegree: Rule = {
  appliesAt: (h, v) => h.degree[v] >= 8,
  branches: chooseAnyEdgeOrDrop,
};

/** Rule 5. On a path u1, u, v, v1 whose inner vertices have degree 2, one of the three edges is chosen. */
const adjacentDegreeTwo: Rule = {
  appliesAt: (h, v) => h.degree[v] === 2 && neighborOfDegree(h, v, 2) !== undefined,
  branches(h, v) {
    const u = neighborOfDegree(h, v, 2)!;
    const [u1] = neighborsExcept(h, u, [v]);
    const [v1] = neighborsExcept(h, v, [u]);
    return [choose(u, u1), choose(u, v), choose(v, v1)];
  },
};

/** Rule 6. If only one of v's two neighbours u and w is used, its edge may as well go to v. */
const degreeTwo: Rule = {
  appliesAt: (h, v) => h.degree[v] === 2,
  branches(h, v) {
    const [u, w] = h.neighbors(v);
    return [choose(u, v), choose(v, w), drop(u, v, w), ...chooseEdgesAtBoth(h, u, w, [v])];
  },
};

/** Rule 7. The three cases of Lemma 3.2, for adjacent u and v of degree 3. */
const adjacentDegreeThree: Rule = {
  appliesAt: (h, v) => h.degree[v] === 3 && neighborOfDegree(h, v, 3) !== undefined,
  branches(h, v) {
    const u = neighborOfDegree(h, v, 3)!;
    const [u1, u2] = neighborsExcept(h, u, [v]);
    const [v1, v2] = neighborsExcept(h, v, [u]);
    return [
      ...[choose(u, v), choose(u, u1), choose(u, u2), choose(v, v1), choose(v, v2)],
      ...chooseEdgesAtBoth(h, u1, u2, [u]),
      ...chooseEdgesAtBoth(h, v1, v2, [u1, u2, u, v]),
    ];
  },
};

/** Rule 8. What remains has a vertex of degree 3 to 7 whose neighbours all have degree 4 or more. */
const remainingCase: Rule = {
  appliesAt: (h, v) => neighborOfDegree(h, v, 3) === undefined,
  branches: chooseAnyEdgeOrDrop,
};

export const branchingRules: readonly Rule[] = [
  isolatedVertex,
  isolatedEdge,
  degreeOne,
  highDegree,
  adjacentDegreeTwo,
  degreeTwo,
  adjacentDegreeThree,
  remainingCase,
];

function choose(u: number, v: number): Branch {
  return { chosen: [[u, v]], dropped: [] };
}

function drop(...dropped: number[]): Branch {
  return { chosen: [], dropped };
}

function chooseAnyEdgeOrDrop(h: BipartiteDouble, v: number): Branch[] {
  return [...h.neighbors(v).map((u) => choose(v, u)), drop(v)];
}

/** Edges at two vertices of one side are independent exactly when neither goes to a common neighbour. */
function chooseEdgesAtBoth(h: BipartiteDouble, u: number, w: number, dropped: number[]): Branch[] {
  const endsAtU = neighborsExcept(h, u, [...dropped, ...h.neighbors(w)]);
  const endsAtW = neighborsExcept(h, w, [...dropped, ...h.neighbors(u)]);
  return endsAtU.flatMap((x) =>
    endsAtW.map((y): Branch => ({
      chosen: [
        [u, x],
        [w, y],
      ],
      dropped,
    })),
  );
}

function neighborOfDegree(h: BipartiteDouble, v: number, degree: number): number | undefined {
  return h.neighbors(v).find((u) => h.degree[u] === degree);
}

function neighborsExcept(h: BipartiteDouble, v: number, excluded: number[]): number[] {
  return h.neighbors(v).filter((u) => !excluded.includes(u));
}
