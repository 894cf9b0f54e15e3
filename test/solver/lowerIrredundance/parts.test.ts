import { createGraph } from '../../../src/graph/createGraph.js';
import { Random } from '../../../src/graph/random.js';
import { VictimSearch } from '../../../src/solver/auto/lowerIrredundance/branching/victimSearch.js';
import { Encoding } from '../../../src/solver/auto/lowerIrredundance/learning/encoding.js';
import { not } from '../../../src/solver/auto/lowerIrredundance/learning/sat/literal.js';
import { SatSolver } from '../../../src/solver/auto/lowerIrredundance/learning/sat/satSolver.js';
import { Rebuilder } from '../../../src/solver/auto/lowerIrredundance/rebuilder.js';
import { greedyIndependentSet } from '../../../src/solver/auto/packing/greedyIndependentSet.js';
import { definitions } from '../../support/exhaustive.js';
import { randomGraph } from '../../support/graphs.js';
import { edgesOf, gappedGraph, largestComponent } from './graphs.js';

// Sets that do not dominate are seldom optimal, so these tests compare all the solutions, not only the best.

const random = new Random(2);
const withHub = (graph) =>
  createGraph(16, [
    ...edgesOf(graph),
    ...Array.from({ length: 12 }, (_, v) => [v, 14]),
    [12, 15],
    [13, 15],
    [0, 12],
  ]);
const graphs = [
  ...Array.from({ length: 12 }, (_, i) => gappedGraph(random, 1, i % 5)),
  ...Array.from({ length: 12 }, (_, i) => largestComponent(randomGraph(random, 14, 0.2 + (i % 4) / 20))),
  ...Array.from({ length: 1 }, () => withHub(randomGraph(random, 14, 0.2))),
];

const maskOf = (members) => [...members].reduce((mask, v) => mask | (1 << v), 0);
const sizeOf = (mask) => mask.toString(2).replaceAll('0', '').length;
const ascending = (a, b) => a - b;
const solutions = graphs.map((graph) =>
  [...Array(2 ** graph.vertexCount).keys()].filter(definitions({ graph }).LOWER_IRREDUNDANCE),
);

function finish(search) {
  for (;;) {
    const { done, value } = search.next();
    if (done) return value;
  }
}

/** Every set that the search meets, on a board whose best never improves. */
function meetAll(graph, maxSize, usesCredit) {
  const met = [];
  const board = { bestSize: maxSize + 1, offer: (members) => met.push(maskOf(members)), countNodes() {} };
  const search = new VictimSearch(graph, board, usesCredit);
  const vertices = [...Array(graph.vertexCount).keys()];
  for (let first = 0; first <= graph.vertexCount; first++) {
    search.begin(vertices.slice(0, first), vertices[first]);
    while (search.advance(100));
  }
  return met.sort(ascending);
}

test.each([false, true])(
  'branching meets every solution within the budget once (credit bound: %s)',
  (usesCredit) => {
    graphs.forEach((graph, index) => {
      for (let maxSize = 1; maxSize <= 7; maxSize++) {
        const expected = solutions[index].filter((mask) => sizeOf(mask) <= maxSize);
        expect(meetAll(graph, maxSize, usesCredit)).toEqual(expected);
      }
    });
  },
);

test('the models of the clauses are exactly the maximal irredundant sets', () => {
  graphs.forEach((graph, index) => {
    const solver = new SatSolver();
    const encoding = new Encoding(graph, solver);
    finish(encoding.write());
    const wantsNew = solver.addVariable();
    const models = [];
    while (finish(solver.solve(wantsNew, encoding.variablesOf.flat()))) {
      const model = encoding.member.map((literal) => (solver.isTrue(literal) ? literal : not(literal)));
      models.push(maskOf([...model.keys()].filter((v) => model[v] === encoding.member[v])));
      solver.addClause([not(wantsNew), ...model.map(not)]);
    }
    expect(models.sort(ascending)).toEqual(solutions[index]);
  });
});

test('the solver seats 8 pigeons in 8 holes but not in 7, forgetting clauses on the way', () => {
  const solver = new SatSolver();
  const seats = Array.from({ length: 8 }, () => Array.from({ length: 8 }, () => solver.addVariable()));
  const lastHoleShut = solver.addVariable();
  seats.forEach((holes, pigeon) => {
    solver.addClause(holes);
    solver.addClause([not(lastHoleShut), not(holes[7])]);
    for (const other of seats.slice(0, pigeon))
      holes.forEach((seat, at) => solver.addClause([not(seat), not(other[at])]));
  });
  expect(finish(solver.solve(lastHoleShut, seats.flat()))).toBe(false);
  expect(solver.conflicts).toBeGreaterThan(2500);
  expect(finish(solver.solve(not(lastHoleShut), seats.flat()))).toBe(true);
  expect(seats.flat().filter((seat) => solver.isTrue(seat))).toHaveLength(8);
});

test('every move of the local search ends on a maximal irredundant set within the size allowed', () => {
  graphs.forEach((graph, index) => {
    const rebuilder = new Rebuilder(graph, Int32Array.from(greedyIndependentSet(graph)), random);
    const isSolution = new Set(solutions[index]);
    const faults = [];
    for (let move = 0; move < 300; move++) {
      const maxSize = rebuilder.set.size + (move % 2);
      rebuilder.move(maxSize);
      const members = rebuilder.set.members();
      if (!isSolution.has(maskOf(members)) || members.length > maxSize) faults.push(members);
    }
    expect(faults).toEqual([]);
  });
});
