import type DataLoader from 'dataloader';
import { enforceLimit } from '../graph/inputLimits.js';
import { badInput, quote } from '../graph/userError.js';
import type { GraphRecord } from '../store/graphs.js';
import type { PageRequest } from '../store/page.js';
import type { RunRecord } from '../store/runs.js';
import { countGraphs, type GraphSearch, searchGraphs } from '../store/searchGraphs.js';
import type { RunSearch } from '../store/searchRuns.js';
import { countSweeps, searchSweeps, type SweepRecord } from '../store/sweeps/sweeps.js';
import type { Context } from './context.js';
import { formatId, type IdKind, parseId } from './ids.js';

export const DEFAULT_PAGE_SIZE = 20;

interface PageArguments {
  readonly first?: number | null;
  readonly after?: string | null;
}

/** A connection. GraphQL calls the methods that a query asks for, so nothing else is loaded. */
export interface Page<Row> {
  nodes(): Promise<Row[]>;
  totalCount(): Promise<number>;
  pageInfo(): Promise<{ hasNextPage: boolean; endCursor: string | null }>;
}

export type GraphPage = Page<GraphRecord>;
export type RunPage = Page<RunRecord>;
export type SweepPage = Page<SweepRecord>;

export function graphPage(context: Context, search: GraphSearch, args: PageArguments): GraphPage {
  const { service, loaders } = context;
  const page = readPageArguments(context, 'graph', args);
  const findIds = (): Promise<number[]> => searchGraphs(service.db, search, page);
  return {
    ...listing('graph', page, findIds, loaders.graph),
    totalCount: () => countGraphs(service.db, search),
  };
}

export function runPage(context: Context, search: RunSearch, args: PageArguments): RunPage {
  const { loaders } = context;
  const page = readPageArguments(context, 'run', args);
  const findIds = (): Promise<number[]> => loaders.runPage.load({ search, page });
  return { ...listing('run', page, findIds, loaders.run), totalCount: () => loaders.runCount.load(search) };
}

export function sweepPage(context: Context, args: PageArguments): SweepPage {
  const { service, loaders } = context;
  const page = readPageArguments(context, 'sweep', args);
  const findIds = (): Promise<number[]> => searchSweeps(service.db, page);
  return { ...listing('sweep', page, findIds, loaders.sweep), totalCount: () => countSweeps(service.db) };
}

function readPageArguments({ api }: Context, kind: IdKind, { first, after }: PageArguments): PageRequest {
  const size = first ?? DEFAULT_PAGE_SIZE;
  if (size < 0) throw badInput(`first must be 0 or more, but is ${size}.`);
  enforceLimit(api.limits, 'maxPageSize', 'The page size', size);
  if (after == null) return { size };
  const afterId = parseId(kind, Buffer.from(after, 'base64url').toString());
  if (afterId === 0)
    throw badInput(`after must be an endCursor from a page of ${kind}s, but is ${quote(after)}.`);
  return { size, afterId };
}

function listing<Row>(
  kind: IdKind,
  { size }: PageRequest,
  findIds: () => Promise<number[]>,
  loader: DataLoader<number, Row | undefined>,
): Omit<Page<Row>, 'totalCount'> {
  let found: Promise<number[]> | undefined;
  const ids = (): Promise<number[]> => (found ??= findIds());
  return {
    async nodes() {
      const rows = await Promise.all((await ids()).slice(0, size).map((id) => loader.load(id)));
      return rows.filter((row) => row !== undefined);
    },
    async pageInfo() {
      const all = await ids();
      const last = all.slice(0, size).at(-1);
      const endCursor = last === undefined ? null : Buffer.from(formatId(kind, last)).toString('base64url');
      return { hasNextPage: all.length > size, endCursor };
    },
  };
}
