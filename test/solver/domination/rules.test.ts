import { createGraph, graphFromEnds } from '../../../src/graph/createGraph.js';
import { Random } from '../../../src/graph/random.js';
import { checkSolution } from '../../../src/problems/checkSolution.js';
import { conflictCliques } from '../../../src/solver/auto/domination/conflictCliques.js';
import { coverOf, listOf } from '../../../src/solver/auto/domination/cover.js';
import { packingBound, roundedUp } from '../../../src/solver/auto/domination/packingBound.js';
import { PartialCover } from '../../../src/solver/auto/domination/partialCover.js';
import { reduce } from '../../../src/solver/auto/domination/reduce.js';
import { Relaxation } from '../../../src/solver/auto/domination/relaxation.js';
import { exhaustiveOptimum } from '../../support/exhaustive.js';
import { finish, sampleGraphs } from './samples.js';

/** Every solution of a small cover. */
function solutionsOf({ candidates, demands, candidatesOf, conflictsOf }) {
  const maskOf = (vertices) => vertices.reduce((mask, v) => mask | (1 << v), 0);
  const needs = Array.from(demands, (demand) => maskOf(listOf(candidatesOf, demand)));
  let sets = [0];
  for (const v of candidates) {
    const conflicts = maskOf(listOf(conflictsOf, v));
    sets = sets.concat(sets.filter((set) => !(set & conflicts)).map((set) => set | (1 << v)));
  }
  return sets
    .filter((set) => needs.every((need) => set & need))
    .map((set) => [...candidates].filter((v) => (set >> v) & 1));
}

describe.each([
  ['DOMINATION', false],
  ['INDEPENDENT_DOMINATION', true],
])('%s', (problem, independent) => {
  const cases = sampleGraphs(4, 150, 2, 12).map((graph) => ({
    graph,
    optimum: exhaustiveOptimum(problem, { graph }),
  }));
  const reduced = cases
    .map((each) => ({ ...each, ...reduce(each, independent) }))
    .filter(({ kernel }) => kernel);

  test('the rules keep the optimum, and every solution of the kernel lifts', () => {
    expect(reduced.filter(({ kernel }) => kernel.graph.vertexCount > 0).length).toBeGreaterThan(10);
    for (const { graph, optimum, kernel, offset, lift } of reduced) {
      const solutions = solutionsOf(coverOf(kernel, independent));
      expect(offset + Math.min(...solutions.map((members) => members.length))).toBe(optimum);
      expect(solutions.filter((members) => !checkSolution(problem, { graph }, lift(members)).valid)).toEqual(
        [],
      );
    }
  });

  test('every maximal conflict-free set of a kernel is a solution', () => {
    const random = new Random(5);
    for (const graph of sampleGraphs(6, 60, 20, 60)) {
      const { kernel, lift } = reduce({ graph }, independent) ?? {
        kernel: { graph },
        lift: (members) => members,
      };
      const { candidates, conflictsOf } = coverOf(kernel, independent);
      const members = [];
      for (const index of random.permutation(candidates.length)) {
        if (!listOf(conflictsOf, candidates[index]).some((u) => members.includes(u)))
          members.push(candidates[index]);
      }
      expect(checkSolution(problem, { graph }, lift(members)).valid).toBe(true);
    }
  });

  test('the packing bound never passes the optimum', () => {
    expect(
      cases.filter(({ graph, optimum }) => packingBound(coverOf({ graph }, independent)) > optimum),
    ).toEqual([]);
  });

  test('after any sweep, every solution costs the bound plus the reduced costs that it goes against', () => {
    for (const { graph } of cases.slice(0, 40)) {
      const cover = coverOf({ graph }, independent);
      const solutions = solutionsOf(cover);
      const relaxation = new Relaxation(cover, finish(conflictCliques(cover)));
      for (let sweep = 0; sweep < 12; sweep++) {
        if (sweep % 4 === 0) relaxation.load(new PartialCover(cover));
        const bound = relaxation.sweep();
        const waste = (members) =>
          relaxation.reducedCosts.reduce(
            (sum, cost, v) => sum + Math.max(0, members.includes(v) ? cost : -cost),
            0,
          );
        expect(solutions.filter((members) => roundedUp(bound + waste(members)) > members.length)).toEqual([]);
      }
    }
  });
});

test('the rules alone dominate a path', () => {
  const path = createGraph(
    100,
    Array.from({ length: 99 }, (_, v) => [v, v + 1]),
  );
  expect(reduce({ graph: path }, false)).toMatchObject({ offset: 34, kernel: { graph: { vertexCount: 0 } } });
});

test('the rounding errors of 600,000 prices do not lift the bound on a cycle above a third of its length', () => {
  const length = 600_000;
  const ends = new Int32Array(2 * length).map((_, at) => ((at + 1) >> 1) % length);
  expect(packingBound(coverOf({ graph: graphFromEnds(length, ends) }, false))).toBe(length / 3);
});
