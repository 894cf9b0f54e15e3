import { createGraph } from '../../../src/graph/createGraph.js';
import { Random } from '../../../src/graph/random.js';
import { checkSolution } from '../../../src/problems/checkSolution.js';
import { branchAndBound } from '../../../src/solver/auto/lowerIrredundance/branching/branchAndBound.js';
import {
  searchDomination,
  startFromDomination,
} from '../../../src/solver/auto/lowerIrredundance/fromDomination.js';
import { learnByRegions } from '../../../src/solver/auto/lowerIrredundance/learning/learnByRegions.js';
import { localSearch } from '../../../src/solver/auto/lowerIrredundance/localSearch.js';
import { mergeTwins } from '../../../src/solver/auto/lowerIrredundance/mergeTwins.js';
import { greedyIndependentSet } from '../../../src/solver/auto/packing/greedyIndependentSet.js';
import { Board } from '../../../src/solver/board.js';
import { solve } from '../../../src/solver/solve.js';
import { exhaustiveOptimum } from '../../support/exhaustive.js';
import { randomGraph, referenceTable } from '../../support/graphs.js';
import { gappedGraph, largestComponent } from './graphs.js';

const problem = 'LOWER_IRREDUNDANCE';

const provers = {
  'branch and bound': (graph, board) => branchAndBound(graph, board, false),
  'branch and bound with the credit bound': (graph, board) => branchAndBound(graph, board, true),
  'clause learning': learnByRegions,
};

/** A board that checks every set it accepts. */
function checkedBoard(graph) {
  const board = new Board('minimize', graph.vertexCount);
  board.onChange = () => {
    const verdict = board.best && checkSolution(problem, { graph }, board.best);
    if (verdict && !verdict.valid) throw new Error(verdict.reason);
  };
  return board;
}

function prove(prover, graph) {
  const board = checkedBoard(graph);
  Array.from(prover(graph, board));
  return [board.bound, board.bestSize];
}

const random = new Random(1);
const small = [
  ...Array.from({ length: 90 }, (_, i) => gappedGraph(random, 1, i % 5)),
  ...Array.from({ length: 15 }, () => gappedGraph(random, 2, 0)).filter((graph) => graph.vertexCount <= 16),
  ...Array.from({ length: 30 }, (_, i) => largestComponent(randomGraph(random, 12, 0.2 + (i % 6) / 10))),
].map((graph) => ({
  graph,
  ir: exhaustiveOptimum(problem, { graph }),
  gamma: exhaustiveOptimum('DOMINATION', { graph }),
}));
const tabled = [...referenceTable('rare-graphs'), ...referenceTable('medium-graphs')].filter(
  ({ graph }) => largestComponent(graph).vertexCount === graph.vertexCount,
);
const cases = [...small, ...tabled];

test('many of the test graphs have ir below gamma', () => {
  expect(small.filter(({ ir, gamma }) => ir < gamma).length).toBeGreaterThan(40);
});

test.each(Object.keys(provers))('%s alone, from no solution, finds and proves the optimum', (name) => {
  expect(cases.map(({ graph }) => prove(provers[name], graph))).toEqual(cases.map(({ ir }) => [ir, ir]));
});

test('the provers agree on graphs beyond exhaustive search', () => {
  for (let round = 0; round < 12; round++) {
    const graph =
      round % 3 ? gappedGraph(random, 3, round % 3) : largestComponent(randomGraph(random, 30, 0.14));
    const [first, ...others] = Object.values(provers).map((prover) => prove(prover, graph));
    expect(first[0]).toBe(first[1]);
    expect(others).toEqual([first, first]);
  }
});

test('merging twins keeps the optimum, and solutions lift', () => {
  const reduced = small.map((row) => ({ ...row, ...mergeTwins(row.graph) })).filter(({ kernel }) => kernel);
  expect(reduced.length).toBeGreaterThan(20);
  for (const { graph, ir, kernel, lift } of reduced) {
    const { members } = solve(kernel.graph, { problem });
    expect(exhaustiveOptimum(problem, kernel)).toBe(ir);
    expect(checkSolution(problem, { graph }, lift(members)).valid).toBe(true);
  }
});

test('the start and the domination engine bracket the optimum, and reach gamma', () => {
  for (const { graph, ir, gamma } of cases) {
    const board = checkedBoard(graph);
    startFromDomination(graph, board);
    Array.from(searchDomination(graph, board));
    expect(board.bestSize).toBe(gamma);
    expect(board.bound).toBeGreaterThan(gamma / 2);
    expect(board.bound).toBeLessThanOrEqual(ir);
  }
});

test('local search alone mostly goes below gamma where that can be done, from a poor start', () => {
  const gapped = cases.filter(({ ir, gamma }) => ir < gamma);
  const reached = gapped.filter(({ graph, ir }) => {
    const board = checkedBoard(graph);
    board.offer(greedyIndependentSet(graph));
    const search = localSearch(graph, board);
    for (let turn = 0; turn < 2000 && board.bestSize > ir; turn++) search.next();
    return board.bestSize === ir;
  });
  expect(reached.length).toBeGreaterThan(0.9 * gapped.length);
});

test('AUTO proves that ir of the 8 by 8 queen graph is 5', () => {
  const edges = [];
  for (let u = 0; u < 64; u++) {
    for (let v = 0; v < u; v++) {
      const [rows, columns] = [(u >> 3) - (v >> 3), Math.abs((u & 7) - (v & 7))];
      if (rows === 0 || columns === 0 || rows === columns) edges.push([u, v]);
    }
  }
  expect(solve(createGraph(64, edges), { problem })).toMatchObject({ optimal: true, upperBound: 5 });
});

test('AUTO proves that a long cycle needs a third of its vertices', () => {
  const edges = Array.from({ length: 200 }, (_, v) => [v, (v + 1) % 200]);
  expect(solve(createGraph(200, edges), { problem })).toMatchObject({ optimal: true, upperBound: 67 });
});
