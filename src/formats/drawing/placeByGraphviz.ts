import { forEachEdge, type Graph } from '../../graph/graph.js';
import type { Point } from './geometry.js';

/** Stress majorisation looks best, but its time grows faster than the square of the size. */
const MAX_VERTICES_FOR_NEATO = 400;

export type EdgeTest = (u: number, v: number) => boolean;

/**
 * Positions for a connected graph, at any scale. Graphviz sees only vertex numbers, so no label can
 * mean anything to it. Tight edges are kept shorter, which gathers each member's vertices around it.
 */
export async function placeByGraphviz(graph: Graph, isTight: EdgeTest, seed: number): Promise<Point[]> {
  const { vertexCount } = graph;
  const statements = ['splines=none', 'overlap=true', `start=${seed}`, 'node[shape=point]', 'edge[len=1.5]'];
  for (let v = 0; v < vertexCount; v++) statements.push(`${v}`);
  forEachEdge(graph, (u, v) => statements.push(`${u}--${v}${isTight(u, v) ? '[len=1]' : ''}`));

  const { Graphviz } = await import('@hpcc-js/wasm-graphviz');
  const engine = vertexCount <= MAX_VERTICES_FOR_NEATO ? 'neato' : 'sfdp';
  const plain = (await Graphviz.load()).layout(`graph{${statements.join(';')}}`, 'plain', engine);
  const points = new Array<Point>(vertexCount);
  for (const [, v, x, y] of plain.matchAll(/^node (\d+) (\S+) (\S+)/gm)) {
    points[Number(v)] = { x: Number(x), y: Number(y) };
  }
  return points;
}
