import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { startServer } from '../support/server.js';
import { expectedCounts, inShared } from './support.js';

const asFile = (file) => ({
  base64: readFileSync(inShared(`data/${file}`), 'base64'),
  fileName: basename(file),
});

let server;
beforeAll(async () => (server = await startServer()));

async function solveAndVerify(file, input) {
  const run = await server.solve({ graph: asFile(file), ...input });
  const { problem, capacities } = input;
  const claim = { graphId: run.graph.id, problem, capacities, vertices: run.solution.vertices };
  const verdict = await server.ask('query ($claim: VerifyInput!) { verify(input: $claim) { valid } }', {
    claim,
  });
  expect(verdict).toEqual({ valid: true });
  return run.solution;
}

test.each(expectedCounts)('$file is stored with its counts', async ({ file, vertices, edges }) => {
  const graph = await server.createGraph(asFile(file), 'vertexCount edgeCount');
  expect(graph).toEqual({ vertexCount: vertices, edgeCount: edges });
});

test.each([
  ['capmds/potluri-singh-example-cap2.gr', 'CAPACITATED_DOMINATION', 5, { default: 2 }],
  ['dimacs/queen7_7.col', 'UPPER_IRREDUNDANCE', 9, null],
  ['dimacs/queen8_8.col', 'LOWER_IRREDUNDANCE', 5, null],
])('on %s, %s is proved to be %i', async (file, problem, size, capacities) => {
  expect(await solveAndVerify(file, { problem, capacities })).toMatchObject({ size, optimal: true });
});

test.each([
  ['CAPACITATED_DOMINATION', 'upperBound'],
  ['UPPER_IRREDUNDANCE', 'lowerBound'],
  ['LOWER_IRREDUNDANCE', 'upperBound'],
])('on ieee118, %s has a checked solution and bounds', async (problem, attained) => {
  const input = { problem, capacities: { default: 3 }, timeLimitSeconds: 2 };
  const solution = await solveAndVerify('networks/ieee118.edgelist', input);
  expect(solution[attained]).toBe(solution.size);
  expect(solution.lowerBound).toBeGreaterThan(0);
  expect(solution.lowerBound).toBeLessThanOrEqual(solution.upperBound);
});
