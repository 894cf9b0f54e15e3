import type { Instance } from '../../../problems/problem.js';

// The marks of a kernel's vertices.
/** It needs no dominator: it has one, or it gets one whenever the others do. */
export const SETTLED = 1;
/** It may not be a member. */
export const BARRED = 2;

/** The list of v is items[starts[v]] to items[starts[v + 1] - 1]. */
export interface Lists {
  readonly starts: Int32Array;
  readonly items: Int32Array;
}

/**
 * Domination as set cover: choose the fewest candidates, no two in conflict, that meet every demand.
 * Both keep their numbers as vertices, and a vertex can be both.
 */
export interface Cover {
  readonly vertexCount: number;
  readonly candidates: Int32Array;
  readonly demands: Int32Array;
  readonly candidatesOf: Lists;
  readonly demandsOf: Lists;
  /** Empty unless the members must be independent. */
  readonly conflictsOf: Lists;
}

export function coverOf({ graph, marks: given }: Instance, independent: boolean): Cover {
  const { vertexCount, offsets, adjacency } = graph;
  const marks = given ?? new Uint8Array(vertexCount);

  function lists(ownerLacks: number, itemLacks: number): Lists {
    const starts = new Int32Array(vertexCount + 1);
    const items = new Int32Array(vertexCount + adjacency.length);
    for (let v = 0, end = 0; v < vertexCount; starts[++v] = end) {
      if (marks[v] & ownerLacks) continue;
      // A vertex dominates itself, but is not in conflict with itself.
      if (ownerLacks !== itemLacks && !(marks[v] & itemLacks)) items[end++] = v;
      for (let at = offsets[v]; at < offsets[v + 1]; at++) {
        if (!(marks[adjacency[at]] & itemLacks)) items[end++] = adjacency[at];
      }
    }
    return { starts, items: items.subarray(0, starts[vertexCount]) };
  }
  function lacking(mark: number): Int32Array {
    const vertices = new Int32Array(vertexCount);
    let count = 0;
    for (let v = 0; v < vertexCount; v++) if (!(marks[v] & mark)) vertices[count++] = v;
    return vertices.subarray(0, count);
  }

  return {
    vertexCount,
    candidates: lacking(BARRED),
    demands: lacking(SETTLED),
    candidatesOf: lists(SETTLED, BARRED),
    demandsOf: lists(BARRED, SETTLED),
    conflictsOf: independent
      ? lists(BARRED, BARRED)
      : { starts: new Int32Array(vertexCount + 1), items: new Int32Array(0) },
  };
}

export function lengthOf({ starts }: Lists, v: number): number {
  return starts[v + 1] - starts[v];
}

/** Allocates a view: hot loops walk `starts` instead. */
export function listOf({ starts, items }: Lists, v: number): Int32Array {
  return items.subarray(starts[v], starts[v + 1]);
}
