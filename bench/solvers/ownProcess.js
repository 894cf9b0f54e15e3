import { createGraph } from '../../dist/graph/createGraph.js';
import { problems } from '../../dist/problems/problems.js';
import { solve } from '../../dist/solver/solve.js';
import { answerWith } from './childProcess.js';
import { AUTO_IN_TEAM } from './contestants.js';
import { startHelper } from './helperThread.js';

const solver = process.argv[2];
const run =
  solver === AUTO_IN_TEAM
    ? await startHelper()
    : (graph, options) => solve(graph, { ...options, algorithm: solver });

answerWith(async ({ instance: { problem, vertexCount, edges, capacities }, seconds }) => {
  const result = await run(createGraph(vertexCount, edges), {
    problem,
    capacities,
    timeLimitSeconds: seconds,
  });
  return {
    value: result.members?.length,
    bound: problems[problem].direction === 'minimize' ? result.lowerBound : result.upperBound,
    ms: result.elapsedMs,
    nodes: result.nodes,
    peakMegabytes: Math.round(process.resourceUsage().maxRSS / 1024),
  };
});
