import type { ErrorCode, UserError } from '../../graph/userError.js';

/** What a task may do while it works. */
export interface TaskControl {
  shouldStop(): boolean;
  report(progress: unknown): void;
}

export interface ThreadSetup {
  /** Set to 1 to ask the running task to stop. Shared memory, since a busy thread reads no messages. */
  readonly stopFlag: Int32Array;
  readonly lowPriority: boolean;
}

export interface TaskMessage {
  readonly name: string;
  readonly input: unknown;
}

export type ThreadMessage =
  | { readonly kind: 'ready' }
  | { readonly kind: 'progress'; readonly progress: unknown }
  | { readonly kind: 'done'; readonly output: unknown }
  | {
      readonly kind: 'refused';
      readonly code: ErrorCode;
      readonly message: string;
      readonly details: UserError['details'];
    }
  | { readonly kind: 'threw'; readonly error: unknown };
