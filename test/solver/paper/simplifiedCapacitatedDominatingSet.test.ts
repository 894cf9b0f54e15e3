import { Random } from '../../../src/graph/random.js';
import { createGraph, simplifiedCapacitatedDominatingSet, verify } from '../../../src/index.js';
import { definitions } from '../../support/exhaustive.js';
import { randomGraph, shuffled } from '../../support/graphs.js';

const problem = 'CAPACITATED_DOMINATION';

test('Figure 1 with U = {A, B, C} gives a set of 5', () => {
  const names = 'ABCDEFHKLM';
  const edges = 'AB BC AD AE AF AH DE DF EF CK CL FK FM LM'.split(' ');
  const graph = createGraph(
    10,
    edges.map((edge) => [...edge].map((name) => names.indexOf(name))),
  );
  const capacities = [2, 3, 2, 2, 0, 0, 0, 0, 1, 0];
  const members = simplifiedCapacitatedDominatingSet(graph, capacities, [0, 1, 2]);
  // The figure shows the first. In the second, C serves L, and M serves only itself.
  expect(['ABCDL', 'ABCDM']).toContain([...members].map((v) => names[v]).join(''));
});

test('it agrees with exhaustive search on seeded graphs and subsets', () => {
  const random = new Random(5);
  for (let round = 0; round < 300; round++) {
    const graph = randomGraph(random, random.below(11), 0.6 * random.fraction());
    const capacities = Array.from({ length: graph.vertexCount }, () => random.below(4));
    const subset = [...capacities.keys()].filter(() => random.below(5) === 0);
    const limited = capacities.map((capacity, v) => (subset.includes(v) ? capacity : Math.min(capacity, 1)));
    const serves = definitions({ graph, capacities: limited })[problem];
    let smallest = Infinity;
    for (let set = 0; set < 1 << graph.vertexCount; set++) {
      const size = set.toString(2).replaceAll('0', '').length;
      if (size < smallest && subset.every((v) => (set >> v) & 1) && serves(set)) smallest = size;
    }
    const members = [...simplifiedCapacitatedDominatingSet(graph, capacities, subset)];
    expect(members).toHaveLength(smallest);
    expect(members).toEqual(expect.arrayContaining(subset));
    expect(verify(graph, { problem, members, capacities: limited }).valid).toBe(true);
  }
});

test('it finds a perfect matching that is hidden among odd cycles', () => {
  const random = new Random(6);
  for (let round = 0; round < 200; round++) {
    const pairs = 10 + random.below(100);
    const edges = Array.from({ length: pairs }, (_, pair) => [2 * pair, 2 * pair + 1]);
    for (let v = 0; v < 2 * pairs - 7; v++) edges.push([v, v + 1 + random.below(7)]);
    const graph = shuffled(random, createGraph(2 * pairs, edges));
    const members = simplifiedCapacitatedDominatingSet(graph, 1, []);
    expect(members).toHaveLength(pairs);
    expect(verify(graph, { problem, members, capacities: 1 }).valid).toBe(true);
  }
});

test('it refuses a subset with an unknown vertex', () => {
  expect(() => simplifiedCapacitatedDominatingSet(createGraph(3, []), 1, [3])).toThrow(
    'The subset holds 3, but the vertices are 0 to 2.',
  );
});
