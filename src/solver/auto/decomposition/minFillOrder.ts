import type { Graph } from '../../../graph/graph.js';
import type { Random } from '../../../graph/random.js';
import type { Search } from '../../board.js';
import { WorkMeter } from '../workMeter.js';
import { VertexQueue } from '../vertexQueue.js';

const WORK_PER_PAUSE = 10_000;

/**
 * Eliminates the vertex whose neighbours lack the fewest edges, and adds those edges. `degreeWeight` leans
 * it towards the vertex of least degree. Gives up once the vertex at hand has more than maxWidth neighbours.
 */
export function* minFillOrder(
  { vertexCount, offsets, adjacency }: Graph,
  maxWidth: number,
  degreeWeight: number,
  random: Random,
): Search<number[] | undefined> {
  const neighbors: Set<number>[] = [];
  const missing = new Float64Array(vertexCount);
  const tieBreak = new Float64Array(vertexCount);
  const queue = new VertexQueue(vertexCount);
  const changed = new Set<number>();
  const meter = new WorkMeter(WORK_PER_PAUSE);

  // The counts of missing edges are kept up to date edge by edge, so a hub costs no more than its partner.
  function connect(u: number, v: number): void {
    const fewer = neighbors[u].size < neighbors[v].size ? u : v;
    const others = neighbors[u + v - fewer];
    let common = 0;
    for (const w of neighbors[fewer]) {
      if (!others.has(w)) continue;
      common++;
      missing[w]--;
      changed.add(w);
    }
    meter.add(neighbors[fewer].size + 8);
    missing[u] += neighbors[u].size - common;
    missing[v] += neighbors[v].size - common;
    neighbors[u].add(v);
    neighbors[v].add(u);
  }
  function enqueue(v: number): void {
    const degree = neighbors[v].size;
    queue.set(v, degree > maxWidth ? Infinity : missing[v] + degreeWeight * degree + tieBreak[v]);
  }

  for (let v = 0; v < vertexCount; v++) {
    neighbors.push(new Set());
    tieBreak[v] = random.fraction();
    for (let at = offsets[v]; at < offsets[v + 1] && adjacency[at] < v; at++) {
      connect(v, adjacency[at]);
      if (meter.isDue()) yield;
    }
  }
  changed.clear();
  for (let v = 0; v < vertexCount; v++) enqueue(v);

  const order: number[] = [];
  while (queue.size > 0) {
    const v = queue.pop();
    if (neighbors[v].size > maxWidth) return undefined;
    const scope = [...neighbors[v]];
    for (let i = 1; i < scope.length && missing[v] > 0; i++) {
      for (let j = 0; j < i; j++) if (!neighbors[scope[i]].has(scope[j])) connect(scope[i], scope[j]);
    }
    for (const u of scope) {
      missing[u] -= neighbors[u].size - scope.length;
      neighbors[u].delete(v);
      changed.add(u);
    }
    changed.delete(v);
    changed.forEach(enqueue);
    meter.add(8 * changed.size + 8);
    changed.clear();
    order.push(v);
    if (meter.isDue()) yield;
  }
  return order;
}
