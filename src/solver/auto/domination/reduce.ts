import { graphFromEnds } from '../../../graph/createGraph.js';
import { forEachEdge } from '../../../graph/graph.js';
import type { Instance } from '../../../problems/problem.js';
import type { Reduction } from '../engine.js';
import { applyRules } from './applyRules.js';
import { BARRED, SETTLED } from './cover.js';

/** The kernel keeps the vertices that are candidates or demands, and the edges that still mean something. */
export function reduce(instance: Instance, independent: boolean): Reduction | undefined {
  const { graph } = instance;
  const { members, marks } = applyRules(instance, independent);
  if (!marks.some((mark) => mark !== 0)) return undefined;
  const kept: number[] = [];
  const position = new Int32Array(graph.vertexCount);
  for (let v = 0; v < graph.vertexCount; v++)
    if (marks[v] !== (SETTLED | BARRED)) position[v] = kept.push(v) - 1;

  const serves = (u: number, v: number): boolean => !(marks[u] & BARRED) && !(marks[v] & SETTLED);
  const ends: number[] = [];
  forEachEdge(graph, (u, v) => {
    const inConflict = independent && !((marks[u] | marks[v]) & BARRED);
    if (inConflict || serves(u, v) || serves(v, u)) ends.push(position[u], position[v]);
  });
  return {
    kernel: { graph: graphFromEnds(kept.length, ends), marks: Uint8Array.from(kept, (v) => marks[v]) },
    offset: members.length,
    lift: (chosen) => members.concat(Array.from(chosen, (v) => kept[v])),
  };
}
