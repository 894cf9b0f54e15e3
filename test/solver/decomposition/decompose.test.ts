import { createGraph } from '../../../src/graph/createGraph.js';
import { forEachEdge } from '../../../src/graph/graph.js';
import { Random } from '../../../src/graph/random.js';
import { annealOrder } from '../../../src/solver/auto/decomposition/annealOrder.js';
import { decompose } from '../../../src/solver/auto/decomposition/decompose.js';
import { fromOrder } from '../../../src/solver/auto/decomposition/decomposition.js';
import { minFillOrder } from '../../../src/solver/auto/decomposition/minFillOrder.js';
import { sweepOrder } from '../../../src/solver/auto/decomposition/sweepOrder.js';
import { WorkModel } from '../../../src/solver/auto/decomposition/workModel.js';
import { randomGraph } from '../../support/graphs.js';
import { finish, gridGraph, sampleGraphs } from '../domination/samples.js';

const growth = { rows: 2, pairs: 4 };
const graphs = sampleGraphs(7, 15, 1, 50);
const byNumber = (graph) => finish(fromOrder(graph, [...Array(graph.vertexCount).keys()], 50));

test.each([
  ['minimum fill', (graph) => minFillOrder(graph, 50, 0, new Random(1))],
  ['the sweep', (graph) => sweepOrder(graph, 50, new Random(1))],
  [
    'annealing',
    (graph) => annealOrder(graph, byNumber(graph), new WorkModel(growth, 50, 50), 20, new Random(1)),
  ],
])('%s gives a tree decomposition', (_, findOrder) => {
  for (const graph of graphs) {
    const { order, scopes, parents } = finish(fromOrder(graph, finish(findOrder(graph)), 50));
    expect(order.toSorted((a, b) => a - b)).toEqual([...Array(graph.vertexCount).keys()]);
    const faults = order.filter((v) =>
      scopes[v].some((u) => u !== parents[v] && !scopes[parents[v]].includes(u)),
    );
    forEachEdge(graph, (u, v) => scopes[u].includes(v) || scopes[v].includes(u) || faults.push([u, v]));
    expect(faults).toEqual([]);
  }
});

test('annealing makes a careless order far cheaper', () => {
  const graph = randomGraph(new Random(2), 50, 0.07);
  const model = new WorkModel(growth, 50, 50);
  const order = finish(annealOrder(graph, byNumber(graph), model, 200, new Random(1)));
  expect(model.total(finish(fromOrder(graph, order, 50)))).toBeLessThan(model.total(byNumber(graph)) / 20);
});

test('a star has width 1, and a grid the width of its short side', () => {
  const star = createGraph(
    3000,
    Array.from({ length: 3000 }, (_, v) => [0, v]),
  );
  expect(finish(decompose(star, { maxWidth: 20, growth })).width).toBe(1);
  expect(finish(decompose(gridGraph(12, 20), { maxWidth: 20, growth })).width).toBe(12);
});

test('a graph that is too wide gets no decomposition', () => {
  expect(finish(decompose(gridGraph(12, 12), { maxWidth: 10, growth }))).toBeUndefined();
  expect(finish(decompose(randomGraph(new Random(3), 300, 0.05), { maxWidth: 20, growth }))).toBeUndefined();
});
