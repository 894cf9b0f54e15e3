import DataLoader from 'dataloader';
import type { Database } from '../store/database.js';
import { findFormIds, findForms } from '../store/forms.js';
import { findGraphOrders, type GraphOrder } from '../store/graphOrders.js';
import {
  findGraphContents,
  findGraphLabels,
  findGraphs,
  type GraphContent,
  type GraphRecord,
} from '../store/graphs.js';
import { unpackLabels } from '../store/packing.js';
import { findResults, type ResultRecord } from '../store/results.js';
import { findRunCapacities, findRuns, type RunRecord } from '../store/runs.js';
import { countRuns, type RunPageRequest, type RunSearch, searchRuns } from '../store/searchRuns.js';
import { findSweeps, type SweepRecord } from '../store/sweeps/sweeps.js';
import { findValueCounts, type ValueCount } from '../store/sweeps/valueCounts.js';

type ById<Row> = DataLoader<number, Row | undefined>;

export interface Loaders {
  readonly graph: ById<GraphRecord>;
  readonly content: ById<GraphContent>;
  readonly order: ById<GraphOrder>;
  readonly labels: ById<{ labels: string[] }>;
  readonly form: ById<{ hash: string }>;
  readonly formId: DataLoader<string, number | undefined>;
  readonly result: DataLoader<Pick<ResultRecord, 'formId' | 'question'>, ResultRecord | undefined>;
  readonly run: ById<RunRecord>;
  readonly runCapacities: ById<{ capacities: Uint8Array | null }>;
  readonly runPage: DataLoader<RunPageRequest, number[]>;
  readonly runCount: DataLoader<RunSearch, number>;
  readonly sweep: ById<SweepRecord>;
  readonly valueCounts: DataLoader<number, ValueCount[]>;
}

/** Prisma's statements on SQLite take fewer than 1,000 values, and a statement may join 500 SELECTs. */
const batching = { maxBatchSize: 400 };

function byId<Row extends { id: number }>(find: (ids: readonly number[]) => Promise<Row[]>): ById<Row> {
  return new DataLoader(async (ids) => {
    const rows = new Map((await find(ids)).map((row) => [row.id, row]));
    return ids.map((id) => rows.get(id));
  }, batching);
}

export function createLoaders(db: Database): Loaders {
  return {
    graph: byId((ids) => findGraphs(db, ids)),
    content: byId((ids) => findGraphContents(db, ids)),
    order: byId((ids) => findGraphOrders(db, ids)),
    labels: byId(async (ids) =>
      (await findGraphLabels(db, ids)).map((row) => ({ id: row.id, labels: unpackLabels(row) })),
    ),
    form: byId((ids) => findForms(db, ids)),
    formId: new DataLoader(async (hashes) => {
      const ids = await findFormIds(db, hashes);
      return hashes.map((hash) => ids.get(hash));
    }, batching),
    result: new DataLoader(async (keys) => {
      const formIds = new Set(keys.map(({ formId }) => formId));
      const questions = new Set(keys.map(({ question }) => question));
      const rows = await findResults(db, [...formIds], [...questions]);
      const results = new Map(rows.map((row) => [`${row.formId} ${row.question}`, row]));
      return keys.map(({ formId, question }) => results.get(`${formId} ${question}`));
    }, batching),
    run: byId((ids) => findRuns(db, ids)),
    runCapacities: byId((ids) => findRunCapacities(db, ids)),
    runPage: new DataLoader((requests) => searchRuns(db, requests), { maxBatchSize: 125 }),
    runCount: new DataLoader((searches) => countRuns(db, searches), { maxBatchSize: 125 }),
    sweep: byId((ids) => findSweeps(db, ids)),
    valueCounts: new DataLoader(async (sweepIds) => {
      const counts = await findValueCounts(db, sweepIds);
      return sweepIds.map((id) => counts.filter(({ sweepId }) => sweepId === id));
    }, batching),
  };
}
