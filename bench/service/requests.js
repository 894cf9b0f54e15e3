import { familyGraph } from '../../dist/graph/families/familyGraph.js';
import { forEachEdge } from '../../dist/graph/graph.js';
import { defaultInputLimits } from '../../dist/graph/inputLimits.js';
import { Random } from '../../dist/graph/random.js';
import { problemNames, problems } from '../../dist/problems/problems.js';

export const CHAIN = problemNames.filter((problem) => problems[problem].chainPosition !== undefined);

export const endless = (seed, timeLimitSeconds) => ({
  graph: { family: `gnp(300, 0.05, ${seed})` },
  problem: 'UPPER_IRREDUNDANCE',
  timeLimitSeconds,
});

/** Solves a graph on 50 vertices. Returns a function that sends it again under other labels, and expects a hit. */
export async function prepareHit(server) {
  const { graph } = familyGraph('gnp(50, 0.1, 1)', defaultInputLimits);
  const random = new Random(1);
  const inputs = Array.from({ length: 100 }, () => {
    const label = random.permutation(graph.vertexCount);
    const edges = [];
    forEachEdge(graph, (u, v) => edges.push([label[u], label[v]]));
    return { graph: { edges }, problem: 'DOMINATION' };
  });
  await server.solve({ ...inputs[0], waitSeconds: 60 });
  return async () => {
    if (!(await server.solve(inputs[random.below(inputs.length)])).cacheHit)
      throw new Error('Expected a cache hit.');
  };
}

export const historyPage = (args = '') =>
  `{ runs(first: 20 ${args}) { nodes { id status graph { name vertexCount } solution { size vertices } } pageInfo { endCursor } } }`;

/** Returns a function that asks whether the sweep has completed. */
export async function startSweep(server, lines) {
  const input = { text: lines.join('\n'), problems: CHAIN };
  const { id } = await server.ask('mutation ($input: SweepInput!) { startSweep(input: $input) { id } }', {
    input,
  });
  return async () => {
    const { status, error } = await server.ask(`{ sweep(id: "${id}") { status error } }`);
    if (error) throw new Error(error);
    return status === 'COMPLETED';
  };
}
