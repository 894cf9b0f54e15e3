import { roundSeconds } from '../../runs/sweeps/roundSeconds.js';
import type { SweepLine } from '../../runs/sweeps/sweepLine.js';
import { isProved } from '../../runs/sweeps/values.js';
import type { SweepQuestions } from '../../store/sweeps/sweeps.js';
import type { Printer } from './printer.js';
import type { Solved, Sweeper } from './sweeper.js';

export interface Stream<Result extends Solved> {
  readonly batches: AsyncIterable<SweepLine[]>;
  readonly questions: SweepQuestions;
  readonly sweeper: Sweeper<Result>;
  readonly printer: Printer;
  /** How many batches may be read before the oldest is printed. This bounds the memory. */
  readonly readAhead: number;
  /** Ends the input and all work. A failure aborts it too. */
  readonly stopping: AbortController;
}

/** Solves many batches at once, and prints them in the input's order. Throws the reason if it is stopped. */
export async function streamSweep<Result extends Solved>(stream: Stream<Result>): Promise<void> {
  const { batches, sweeper, printer, readAhead, stopping } = stream;
  const { signal } = stopping;
  const stop = (reason: unknown): undefined => void stopping.abort(reason);

  async function finish(lines: SweepLine[], before: Promise<void> | undefined): Promise<void> {
    const results = await solveInRounds(stream, lines).catch(stop);
    await before;
    if (!results || signal.aborted) return;
    await sweeper.keep?.(results);
    await printer.print(
      lines,
      results.map(({ values }) => values),
      signal,
    );
  }

  const unprinted: Promise<void>[] = [];
  try {
    for await (const lines of batches) {
      unprinted.push(finish(lines, unprinted.at(-1)).catch(stop));
      if (unprinted.length > readAhead) await unprinted.shift();
      if (signal.aborted) break;
    }
  } finally {
    await unprinted.at(-1);
    signal.throwIfAborted();
  }
}

/** The graphs that a short first round leaves unproved get a thread each, and the whole time limit. */
async function solveInRounds<Result extends Solved>(
  { sweeper, questions, stopping: { signal } }: Stream<Result>,
  lines: readonly SweepLine[],
): Promise<Result[]> {
  const texts = lines.map(({ text }) => text);
  const timeLimitSeconds = roundSeconds(0, questions.timeLimitSeconds);
  const results = await sweeper.solve(texts, { ...questions, timeLimitSeconds }, signal);
  if (timeLimitSeconds === questions.timeLimitSeconds) return results;
  const hard = results.flatMap(({ values }, index) => (isProved(values) ? [] : index));
  await Promise.all(
    hard.map(async (index) => ([results[index]] = await sweeper.solve([texts[index]], questions, signal))),
  );
  return results;
}
