import type { Graph } from '../../../graph/graph.js';
import { BOTH } from './roles.js';

/**
 * The matching bound, during a search. Of the live vertices, a pair of neighbours uses two. A member that is
 * its own private vertex uses one, and wastes its neighbours. So if all but `surplus` of the vertices with both
 * roles can own a different live neighbour, at most (live + surplus) / 2 more members fit.
 * The matching is kept from node to node, and only repaired.
 */
export class SurplusBound {
  private readonly owned: Int32Array;
  private readonly ownerOf: Int32Array;
  private readonly visits: Float64Array;
  private visit = 0;

  constructor(private readonly graph: Graph) {
    this.owned = new Int32Array(graph.vertexCount);
    this.ownerOf = new Int32Array(graph.vertexCount).fill(-1);
    this.visits = new Float64Array(graph.vertexCount);
  }

  allows(roles: Uint8Array, live: Int32Array, liveCount: number, wanted: number): boolean {
    const { owned, ownerOf } = this;
    let missing = 2 * wanted - liveCount;
    this.visit++;
    for (let index = 0; missing > 0 && index < liveCount; index++) {
      const v = live[index];
      if ((roles[v] & BOTH) !== BOTH || (ownerOf[owned[v]] === v && roles[owned[v]] & BOTH)) continue;
      // What a failed search has visited leads nowhere until the matching changes.
      if (this.augment(roles, v)) this.visit++;
      else missing--;
    }
    return missing <= 0;
  }

  private augment(roles: Uint8Array, v: number): boolean {
    const { owned, ownerOf, visits, visit } = this;
    const { offsets, adjacency } = this.graph;
    for (let at = offsets[v]; at < offsets[v + 1]; at++) {
      const u = adjacency[at];
      if (!(roles[u] & BOTH)) continue;
      const owner = ownerOf[u];
      if (owner < 0 || owned[owner] !== u || (roles[owner] & BOTH) !== BOTH) return this.give(u, v);
    }
    for (let at = offsets[v]; at < offsets[v + 1]; at++) {
      const u = adjacency[at];
      if (!(roles[u] & BOTH) || visits[u] === visit) continue;
      visits[u] = visit;
      if (this.augment(roles, ownerOf[u])) return this.give(u, v);
    }
    return false;
  }

  private give(u: number, owner: number): true {
    this.owned[owner] = u;
    this.ownerOf[u] = owner;
    return true;
  }
}
