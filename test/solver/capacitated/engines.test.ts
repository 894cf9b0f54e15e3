import { createGraph } from '../../../src/graph/createGraph.js';
import { Random } from '../../../src/graph/random.js';
import { checkSolution } from '../../../src/problems/checkSolution.js';
import { createInstance } from '../../../src/problems/createInstance.js';
import { cuttingPlanes } from '../../../src/solver/auto/capacitated/cuttingPlanes.js';
import { dominationBound } from '../../../src/solver/auto/capacitated/dominationBound.js';
import { lagrangianSearch } from '../../../src/solver/auto/capacitated/lagrangianSearch.js';
import { firstLocalSearch, lastingLocalSearch } from '../../../src/solver/auto/capacitated/localSearch.js';
import { matching } from '../../../src/solver/auto/capacitated/matching.js';
import { tableSearch } from '../../../src/solver/auto/capacitated/tableSearch.js';
import { Board } from '../../../src/solver/board.js';
import { solve } from '../../../src/solver/solve.js';
import { exhaustiveOptimum } from '../../support/exhaustive.js';
import { randomGraph, referenceTable } from '../../support/graphs.js';
import { diskGraph, nearTree, PROBLEM, smallCases, withCapacities } from './instances.js';

const cases = smallCases(11, 150);
const tableCases = ['rare-graphs', 'medium-graphs'].flatMap(referenceTable).map((row) => ({
  instance: createInstance(PROBLEM, row.graph, row.capacities),
  optimum: row.cds,
}));

/** Runs one engine from the worst solution, and returns its bound and its checked size. */
function runAlone(engine, instance, bound = 0) {
  const { vertexCount } = instance.graph;
  const board = new Board('minimize', vertexCount);
  board.offer([...Array(vertexCount).keys()]);
  board.prove(bound);
  const search = engine.search(instance, board);
  while (!board.closed && !search.next().done);
  expect(checkSolution(PROBLEM, instance, board.best).valid).toBe(true);
  return [board.bound, board.bestSize];
}

describe.each([lagrangianSearch, cuttingPlanes, tableSearch])('$name alone', (engine) => {
  test('agrees with exhaustive search', () => {
    for (const { instance, optimum } of cases) expect(runAlone(engine, instance)).toEqual([optimum, optimum]);
  });

  test('gives the values of the reference tables', () => {
    const fits = ({ graph }) => engine !== tableSearch || graph.adjacency.length < 5 * graph.vertexCount;
    for (const { instance, optimum } of tableCases.filter((item) => fits(item.instance))) {
      expect(runAlone(engine, instance)).toEqual([optimum, optimum]);
    }
  });
});

test('the provers agree with each other on graphs that make them branch', () => {
  const random = new Random(12);
  for (let round = 0; round < 18; round++) {
    const graph = [randomGraph(random, 36, 0.1), diskGraph(random, 50, 6), nearTree(random, 70, 25)][
      round % 3
    ];
    const instance = withCapacities(random, graph, round % 4, 3 + (round % 3));
    const [, optimum] = runAlone(tableSearch, instance);
    expect(runAlone(lagrangianSearch, instance)).toEqual([optimum, optimum]);
    expect(runAlone(cuttingPlanes, instance)).toEqual([optimum, optimum]);
    expect(runAlone(lastingLocalSearch, instance, optimum)).toEqual([optimum, optimum]);
  }
});

test('the lasting local search reaches the optimum, and the first one ends by itself', () => {
  for (const { instance, optimum } of cases) {
    expect(runAlone(lastingLocalSearch, instance, optimum)).toEqual([optimum, optimum]);
    expect(runAlone(firstLocalSearch, instance)[1]).toBeLessThanOrEqual(optimum + 1);
  }
});

test('a matching gives the optimum wherever it offers to', () => {
  const fitting = cases.filter(({ instance }) => matching.share(instance) > 0);
  expect(fitting.length).toBeGreaterThan(20);
  for (const { instance, optimum } of fitting)
    expect(runAlone(matching, instance)).toEqual([optimum, optimum]);
});

test('the domination bound is the domination number, and with ample capacities the optimum', () => {
  for (const { instance } of cases.slice(0, 60)) {
    const gamma = exhaustiveOptimum('DOMINATION', instance);
    expect(runAlone(dominationBound, instance)[0]).toBe(gamma);
    expect(runAlone(dominationBound, createInstance(PROBLEM, instance.graph, 99))).toEqual([gamma, gamma]);
  }
});

test('a star of 30,000 leaves needs its hub and the leaves that it has no room for', () => {
  const star = createGraph(
    30_001,
    Array.from({ length: 30_000 }, (_, leaf) => [0, leaf + 1]),
  );
  const { optimal, members } = solve(star, { problem: PROBLEM, capacities: 20_000 });
  expect([optimal, members.length]).toEqual([true, 10_001]);
});
