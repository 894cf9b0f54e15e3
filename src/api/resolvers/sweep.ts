import { endSweep } from '../../runs/sweeps/endSweep.js';
import { extendSweep, startSweep } from '../../runs/sweeps/submitSweep.js';
import type { SweepRecord } from '../../store/sweeps/sweeps.js';
import type { Context } from '../context.js';
import type { Resolvers } from '../generated/schema.js';
import { formatId, parseId, required } from '../ids.js';
import { graphPage, sweepPage } from '../paging.js';
import { readGraphFilter } from '../readGraphFilter.js';

function requireSweep({ loaders }: Context, id: string): Promise<SweepRecord> {
  return required('sweep', id, loaders.sweep.load(parseId('sweep', id)));
}

function reloadSweep(context: Context, id: string): Promise<SweepRecord> {
  context.reload();
  return requireSweep(context, id);
}

export const sweepResolvers: Resolvers = {
  Query: {
    sweep: async (_, { id }, { loaders }) => (await loaders.sweep.load(parseId('sweep', id))) ?? null,
    sweeps: (_, page, context) => sweepPage(context, page),
  },

  Mutation: {
    async startSweep(_, { input }, context) {
      const id = await startSweep(context.service, {
        ...input,
        name: input.name ?? null,
        capacity: input.capacity ?? null,
        timeLimitSeconds: input.timeLimitSeconds ?? 10,
        keepOpen: input.keepOpen ?? false,
      });
      return reloadSweep(context, formatId('sweep', id));
    },
    async extendSweep(_, { id, text, offset, keepOpen }, context) {
      await extendSweep(context.service, await reloadSweep(context, id), { text, offset, keepOpen });
      return reloadSweep(context, id);
    },
    async cancelSweep(_, { id }, context) {
      await endSweep(context.service, (await requireSweep(context, id)).id);
      return reloadSweep(context, id);
    },
  },

  Subscription: {
    sweepProgress: {
      subscribe: async (_, { sweepId }, context) =>
        context.service.sweeps.follow(await requireSweep(context, sweepId)),
      resolve(sweep: SweepRecord, _: unknown, context: Context) {
        context.startEvent();
        return sweep;
      },
    },
  },

  Sweep: {
    id: ({ id }) => formatId('sweep', id),
    distribution: async ({ id }, { problem }, { loaders }) =>
      (await loaders.valueCounts.load(id)).filter((count) => count.problem === problem),
    graphs: async ({ id }, { where, ...page }, context) =>
      graphPage(context, await readGraphFilter(context, { sweepId: formatId('sweep', id), where }), page),
  },
};
