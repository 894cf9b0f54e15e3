import { forEachEdge } from '../../graph/graph.js';
import { createGraph } from '../../runs/createGraph.js';
import { deleteGraph } from '../../runs/deleteGraph.js';
import { unpackEdges } from '../../store/packing.js';
import type { Resolvers } from '../generated/schema.js';
import { formatId, notFound, parseId } from '../ids.js';
import { graphPage, runPage } from '../paging.js';
import { readGraphFilter } from '../readGraphFilter.js';
import { bestSolution } from '../solutions.js';

export const graphResolvers: Resolvers = {
  Query: {
    graph: async (_, { id }, { loaders }) => (await loaders.graph.load(parseId('graph', id))) ?? null,
    graphs: async (_, { filter, ...page }, context) =>
      graphPage(context, await readGraphFilter(context, filter ?? {}), page),
  },

  Mutation: {
    createGraph: (_, { input }, { service }) => createGraph(service, input),
    async deleteGraph(_, { id }, context) {
      if (!(await deleteGraph(context.service, parseId('graph', id)))) throw notFound('graph', id);
      context.reload();
      return id;
    },
  },

  Graph: {
    id: ({ id }) => formatId('graph', id),
    canonicalHash: async ({ formId }, _, { loaders }) => (await loaders.form.load(formId))!.hash,
    vertices: ({ id }, _, context) => context.labels(id),
    async edges({ id }, _, context) {
      const [content, labels] = await Promise.all([context.content(id), context.labels(id)]);
      const edges: string[][] = [];
      forEachEdge(unpackEdges(content.edges), (u, v) => edges.push([labels[u], labels[v]]));
      return edges;
    },
    warnings: ({ warnings }) => JSON.parse(warnings ?? '[]') as string[],
    runs: ({ id }, page, context) => runPage(context, { graphId: id }, page),
    sweep: async ({ sweepId }, _, { loaders }) =>
      sweepId === null ? null : ((await loaders.sweep.load(sweepId)) ?? null),
    bestSolution: ({ id }, args, context) => bestSolution(context, { graphId: id, ...args }),
    export: async ({ id }, { format }, context) =>
      context.service.chores.onGraph('exportGraph', { graph: await context.content(id), format }),
  },
};
