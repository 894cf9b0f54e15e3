import { type Command, Option } from 'commander';
import type { Limits } from '../api/limits/limits.js';
import { wholeNumber } from './settings.js';

const descriptions: Record<keyof Limits, string> = {
  maxVertices: 'vertices of a graph',
  maxEdges: 'edges of a graph',
  maxLabelLength: 'characters of a label or a name',
  maxUnpackedBytes: 'bytes of a file, after gzip',
  maxNesting: 'nested brackets or elements in a file',
  maxQueueLength: 'queued runs',
  maxSweepPartGraphs: "graphs in one call's part of a sweep",
  maxSweepPartVertices: 'their vertices together',
  maxSweepBacklog: 'unfinished graphs of all sweeps',
  maxQueuedBatches: "one sweep's batches in the queue",
  maxTimeLimitSeconds: 'the longest time limit',
  maxChoreSeconds: 'reading, labelling, checking or drawing one graph',
  maxThreadMegabytes: "each thread's JavaScript heap",
  maxWaitSeconds: 'the longest waitSeconds',
  maxBodyBytes: 'bytes of a request',
  maxPageSize: 'rows of a page',
  maxConditions: 'conditions in one where',
  maxQueryTokens: "tokens of a query's text",
  maxQueryFields: 'fields and aliases of a query',
  maxQueryDepth: 'nested fields of a query',
  maxQueryCost: 'fields of a query, times their page sizes',
  maxResponseItems: 'vertices and edges behind one response',
  maxSubscriptions: 'open operations on one WebSocket',
};

/** Makes each limit a setting, and returns the function that reads them. */
export function addLimitFlags<Some extends Partial<Limits>>(command: Command, defaults: Some): () => Some {
  const names = Object.keys(defaults) as (keyof Limits)[];
  for (const name of names) {
    const words = name.split(/(?=[A-Z])/).map((word) => word.toLowerCase());
    command.addOption(
      new Option(`--${words.join('-')} <n>`, descriptions[name])
        .env(`DOMCHAIN_${words.join('_').toUpperCase()}`)
        .argParser(wholeNumber(1))
        .default(defaults[name])
        .helpGroup('Limits:'),
    );
  }
  return () => Object.fromEntries(names.map((name) => [name, command.getOptionValue(name)])) as Some;
}
