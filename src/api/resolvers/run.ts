import { enforceLimit } from '../../graph/inputLimits.js';
import { badInput } from '../../graph/userError.js';
import { cancelRun } from '../../runs/cancelRun.js';
import { type RunRequest, submitRun } from '../../runs/submitRun.js';
import type { RunRecord } from '../../store/runs.js';
import type { Context } from '../context.js';
import type { Algorithm, Resolvers, SolveInput } from '../generated/schema.js';
import { formatId, parseId, required } from '../ids.js';
import { runPage } from '../paging.js';
import { runSolution } from '../solutions.js';

function requireRun({ loaders }: Context, id: string): Promise<RunRecord> {
  return required('run', id, loaders.run.load(parseId('run', id)));
}

async function graphToSolve(
  { loaders }: Context,
  { graphId, graph }: SolveInput,
): Promise<RunRequest['graph']> {
  if (graph && graphId == null) return { input: graph };
  if (graph || graphId == null) throw badInput('Give either graphId or graph, and not both.');
  return { stored: await required('graph', graphId, loaders.content.load(parseId('graph', graphId))) };
}

export const runResolvers: Resolvers = {
  Query: {
    run: async (_, { id }, { loaders }) => (await loaders.run.load(parseId('run', id))) ?? null,
    runs(_, { filter, ...page }, context) {
      const graphId = filter?.graphId == null ? undefined : parseId('graph', filter.graphId);
      return runPage(
        context,
        { graphId, problem: filter?.problem ?? undefined, status: filter?.status ?? undefined },
        page,
      );
    },
  },

  Mutation: {
    async solve(_, { input }, context) {
      const { service, signal } = context;
      const waitSeconds = input.waitSeconds ?? 0;
      if (waitSeconds < 0) throw badInput(`waitSeconds must be 0 or more, but is ${waitSeconds}.`);
      enforceLimit(context.api.limits, 'maxWaitSeconds', 'waitSeconds', waitSeconds);
      const { run, newGraph } = await submitRun(service, {
        ...input,
        graph: await graphToSolve(context, input),
        algorithm: input.algorithm ?? 'AUTO',
        timeLimitSeconds: input.timeLimitSeconds ?? 60,
        useCache: input.useCache ?? true,
      });
      context.reload();
      if (newGraph) context.prime(newGraph);
      return service.runs.waitForEnd(run, waitSeconds * 1000, signal);
    },
    async cancelRun(_, { id }, context) {
      const run = await requireRun(context, id);
      context.reload();
      return required('run', id, cancelRun(context.service, run));
    },
  },

  Subscription: {
    runProgress: {
      subscribe: async (_, { runId }, context) =>
        context.service.runs.follow(await requireRun(context, runId)),
      resolve(run: RunRecord, _: unknown, context: Context) {
        context.startEvent();
        return run;
      },
    },
  },

  SolveRun: {
    id: ({ id }) => formatId('run', id),
    algorithm: ({ algorithm }) => algorithm as Algorithm,
    graph: ({ graphId }, _, context) => context.graph(graphId),
    solution: runSolution,
    progress: (run) => run,
  },

  RunProgress: {
    run: (run) => run,
  },
};
