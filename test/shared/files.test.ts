import { readFileSync } from 'node:fs';
import { readGraph } from '../../src/formats/readGraph.js';
import { edgeCount } from '../../src/graph/graph.js';
import { defaultInputLimits } from '../../src/graph/inputLimits.js';
import { readJsonLines } from '../support/graphs.js';

const inData = (file) => new URL(`../../../shared/data/${file}`, import.meta.url);

// The table counts this file's five arcs, but A -> C and C -> A are one edge of a simple graph.
const corrections = { 'formats/dot/gephi-adjacencylist.dot': { edges: 4 } };
const rows = readJsonLines(inData('expected.jsonl')).map((row) => ({ ...row, ...corrections[row.file] }));

test.each(rows)(
  '$file has $vertices vertices and $edges edges, with or without its name',
  ({ file, vertices, edges }) => {
    const content = readFileSync(inData(file));
    for (const fileName of [file, undefined]) {
      const { graph } = readGraph({ content, fileName }, defaultInputLimits);
      expect([graph.vertexCount, edgeCount(graph)]).toEqual([vertices, edges]);
    }
  },
);

test.each(['geng4.s6', 'geng5-header.g6', 'geng7.g6'])('%s is refused as holding several graphs', (file) => {
  const content = readFileSync(inData(`formats/graph6/${file}`));
  expect(() => readGraph({ content }, defaultInputLimits)).toThrow(/Line 2: .*several graphs/);
});
