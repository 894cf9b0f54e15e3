import { Random } from '../../../src/graph/random.js';
import { checkSolution } from '../../../src/problems/checkSolution.js';
import { countingBound } from '../../../src/solver/auto/capacitated/countingBound.js';
import { greedySolution } from '../../../src/solver/auto/capacitated/greedySolution.js';
import { hallProgram } from '../../../src/solver/auto/capacitated/hallProgram.js';
import { inferiors } from '../../../src/solver/auto/capacitated/inferiors.js';
import { FREE, IN, Lagrangian, OUT } from '../../../src/solver/auto/capacitated/lagrangian.js';
import { moveLargestFirst } from '../../../src/solver/auto/capacitated/moveLargestFirst.js';
import { networkOf } from '../../../src/solver/auto/capacitated/network.js';
import { pricedSolution } from '../../../src/solver/auto/capacitated/pricedSolution.js';
import { reduce } from '../../../src/solver/auto/capacitated/reduce.js';
import { shortfall } from '../../../src/solver/auto/linear/coveringProgram.js';
import { definitions, exhaustiveOptimum } from '../../support/exhaustive.js';
import { nearTree, PROBLEM, smallCases, withCapacities } from './instances.js';

const cases = smallCases(1, 240);
const maskOf = (vertices) => vertices.reduce((mask, v) => mask | (1 << v), 0);
const subsetsOf = (items) => items.reduce((sets, item) => sets.flatMap((set) => [set, [...set, item]]), [[]]);

function resultOf(search) {
  for (;;) {
    const { done, value } = search.next();
    if (done) return value;
  }
}

test('some optimum holds the forced vertices, and no inferior without its better', () => {
  let relations = 0;
  for (const { instance, optimum } of cases) {
    const network = networkOf(instance);
    const lists = inferiors(network);
    relations += lists.flat().length;
    const isSolution = definitions(instance)[PROBLEM];
    const found = subsetsOf(network.candidates)
      .filter((set) => set.length + network.forcedVertices.length === optimum)
      .filter((set) => lists.every((list, u) => set.includes(u) || !list.some((v) => set.includes(v))))
      .some((set) => isSolution(maskOf([...set, ...network.forcedVertices])));
    expect(found).toBe(true);
  }
  expect(relations).toBeGreaterThan(200);
});

test('the rules settle every tree', () => {
  const random = new Random(2);
  for (let round = 0; round < 50; round++) {
    expect(networkOf(withCapacities(random, nearTree(random, 200, 0), 0, 4)).candidates).toEqual([]);
  }
});

test('the kernel keeps the optimum, and each of its solutions lifts to one that is no larger', () => {
  const reduced = cases
    .map((item) => ({ ...item, reduction: reduce(item.instance) }))
    .filter(
      ({ reduction }) => reduction?.kernel.graph.vertexCount > 0 && reduction.kernel.graph.vertexCount < 11,
    );
  expect(reduced.length).toBeGreaterThan(10);
  for (const { instance, optimum, reduction } of reduced) {
    const { kernel, offset, lift } = reduction;
    expect(exhaustiveOptimum(PROBLEM, kernel) + offset).toBe(optimum);
    const [inKernel, inWhole] = [kernel, instance].map((each) => definitions(each)[PROBLEM]);
    const faulty = subsetsOf([...kernel.capacities.keys()]).filter((set) => {
      if (!inKernel(maskOf(set))) return false;
      const lifted = lift(Int32Array.from(set));
      return lifted.length > set.length + offset || !inWhole(maskOf(lifted));
    });
    expect(faulty).toEqual([]);
  }
});

test('the first solution is valid and the counting bound is at most the optimum', () => {
  for (const { instance, optimum } of cases) {
    expect(checkSolution(PROBLEM, instance, greedySolution(networkOf(instance))).valid).toBe(true);
    expect(countingBound(networkOf(instance))).toBeLessThanOrEqual(optimum);
  }
});

test('a flow finds a broken row exactly for the sets that are no solution, and its rows hold for those that are', () => {
  const random = new Random(3);
  const untouched = cases.filter(({ instance }) => !reduce(instance) && instance.graph.vertexCount < 10);
  expect(untouched.length).toBeGreaterThan(20);
  for (const { instance } of untouched) {
    const program = hallProgram(networkOf(instance));
    const vertices = [...instance.capacities.keys()];
    const fractional = Float64Array.from(vertices, () => random.fraction() / 2);
    const cuts = program.separate(fractional);
    expect(cuts.filter((row) => shortfall(row, fractional) <= 0)).toEqual([]);
    const isSolution = definitions(instance)[PROBLEM];
    const faulty = subsetsOf(vertices).filter((set) => {
      const point = Float64Array.from(vertices, (v) => +set.includes(v));
      const breaks = (rows) => rows.some((row) => shortfall(row, point) > 0);
      const found = program.separate(point);
      return isSolution(maskOf(set))
        ? found.length > 0 || breaks([...program.rows, ...cuts])
        : !breaks(found);
    });
    expect(faulty).toEqual([]);
  }
});

test('no prices lift the Lagrangian bound above a solution that agrees with the decisions', () => {
  const random = new Random(4);
  for (const { instance } of cases.filter((item) => !reduce(item.instance))) {
    const lagrangian = new Lagrangian(networkOf(instance));
    const members = [...instance.capacities.keys()].filter(() => random.below(2));
    if (!checkSolution(PROBLEM, instance, members).valid) continue;
    lagrangian.state.forEach(
      (_, v, state) => (state[v] = random.below(3) ? (members.includes(v) ? IN : OUT) : FREE),
    );
    let highest = 0;
    for (let step = 0; step < 60; step++) {
      highest = Math.max(highest, resultOf(lagrangian.evaluate()));
      lagrangian.step(2 * random.fraction(), 0.5);
    }
    expect(highest).toBeLessThanOrEqual(members.length);
  }
});

test('any prices give a valid greedy solution', () => {
  const random = new Random(6);
  for (const { instance } of cases) {
    const network = networkOf(instance);
    const lagrangian = new Lagrangian(network);
    for (const v of network.needyVertices) lagrangian.price[v] = random.below(3) / 3;
    expect(checkSolution(PROBLEM, instance, resultOf(pricedSolution(network, lagrangian))).valid).toBe(true);
  }
});

test('selection moves the largest keys before the cut, ties included', () => {
  const random = new Random(5);
  for (let round = 0; round < 500; round++) {
    const length = 1 + random.below(20);
    const keys = Float64Array.from({ length }, () => random.below(1 + (round % 9)));
    const items = random.permutation(length);
    const cut = random.below(length + 1);
    moveLargestFirst(items, 0, cut, length, keys);
    expect(Float64Array.from(items.subarray(0, cut), (item) => keys[item]).sort()).toEqual(
      keys.toSorted().slice(length - cut),
    );
  }
});
