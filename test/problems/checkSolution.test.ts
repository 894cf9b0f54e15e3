import { createGraph } from '../../src/graph/createGraph.js';
import { hasEdge } from '../../src/graph/graph.js';
import { Random } from '../../src/graph/random.js';
import { checkSolution } from '../../src/problems/checkSolution.js';
import { problemNames, problems } from '../../src/problems/problems.js';
import { definitions, exhaustiveOptimum } from '../support/exhaustive.js';
import { randomGraph, referenceTable } from '../support/graphs.js';

function witnessHolds(kind, { graph, capacities }, members, witness) {
  const dominators = (v) => members.filter((member) => member === v || hasEdge(graph, member, v));
  if (kind === 'privateNeighbor')
    return members.every((member) => `${dominators(witness[member])}` === `${member}`);
  const served = witness.every(
    (member, v) => members.includes(v) || dominators(v).length === 0 || dominators(v).includes(member),
  );
  const load = (member) => witness.filter((server) => server === member).length;
  return served && (kind === 'dominator' || members.every((member) => load(member) <= capacities[member]));
}

test.each(problemNames)('the checker of %s agrees with the definition on every subset', (problem) => {
  const random = new Random(1);
  const wrong = [];
  for (let round = 0; round < 80; round++) {
    const graph = randomGraph(random, random.below(10), random.fraction());
    const instance = { graph, capacities: new Int32Array(graph.vertexCount).map(() => random.below(4)) };
    const isSolution = definitions(instance)[problem];
    for (let set = 0; set < 1 << graph.vertexCount; set++) {
      const members = [...instance.capacities.keys()].filter((v) => (set >> v) & 1);
      const { valid, witness } = checkSolution(problem, instance, members);
      const proved = !valid || witnessHolds(problems[problem].witness, instance, members, witness);
      if (valid !== isSolution(set) || !proved) wrong.push({ round, members });
    }
  }
  expect(wrong).toEqual([]);
});

test.each(problemNames)('exhaustive search gives the reference values of %s', (problem) => {
  const rows = referenceTable('rare-graphs');
  expect(rows.map((row) => exhaustiveOptimum(problem, row))).toEqual(
    rows.map((row) => row[problems[problem].symbol]),
  );
});

test('a set with a repeated or unknown vertex is no solution', () => {
  const instance = { graph: createGraph(2, [[0, 1]]) };
  expect(checkSolution('DOMINATION', instance, [0, 0]).reason).toBe('Vertex 0 is listed twice.');
  expect(checkSolution('DOMINATION', instance, [2]).reason).toBe('There is no vertex 2.');
});
