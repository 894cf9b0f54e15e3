import { readGraph } from '../../formats/readGraph.js';
import { readGraphLine } from '../../formats/readGraphLine.js';
import { inducedSubgraph } from '../../graph/inducedSubgraph.js';
import { defaultInputLimits } from '../../graph/inputLimits.js';
import { unpackNumbers } from '../../store/packing.js';
import type { SweepQuestions } from '../../store/sweeps/sweeps.js';
import { type Answer, answerProblems } from '../sweeps/answerProblems.js';
import { type Values, valuesOf } from '../sweeps/values.js';
import type { TaskControl } from '../threads/protocol.js';
import { type IngestedGraph, packGraph } from './ingest.js';

// Tasks on the lines of a batch.

/** The lines were held to the limits of the process that took them in. */
const noLimits = {
  ...defaultInputLimits,
  maxVertices: Infinity,
  maxEdges: Infinity,
  maxUnpackedBytes: Infinity,
};

export function labelLines({
  lines,
  capacity,
}: {
  lines: readonly string[];
  capacity: number | null;
}): IngestedGraph[] {
  return lines.map((line) => {
    // Only sparse6 can hold loops and repeated edges, of which the full reader warns.
    const { graph, warnings } = line.startsWith(':')
      ? readGraph({ content: line, format: 'SPARSE6' }, noLimits)
      : { graph: readGraphLine(line, 1, noLimits), warnings: [] };
    const capacities = capacity === null ? undefined : new Int32Array(graph.vertexCount).fill(capacity);
    return packGraph({ graph, labels: [], capacities, warnings }, null);
  });
}

export interface LineToSolve {
  readonly line: string;
  readonly canonicalOrder: Uint8Array;
  /** In canonical numbering, like the answers that come out. */
  readonly answers: Answer[];
}

export function solveLines(
  { lines, questions }: { lines: readonly LineToSolve[]; questions: SweepQuestions },
  { shouldStop }: TaskControl,
): Answer[][] {
  return lines.map(({ line, canonicalOrder, answers }) => {
    if (shouldStop()) return answers;
    const graph = inducedSubgraph(readGraphLine(line, 1, noLimits), unpackNumbers(canonicalOrder));
    return answerProblems(graph, questions, answers, shouldStop);
  });
}

/** The values alone. With nothing to store, no graph needs labelling. */
export function evaluateLines(
  { lines, questions }: { lines: readonly string[]; questions: SweepQuestions },
  { shouldStop }: TaskControl,
): Values[] {
  return lines.map((line) =>
    valuesOf(questions.problems, answerProblems(readGraphLine(line, 1, noLimits), questions, [], shouldStop)),
  );
}
