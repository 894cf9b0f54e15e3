import { readFileSync } from 'node:fs';
import { createGraph } from '../../src/graph/createGraph.js';
import { forEachEdge } from '../../src/graph/graph.js';
import { inducedSubgraph } from '../../src/graph/inducedSubgraph.js';

export const readJsonLines = (path) =>
  readFileSync(path, 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

/** Kept apart from the product's reader, so that a fault there cannot hide one elsewhere. */
export function fromGraph6(text) {
  const bits = [...text].map((char) => (char.charCodeAt(0) - 63).toString(2).padStart(6, '0')).join('');
  let at = text[0] === '~' ? 24 : 6;
  const vertexCount = parseInt(bits.slice(at === 6 ? 0 : 6, at), 2);
  const edges = [];
  for (let v = 1; v < vertexCount; v++)
    for (let u = 0; u < v; u++) if (bits[at++] === '1') edges.push([u, v]);
  return createGraph(vertexCount, edges);
}

/** A table of test/data. Each row has `graph`, `capacities`, and each optimum under its problem's symbol. */
export const referenceTable = (name) =>
  readJsonLines(new URL(`../data/${name}.jsonl`, import.meta.url)).map((row) => ({
    ...row,
    graph: row.graph6 ? fromGraph6(row.graph6) : createGraph(row.vertexCount, row.edges),
  }));

export function randomGraph(random, vertexCount, density) {
  const edges = [];
  for (let v = 1; v < vertexCount; v++)
    for (let u = 0; u < v; u++) if (random.fraction() < density) edges.push([u, v]);
  return createGraph(vertexCount, edges);
}

export const shuffled = (random, graph) => inducedSubgraph(graph, random.permutation(graph.vertexCount));

export function disjointUnion(graphs) {
  const edges = [];
  let vertexCount = 0;
  for (const graph of graphs) {
    forEachEdge(graph, (u, v) => edges.push([vertexCount + u, vertexCount + v]));
    vertexCount += graph.vertexCount;
  }
  return createGraph(vertexCount, edges);
}
