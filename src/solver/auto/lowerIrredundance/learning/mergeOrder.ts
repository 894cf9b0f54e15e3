import { degree, type Graph, neighbors } from '../../../../graph/graph.js';
import { VertexQueue } from '../../vertexQueue.js';

type Merge = readonly [kept: number, absorbed: number];

interface Cluster {
  size: number;
  /** The number of edges that leave it. */
  cut: number;
  /** The number of edges to each other cluster. */
  readonly links: Map<number, number>;
}

/**
 * Merges the vertices of a connected graph into ever larger clusters that few edges leave. A cluster is named
 * after one of its vertices, and each merge takes the second cluster into the first. Works in small steps.
 */
export function* mergeOrder(graph: Graph): Generator<void, Merge[], void> {
  const clusters: Cluster[] = [];
  for (let v = 0; v < graph.vertexCount; v++) {
    const links = new Map(Array.from(neighbors(graph, v), (u) => [u, 1]));
    clusters.push({ size: 1, cut: degree(graph, v), links });
    yield;
  }
  const queue = new VertexQueue(graph.vertexCount);
  const queuedAt = new Float64Array(graph.vertexCount);
  function enqueue(v: number): void {
    queuedAt[v] = bestPartner(clusters, v).affinity;
    queue.set(v, -queuedAt[v]);
  }
  for (let v = 0; v < graph.vertexCount; v++) {
    enqueue(v);
    yield;
  }
  const merges: Merge[] = [];
  while (merges.length < graph.vertexCount - 1) {
    yield;
    const v = queue.pop();
    if (clusters[v].links.size === 0) continue;
    const { partner, affinity } = bestPartner(clusters, v);
    // Its partner may have grown since.
    if (affinity < queuedAt[v]) {
      enqueue(v);
      continue;
    }
    const [kept, absorbed] =
      clusters[v].links.size > clusters[partner].links.size ? [v, partner] : [partner, v];
    merge(clusters, kept, absorbed);
    enqueue(kept);
    merges.push([kept, absorbed]);
  }
  return merges;
}

/** Small clusters go first, and those that send most of their edges to the other. */
function bestPartner(clusters: Cluster[], v: number): { partner: number; affinity: number } {
  const best = { partner: -1, affinity: 0 };
  for (const [partner, edges] of clusters[v].links) {
    const [own, other] = [clusters[v], clusters[partner]];
    const affinity = edges / Math.min(own.cut, other.cut) / Math.sqrt(own.size + other.size);
    if (affinity > best.affinity) Object.assign(best, { partner, affinity });
  }
  return best;
}

function merge(clusters: Cluster[], kept: number, absorbed: number): void {
  const into = clusters[kept];
  const { size, cut, links } = clusters[absorbed];
  into.size += size;
  into.cut += cut - 2 * links.get(kept)!;
  for (const [other, edges] of links) {
    clusters[other].links.delete(absorbed);
    if (other === kept) continue;
    const total = edges + (into.links.get(other) ?? 0);
    into.links.set(other, total);
    clusters[other].links.set(kept, total);
  }
  links.clear();
}
