/** Does the work that a key stands for. What that work is, and how far it has got, is in the store. */
export interface JobHandler {
  /** Must be safe to call again for the same key. When `closing` aborts it saves its work and returns. */
  work(key: string, closing: AbortSignal): Promise<void>;
  /** The process that was working on the key has died, and the job is about to wait again. */
  lost(key: string): Promise<void>;
}

/** Jobs outlast crashes, go first in, first out within a lane, and have one worker for a key at a time. */
export interface Queue {
  /** Sees to it that `work` starts on the key after this call, even if it is under way now. */
  add(lane: string, key: string): Promise<void>;
  /** Adds those of the keys that have no job, as after a crash between storing work and queueing it. */
  restore(lane: string, keys: readonly string[]): Promise<void>;
  consume(lane: string, concurrency: number, handler: JobHandler): void;
  /** Stops the work under way, and leaves its jobs for the next process. */
  close(): Promise<void>;
}
