import { createGraph } from '../../../src/graph/createGraph.js';
import { Random } from '../../../src/graph/random.js';
import { randomGraph } from '../../support/graphs.js';

function diskGraph(random, vertexCount, meanDegree) {
  const points = Array.from({ length: vertexCount }, () => [random.fraction(), random.fraction()]);
  const radius = Math.sqrt(meanDegree / Math.PI / vertexCount);
  const edges = points.flatMap(([x, y], v) =>
    points.flatMap((other, u) => (u < v && Math.hypot(x - other[0], y - other[1]) < radius ? [[u, v]] : [])),
  );
  return createGraph(vertexCount, edges);
}

function hubGraph(random, vertexCount) {
  const edges = [[0, 0]];
  for (let v = 1; v < vertexCount; v++) {
    for (let links = 1 + random.below(3); links > 0; links--) {
      edges.push([v, edges[random.below(edges.length)][random.below(2)]]);
    }
  }
  return createGraph(vertexCount, edges);
}

/** Random, geometric and hub-ridden graphs in turn. */
export function sampleGraphs(seed, count, leastVertices, mostVertices) {
  const random = new Random(seed);
  return Array.from({ length: count }, (_, index) => {
    const vertexCount = leastVertices + random.below(mostVertices - leastVertices + 1);
    const meanDegree = 2 + 4 * random.fraction();
    if (index % 3 === 0) return randomGraph(random, vertexCount, meanDegree / vertexCount);
    return index % 3 === 1 ? diskGraph(random, vertexCount, 1.5 * meanDegree) : hubGraph(random, vertexCount);
  });
}

export function gridGraph(rows, columns) {
  const cells = [...Array(rows * columns).keys()];
  const edges = cells.flatMap((v) => [
    [v, v % columns ? v - 1 : v],
    [v, v >= columns ? v - columns : v],
  ]);
  return createGraph(cells.length, edges);
}

export function finish(search) {
  for (;;) {
    const { done, value } = search.next();
    if (done) return value;
  }
}
