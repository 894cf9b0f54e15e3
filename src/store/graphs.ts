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
}

export interface GraphContent extends PackedGraph {
  readonly id: number;
  readonly formId: number;
}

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
} as const;

export function insertGraph(db: Queries, graph: NewGraph): Promise<GraphRecord> {
  const data = { ...graph, foldedName: graph.name?.toLowerCase(), createdAt: new Date() };
  return db.graph.create({ data, select: recordColumns });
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
