import type { Values } from '../../runs/sweeps/values.js';
import type { SweepQuestions } from '../../store/sweeps/sweeps.js';

export interface Solved {
  readonly values: Values;
}

/** The command's work on batches, with a store or without. */
export interface Sweeper<Result extends Solved> {
  /** Called for many batches at once. Throws if `signal` aborts. */
  solve(lines: readonly string[], questions: SweepQuestions, signal: AbortSignal): Promise<Result[]>;
  /** Called for one batch at a time, in the input's order. */
  keep?(results: readonly Result[]): Promise<void>;
  /** Called after the last batch. Returns the id of the stored sweep. */
  complete?(): Promise<string | undefined>;
  /** `error` says why a sweep that is not complete has failed. Without it, such a sweep is cancelled. */
  close(error?: string): Promise<void>;
}
