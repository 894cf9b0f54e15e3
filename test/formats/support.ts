import { readdirSync, readFileSync } from 'node:fs';
import { readGraph } from '../../src/formats/readGraph.js';
import { forEachEdge } from '../../src/graph/graph.js';
import { defaultInputLimits } from '../../src/graph/inputLimits.js';

const folder = new URL('samples/', import.meta.url);

/** The same triangle with a tail in every format. The file's name says what its vertices are called. */
export const samples = readdirSync(folder).map((name) => ({
  name,
  text: readFileSync(new URL(name, folder), 'utf8'),
}));

export const read = (content, options = {}, limits = {}) =>
  readGraph({ content, ...options }, { ...defaultInputLimits, ...limits });

/** The edges by label and then the isolated vertices, as in "a-b b-c d". */
export function outline({ graph, labels }) {
  const edges = [];
  forEachEdge(graph, (u, v) => edges.push([labels[u], labels[v]].sort().join('-')));
  const isolated = labels.filter((_, v) => graph.offsets[v] === graph.offsets[v + 1]);
  return [...edges.sort(), ...isolated.sort()].join(' ');
}

export function errorOf(action) {
  try {
    action();
  } catch (error) {
    return { code: error.code, message: error.message, ...error.details };
  }
  return undefined;
}
