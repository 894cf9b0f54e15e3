import { Random } from '../../../src/graph/random.js';
import { cliqueCoverBound } from '../../../src/solver/auto/independence/cliqueCoverBound.js';
import { foldAndConfine } from '../../../src/solver/auto/independence/foldAndConfine.js';
import { matchingBound } from '../../../src/solver/auto/packing/fractionalMatching.js';
import { greedyIndependentSet } from '../../../src/solver/auto/packing/greedyIndependentSet.js';
import { minimalDominatingSet } from '../../../src/solver/auto/packing/minimalDominatingSet.js';
import { removeCrowns } from '../../../src/solver/auto/packing/removeCrowns.js';
import { strategies } from '../../../src/solver/auto/strategies.js';
import { removeUnpaired } from '../../../src/solver/auto/upperIrredundance/usefulPairs.js';
import { graphWhere, range } from '../../support/symmetricGraphs.js';
import { isSolution, runAlone, samples } from './samples.js';

const allRules = (problem) => (graph) => strategies[problem].reduce({ graph });

test.each([
  ['crown removal', 'INDEPENDENCE', removeCrowns],
  ['crown removal', 'UPPER_IRREDUNDANCE', removeCrowns],
  ['folding and confining', 'INDEPENDENCE', foldAndConfine],
  ['dropping unpaired vertices', 'UPPER_IRREDUNDANCE', removeUnpaired],
  ['every rule in turn', 'INDEPENDENCE', allRules('INDEPENDENCE')],
  ['every rule in turn', 'UPPER_IRREDUNDANCE', allRules('UPPER_IRREDUNDANCE')],
])('%s keeps the optimum of %s', (_, problem, rule) => {
  const prover = strategies[problem].engines.find(({ divisible }) => divisible);
  let applied = 0;
  for (const { graph, optimum } of samples(problem)) {
    const reduction = rule(graph);
    if (!reduction) continue;
    applied++;
    const kernel = reduction.kernel.graph;
    const best = kernel.vertexCount > 0 ? runAlone(prover, kernel).best : new Int32Array(0);
    const members = reduction.lift(best);
    expect([members.length, best.length + reduction.offset]).toEqual([optimum, optimum]);
    expect(isSolution(problem, graph, members)).toBe(true);
  }
  expect(applied).toBeGreaterThan(30);
});

test('crown removal leaves nothing of a bipartite graph', () => {
  const random = new Random(3);
  for (const count of range(30)) {
    const graph = graphWhere(40 + count, (u, v) => (u + v) % 2 === 1 && random.fraction() < 0.15);
    expect(removeCrowns(graph).kernel.graph.vertexCount).toBe(0);
  }
});

test.each([
  ['matching', 'UPPER_IRREDUNDANCE', matchingBound],
  ['clique cover', 'INDEPENDENCE', cliqueCoverBound],
])('the %s bound is never below %s, and often meets it', (_, problem, bound) => {
  const gaps = samples(problem).map(({ graph, optimum }) => bound(graph) - optimum);
  expect(Math.min(...gaps)).toBe(0);
  expect(gaps.filter((gap) => gap === 0).length).toBeGreaterThan(30);
});

test('the greedy set is independent and dominates', () => {
  for (const { graph } of samples('INDEPENDENCE')) {
    expect(isSolution('INDEPENDENT_DOMINATION', graph, greedyIndependentSet(graph))).toBe(true);
  }
});

test('any set can be turned into a minimal dominating set', () => {
  const random = new Random(4);
  for (const { graph } of samples('UPPER_DOMINATION')) {
    const start = range(graph.vertexCount).filter(() => random.below(3) === 0);
    expect(isSolution('UPPER_DOMINATION', graph, minimalDominatingSet(graph, start))).toBe(true);
  }
});
