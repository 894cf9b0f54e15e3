import { encodedGraph } from '../../formats/nauty/graphLine.js';
import { readGraphLine } from '../../formats/readGraphLine.js';
import { edgeCount } from '../../graph/graph.js';
import type { InputLimits } from '../../graph/inputLimits.js';

/** A graph of up to 8 vertices weighs 1. Storing a full batch of them holds the event loop for some 30 ms. */
const BATCH_WEIGHT = 512;

export interface SweepLine {
  /** Without a header or white space. */
  readonly text: string;
  readonly vertexCount: number;
  readonly edgeCount: number;
}

/** Checks one line. Undefined if it holds no graph: it is blank, or a header alone. */
export function readSweepLine(line: string, lineNumber: number, limits: InputLimits): SweepLine | undefined {
  const text = encodedGraph(line.trim(), lineNumber);
  if (text === '') return undefined;
  const graph = readGraphLine(text, lineNumber, limits);
  return { text, vertexCount: graph.vertexCount, edgeCount: edgeCount(graph) };
}

/** Groups lines into batches: hundreds of small graphs, or a few large ones, so that threads can share them. */
export function* inBatches(lines: Iterable<SweepLine>): Generator<SweepLine[]> {
  let batch: SweepLine[] = [];
  let weight = 0;
  for (const line of lines) {
    batch.push(line);
    weight += weightOf(line);
    if (weight < BATCH_WEIGHT) continue;
    yield batch;
    batch = [];
    weight = 0;
  }
  if (batch.length > 0) yield batch;
}

/** The cost of solving grows quickly until the first round's time limit caps it. That of storing goes on growing. */
function weightOf({ vertexCount, edgeCount }: SweepLine): number {
  return Math.max(1, Math.min((vertexCount / 8) ** 3, 64), (vertexCount + edgeCount) / 100);
}
