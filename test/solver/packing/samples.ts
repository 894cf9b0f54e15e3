import { Random } from '../../../src/graph/random.js';
import { checkSolution } from '../../../src/problems/checkSolution.js';
import { problems } from '../../../src/problems/problems.js';
import { Board } from '../../../src/solver/board.js';
import { exhaustiveOptimum } from '../../support/exhaustive.js';
import { randomGraph, referenceTable, shuffled } from '../../support/graphs.js';
import { graphWhere, range } from '../../support/symmetricGraphs.js';

export function diskGraph(random, vertexCount, degree) {
  const points = range(vertexCount).map(() => [random.fraction(), random.fraction()]);
  const radius = Math.sqrt(degree / Math.PI / vertexCount);
  const distance = (u, v) => Math.hypot(points[u][0] - points[v][0], points[u][1] - points[v][1]);
  return graphWhere(vertexCount, (u, v) => distance(u, v) < radius);
}

/** Turning every ring by one place is an automorphism. */
export function ringGraph(random, ringCount, length, density) {
  const joined = range(ringCount * ringCount * length).map(() => random.fraction() < density);
  const ring = (v) => Math.floor(v / length);
  const isArc = (u, v) =>
    joined[(ring(u) * ringCount + ring(v)) * length + (((u % length) - (v % length) + length) % length)];
  return graphWhere(ringCount * length, (u, v) => isArc(u, v) || isArc(v, u));
}

/** Two dense halves with little more than a matching between them, which sets IR and Gamma above alpha. */
function twinHalves(random, half) {
  return graphWhere(2 * half + random.below(2), (u, v) =>
    u < half === v < half ? random.fraction() < 0.85 : v - u === half || random.fraction() < 0.04,
  );
}

const random = new Random(17);
const drawn = range(30).flatMap(() => [
  randomGraph(random, 1 + random.below(12), random.fraction()),
  randomGraph(random, 12, 0.25),
  diskGraph(random, 12, 7),
  ringGraph(random, 1 + random.below(3), 4, 0.25),
  shuffled(random, twinHalves(random, 3 + random.below(3))),
]);
const tabled = [...referenceTable('rare-graphs'), ...referenceTable('medium-graphs')];

const known = new Map();
/** Graphs with their optimum by exhaustive search. */
export function samples(problem) {
  if (!known.has(problem)) {
    known.set(problem, [
      ...drawn.map((graph) => ({ graph, optimum: exhaustiveOptimum(problem, { graph }) })),
      ...tabled.map((row) => ({ graph: row.graph, optimum: row[problems[problem].symbol] })),
    ]);
  }
  return known.get(problem);
}

export const isSolution = (problem, graph, members) =>
  checkSolution(problem, { graph }, Array.from(members)).valid;

/** Runs one engine, whatever its share would be. */
export function runAlone(
  engine,
  graph,
  { board = new Board('maximize', graph.vertexCount), steps = Infinity } = {},
) {
  const search = engine.search({ graph }, board);
  for (let step = 0; step < steps && !board.closed && !search.next().done;) step++;
  search.return();
  return board;
}
