import type { WitnessKind } from '../../problems/problem.js';
import { problems } from '../../problems/problems.js';
import { witnessPairs } from '../../runs/witnessPairs.js';
import type { Context } from '../context.js';
import type { Resolvers } from '../generated/schema.js';
import { picturePath } from '../http/pictures.js';
import { parseId, required } from '../ids.js';
import { formatSolutionId } from '../solutionId.js';
import { drawSolution, findSolution, type SolutionView, storedSet } from '../solutions.js';

/** The witness as pairs of labels, if the problem has one of this kind. */
async function witnessOfKind(
  context: Context,
  solution: SolutionView,
  kind: WitnessKind,
): Promise<string[][] | null> {
  if (problems[solution.problem].witness !== kind) return null;
  const [set, labels] = await Promise.all([storedSet(context, solution), context.labels(solution.graphId)]);
  return witnessPairs(context.service, set, labels);
}

export const solutionResolvers: Resolvers = {
  Query: {
    solution: (_, { id }, context) => findSolution(context, id),
    async verify(_, { input: { graphId, problem, vertices, capacities } }, context) {
      const { id } = await required('graph', graphId, context.loaders.graph.load(parseId('graph', graphId)));
      const graph = await context.content(id);
      return context.service.chores.onGraph('verify', { graph, problem, vertices, capacities });
    },
  },

  Solution: {
    id: ({ key }) => formatSolutionId(key),
    graph: ({ graphId }, _, context) => context.graph(graphId),
    size: ({ members }) => members.length,
    async vertices({ graphId, members }, _, context) {
      const labels = await context.labels(graphId);
      return Array.from(members, (v) => labels[v]);
    },
    assignments: async (solution, _, context) =>
      (await witnessOfKind(context, solution, 'assignment'))?.map(([vertex, dominator]) => ({
        vertex,
        dominator,
      })) ?? null,
    privateNeighbors: async (solution, _, context) =>
      (await witnessOfKind(context, solution, 'privateNeighbor'))?.map(([vertex, neighbor]) => ({
        vertex,
        neighbor,
      })) ?? null,
    svg: (solution, _, context) => drawSolution(context, solution),
    svgUrl: ({ key }, _, { origin, api }) => origin + picturePath(formatSolutionId(key), api.token),
  },
};
