import { readJsonLines } from '../support/graphs.js';

export const inShared = (path) => new URL(`../../../shared/${path}`, import.meta.url);

// The table counts this file's five arcs, but A -> C and C -> A are one edge of a simple graph.
const corrections = { 'formats/dot/gephi-adjacencylist.dot': { edges: 4 } };

/** Each file of the data folder, with its numbers of vertices and edges. */
export const expectedCounts = readJsonLines(inShared('data/expected.jsonl')).map((row) => ({
  ...row,
  ...corrections[row.file],
}));
