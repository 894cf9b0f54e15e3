import { readFileSync } from 'node:fs';
import { readGraph } from '../../src/formats/readGraph.js';
import { edgeCount } from '../../src/graph/graph.js';
import { defaultInputLimits } from '../../src/graph/inputLimits.js';
import { expectedCounts, inShared } from './support.js';

test.each(expectedCounts)(
  '$file has $vertices vertices and $edges edges, with or without its name',
  ({ file, vertices, edges }) => {
    const content = readFileSync(inShared(`data/${file}`));
    for (const fileName of [file, undefined]) {
      const { graph } = readGraph({ content, fileName }, defaultInputLimits);
      expect([graph.vertexCount, edgeCount(graph)]).toEqual([vertices, edges]);
    }
  },
);

test.each(['geng4.s6', 'geng5-header.g6', 'geng7.g6'])('%s is refused as holding several graphs', (file) => {
  const content = readFileSync(inShared(`data/formats/graph6/${file}`));
  expect(() => readGraph({ content }, defaultInputLimits)).toThrow(/Line 2: .*several graphs/);
});
