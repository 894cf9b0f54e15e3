import { hash } from 'node:crypto';
import { linesOf } from '../../formats/text/lines.js';
import { enforceLimit, limitExceeded } from '../../graph/inputLimits.js';
import { badInput } from '../../graph/userError.js';
import type { NewBatch } from '../../store/sweeps/batches.js';
import type { Part } from '../../store/sweeps/parts.js';
import type { ServiceLimits } from '../serviceLimits.js';
import { inBatches, readSweepLine, type SweepLine } from '../sweeps/sweepLine.js';

interface PartInput {
  readonly text: string;
  readonly offset: number;
  /** The graphs that the sweep has already. */
  readonly storedCount: number;
  /** Those that start at `offset` or later. */
  readonly storedParts: readonly Part[];
  readonly limits: ServiceLimits;
}

export interface ReadPart {
  /** The offset after the text's last graph. */
  readonly end: number;
  /** The lines that are new to the sweep. */
  readonly part: Part;
  readonly batches: NewBatch[];
}

/** Checks every line of a call, and makes batches of the new ones. */
export function readSweepPart({ text, offset, storedCount, storedParts, limits }: PartInput): ReadPart {
  const lines = readLines(text, limits);
  for (const part of storedParts) {
    const resent = lines.slice(part.offset - offset, part.offset - offset + part.graphCount);
    if (resent.length === part.graphCount && digestOf(resent) !== part.digest) {
      throw badInput(
        `Other graphs were sent at offset ${part.offset} before. The offset of new ones is ${storedCount}.`,
      );
    }
  }

  const added = lines.slice(storedCount - offset);
  const batches: NewBatch[] = [];
  let next = storedCount;
  for (const batch of inBatches(added)) {
    batches.push({ offset: next, round: 0, text: textOf(batch) });
    next += batch.length;
  }
  const part = { offset: storedCount, graphCount: added.length, digest: digestOf(added) };
  return { end: offset + lines.length, part, batches };
}

function readLines(source: string, limits: ServiceLimits): SweepLine[] {
  // Counting is far quicker than reading, so too many lines are refused at once.
  for (let count = 0, all = linesOf(source); !all.next().done;) {
    if (++count > limits.maxSweepPartGraphs) {
      throw limitExceeded(
        'maxSweepPartGraphs',
        limits.maxSweepPartGraphs,
        'The number of graphs in one call',
      );
    }
  }
  const lines: SweepLine[] = [];
  let vertexCount = 0;
  for (const { text, line } of linesOf(source)) {
    const read = readSweepLine(text, line, limits);
    if (!read) continue;
    lines.push(read);
    vertexCount += read.vertexCount;
    enforceLimit(limits, 'maxSweepPartVertices', `The number of vertices up to line ${line}`, vertexCount);
  }
  return lines;
}

function textOf(lines: readonly SweepLine[]): string {
  return lines.map(({ text }) => text).join('\n');
}

function digestOf(lines: readonly SweepLine[]): string {
  return hash('sha256', textOf(lines), 'base64url');
}
