import { type Graph, neighbors } from '../../../../graph/graph.js';

/**
 * The ways in which a member can be the victim of undominated vertices. A role is two lists: one includes
 * the member's private vertices, and the other the undominated vertices whose victim it is.
 */
export interface VictimRoles {
  /** The roles of v are the pairs of lists from number firstList[v] up to firstList[v + 1]. */
  readonly firstList: Int32Array;
  readonly listStart: Int32Array;
  readonly vertices: Int32Array;
}

export function victimRoles(graph: Graph): VictimRoles {
  const firstList = [0];
  const listStart = [0];
  const vertices: number[] = [];
  for (let member = 0; member < graph.vertexCount; member++) {
    for (const list of rolesOf(graph, member).flat()) listStart.push(vertices.push(...list));
    firstList.push(listStart.length - 1);
  }
  return {
    firstList: Int32Array.from(firstList),
    listStart: Int32Array.from(listStart),
    vertices: Int32Array.from(vertices),
  };
}

/** Those vertices lie at distance 2, next to each private vertex: so next to the only one, or to any two. */
function rolesOf(graph: Graph, member: number): [privates: number[], undominated: number[]][] {
  const near = [...neighbors(graph, member)];
  const beyond = near.map((v) => [...neighbors(graph, v)].filter((u) => u !== member && !near.includes(u)));
  const roles = new Map<string, [number[], number[]]>();
  for (let i = 0; i < near.length; i++) {
    for (let j = 0; j <= i; j++) {
      const undominated = beyond[i].filter((u) => beyond[j].includes(u));
      if (undominated.length === 0) continue;
      const privates =
        i === j ? [near[i]] : near.filter((_, k) => undominated.some((u) => beyond[k].includes(u)));
      roles.set(`${privates} ${undominated}`, [privates, undominated]);
    }
  }
  return [...roles.values()];
}
