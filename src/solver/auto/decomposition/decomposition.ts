import type { Graph } from '../../../graph/graph.js';
import type { Search } from '../../board.js';

/** A tree decomposition, as an order of elimination. The bag of v is v with its scope. */
export interface Decomposition {
  readonly order: readonly number[];
  /** For each v, the vertices next to the connected set of eliminated vertices that v completes. */
  readonly scopes: readonly (readonly number[])[];
  /** The first of each scope to be eliminated, or -1 for the last vertex of a component. */
  readonly parents: Int32Array;
  readonly children: readonly (readonly number[])[];
  /** The size of the largest scope. */
  readonly width: number;
}

const VERTICES_PER_PAUSE = 512;

/** The decomposition that an order gives, or undefined if it is wider than maxWidth. */
export function* fromOrder(
  { vertexCount, offsets, adjacency }: Graph,
  order: readonly number[],
  maxWidth: number,
): Search<Decomposition | undefined> {
  const position = new Int32Array(vertexCount);
  order.forEach((v, index) => (position[v] = index));
  const parents = new Int32Array(vertexCount).fill(-1);
  const children = order.map((): number[] => []);
  const scopes = children.slice();
  const lastScope = new Int32Array(vertexCount).fill(-1);
  let width = 0;
  for (let index = 0; index < vertexCount; index++) {
    const v = order[index];
    const scope: number[] = (scopes[v] = []);
    const include = (u: number): void => {
      if (position[u] <= index || lastScope[u] === v) return;
      lastScope[u] = v;
      scope.push(u);
      if (parents[v] < 0 || position[u] < position[parents[v]]) parents[v] = u;
    };
    for (let at = offsets[v]; at < offsets[v + 1]; at++) include(adjacency[at]);
    for (const child of children[v]) scopes[child].forEach(include);
    if (scope.length > maxWidth) return undefined;
    if (scope.length > width) width = scope.length;
    if (parents[v] >= 0) children[parents[v]].push(v);
    if ((index + 1) % VERTICES_PER_PAUSE === 0) yield;
  }
  return { order, scopes, parents, children, width };
}
