import type { Instance } from '../../../problems/problem.js';
import { type Decisions, applyRules } from './applyRules.js';

/** List v is items[offsets[v]] to items[offsets[v + 1] - 1]. */
export interface Lists {
  readonly offsets: Int32Array;
  readonly items: Int32Array;
}

/**
 * What the rules leave of an instance, on the same vertices. A solution holds the forced vertices, and
 * serves each needy vertex that it does not hold. Some such set is optimal for the instance.
 */
export interface Network extends Decisions {
  readonly vertexCount: number;
  /** The needy neighbours that each vertex can serve. */
  readonly clients: Lists;
  /** The neighbours that can serve each needy vertex. */
  readonly servers: Lists;
  readonly forcedVertices: readonly number[];
  readonly needyVertices: readonly number[];
  /** The vertices left to decide. They include the needy ones. */
  readonly candidates: readonly number[];
}

const networks = new WeakMap<Instance, Network>();

/** Built once for each instance, since every engine asks for it. */
export function networkOf(instance: Instance): Network {
  const network = networks.get(instance) ?? createNetwork(instance, applyRules(instance));
  networks.set(instance, network);
  return network;
}

/** Whether v has more clients than it can serve. */
export function isLimited({ capacity, clients }: Network, v: number): boolean {
  return capacity[v] < clients.offsets[v + 1] - clients.offsets[v];
}

function createNetwork({ graph }: Instance, decisions: Decisions): Network {
  const { vertexCount, adjacency } = graph;
  const { forced, needy, capacity } = decisions;

  function arcs(from: ArrayLike<number>, to: ArrayLike<number>): Lists {
    const offsets = new Int32Array(vertexCount + 1);
    const items = new Int32Array(adjacency.length);
    for (let v = 0, count = 0; v < vertexCount; v++) {
      for (let at = graph.offsets[v]; from[v] > 0 && at < graph.offsets[v + 1]; at++) {
        if (to[adjacency[at]] > 0) items[count++] = adjacency[at];
      }
      offsets[v + 1] = count;
    }
    return { offsets, items };
  }

  const forcedVertices: number[] = [];
  const needyVertices: number[] = [];
  const candidates: number[] = [];
  for (let v = 0; v < vertexCount; v++) {
    if (needy[v]) needyVertices.push(v);
    if (forced[v]) forcedVertices.push(v);
    else if (needy[v] || capacity[v] > 0) candidates.push(v);
  }
  const [clients, servers] = [arcs(capacity, needy), arcs(needy, capacity)];
  return {
    vertexCount,
    forced,
    needy,
    capacity,
    clients,
    servers,
    forcedVertices,
    needyVertices,
    candidates,
  };
}
