import { insertRows } from './bulk.js';
import type { Queries } from './database.js';
import type { PackedGraph } from './packing.js';

/** A stored graph without its large columns. */
export interface GraphRecord {
  readonly id: number;
  readonly formId: number;
  readonly name: string | null;
  readonly vertexCount: number;
  readonly edgeCount: number;
  readonly warnings: string | null;
  readonly createdAt: Date;
  readonly sweepId: number | null;
  readonly sweepOffset: number | null;
}

export interface GraphContent extends PackedGraph {
  readonly id: number;
  readonly formId: number;
}

export type WholeGraph = GraphRecord & GraphContent;

export interface NewGraph extends PackedGraph {
  readonly formId: number;
  readonly name: string | null;
  readonly edgeCount: number;
  readonly maxDegree: number;
  readonly warnings: string | null;
}

const recordColumns = {
  id: true,
  formId: true,
  name: true,
  vertexCount: true,
  edgeCount: true,
  warnings: true,
  createdAt: true,
  sweepId: true,
  sweepOffset: true,
} as const;

export async function insertGraph(db: Queries, graph: NewGraph): Promise<WholeGraph> {
  const data = { ...graph, foldedName: graph.name?.toLowerCase(), createdAt: new Date() };
  const { id } = await db.graph.create({ data, select: { id: true } });
  return { ...data, id, sweepId: null, sweepOffset: null };
}

/** Stores consecutive lines of a sweep. They have neither names nor labels. */
export async function insertSweepGraphs(
  db: Queries,
  sweepId: number,
  offset: number,
  graphs: readonly NewGraph[],
): Promise<void> {
  const rows = graphs.map((graph, index) => ({ ...graph, sweepOffset: offset + index }));
  const columns = {
    formId: 'integer',
    vertexCount: 'integer',
    edgeCount: 'integer',
    maxDegree: 'integer',
    warnings: 'text',
    sweepOffset: 'integer',
    canonicalOrder: 'bytes',
    capacities: 'bytes',
    edges: 'bytes',
  } as const;
  await db.$executeRaw(insertRows('Graph', rows, columns, { sweepId, createdAt: new Date() }));
}

export function findGraphs(db: Queries, ids: readonly number[]): Promise<GraphRecord[]> {
  return db.graph.findMany({ where: { id: { in: [...ids] } }, select: recordColumns });
}

export function findGraphContents(db: Queries, ids: readonly number[]): Promise<GraphContent[]> {
  return db.graph.findMany({
    where: { id: { in: [...ids] } },
    select: {
      id: true,
      formId: true,
      vertexCount: true,
      edges: true,
      labels: true,
      capacities: true,
      canonicalOrder: true,
    },
  });
}

export function findGraphLabels(
  db: Queries,
  ids: readonly number[],
): Promise<Pick<GraphContent, 'id' | 'vertexCount' | 'labels'>[]> {
  return db.graph.findMany({
    where: { id: { in: [...ids] } },
    select: { id: true, vertexCount: true, labels: true },
  });
}

/** Takes the graph's runs with it. False when there was no such graph. */
export async function removeGraph(db: Queries, id: number): Promise<boolean> {
  return (await db.graph.deleteMany({ where: { id } })).count > 0;
}
