import type { Readable } from 'node:stream';
import { enforceLimit, type InputLimits } from '../../graph/inputLimits.js';
import { inBatches, readSweepLine, type SweepLine } from '../../runs/sweeps/sweepLine.js';

/** Reads only as fast as its batches are taken, and passes on at once what a slow source has written. */
export async function* readBatches(input: Readable, limits: InputLimits): AsyncGenerator<SweepLine[]> {
  let lineNumber = 0;

  function* batchesOf(texts: readonly string[]): Generator<SweepLine[]> {
    const lines: SweepLine[] = [];
    try {
      for (const text of texts) {
        const line = readSweepLine(text, ++lineNumber, limits);
        if (line) lines.push(line);
      }
    } finally {
      // The graphs before a bad line still get their answers.
      yield* inBatches(lines);
    }
  }

  let unfinished = '';
  for await (const chunk of input.setEncoding('utf8') as AsyncIterable<string>) {
    const texts = chunk.split('\n');
    texts[0] = unfinished + texts[0];
    unfinished = texts.pop()!;
    yield* batchesOf(texts);
    enforceLimit(limits, 'maxUnpackedBytes', `The length of line ${lineNumber + 1}`, unfinished.length);
  }
  yield* batchesOf([unfinished]);
}
