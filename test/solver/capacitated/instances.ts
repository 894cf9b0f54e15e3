import { createGraph } from '../../../src/graph/createGraph.js';
import { Random } from '../../../src/graph/random.js';
import { createInstance } from '../../../src/problems/createInstance.js';
import { exhaustiveOptimum } from '../../support/exhaustive.js';
import { randomGraph } from '../../support/graphs.js';

export const PROBLEM = 'CAPACITATED_DOMINATION';

export function withCapacities(random, graph, lowest, highest) {
  const capacities = Array.from(
    { length: graph.vertexCount },
    () => lowest + random.below(highest - lowest + 1),
  );
  return createInstance(PROBLEM, graph, capacities);
}

export function diskGraph(random, vertexCount, meanDegree) {
  const points = Array.from({ length: vertexCount }, () => [random.fraction(), random.fraction()]);
  const radius = Math.sqrt(meanDegree / Math.PI / vertexCount);
  const edges = points.flatMap(([x, y], v) =>
    [...Array(v).keys()]
      .filter((u) => Math.hypot(x - points[u][0], y - points[u][1]) < radius)
      .map((u) => [u, v]),
  );
  return createGraph(vertexCount, edges);
}

export function nearTree(random, vertexCount, extraEdges) {
  const edges = Array.from({ length: vertexCount - 1 }, (_, v) => [v + 1, random.below(v + 1)]);
  for (let i = 0; i < extraEdges; i++) edges.push([random.below(vertexCount), random.below(vertexCount)]);
  return createGraph(vertexCount, edges);
}

/** Random, geometric and tree-like instances of up to 12 vertices, each with its optimum. */
export function smallCases(seed, count) {
  const random = new Random(seed);
  return Array.from({ length: count }, (_, index) => {
    const size = 3 + random.below(10);
    const graph = [
      () => randomGraph(random, size, (2 + 4 * random.fraction()) / size),
      () => diskGraph(random, size, 4 + random.below(5)),
      () => nearTree(random, size, random.below(5)),
    ][index % 3]();
    const lowest = random.below(3);
    const instance = withCapacities(random, graph, lowest, lowest + random.below(5));
    return { instance, optimum: exhaustiveOptimum(PROBLEM, instance) };
  });
}
