import { Worker } from 'node:worker_threads';
import { UserError } from '../../graph/userError.js';
import type { TaskInput, TaskName, TaskOutput } from '../tasks/tasks.js';
import type { TaskMessage, ThreadMessage, ThreadSetup } from './protocol.js';

/** How long a task may take to notice the stop flag before its thread is terminated. */
const STOP_GRACE_MS = 500;

export interface ThreadOptions {
  readonly lowPriority: boolean;
  readonly heapMegabytes: number;
}

interface TaskOptions {
  /** Asks the task to stop. It then returns what it has, or is lost with its thread. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: unknown) => void;
}

/** The thread ended under its task. */
export class ThreadLost extends Error {
  constructor(readonly outOfMemory: boolean) {
    super(outOfMemory ? 'The thread ran out of memory.' : 'The thread ended unexpectedly.');
  }
}

/** A worker thread that runs one task at a time, and is replaced when it dies. */
export class Thread {
  private readonly stopFlag = new Int32Array(new SharedArrayBuffer(4));
  private worker: Worker | undefined;
  private starting: Promise<void> | undefined;
  private closed = false;

  constructor(private readonly options: ThreadOptions) {}

  /** Resolves once the thread has loaded its code, so that loading never counts as solver time. */
  ready(): Promise<void> {
    if (this.closed) return Promise.reject(new ThreadLost(false));
    return (this.starting ??= this.start());
  }

  async run<Name extends TaskName>(
    name: Name,
    input: TaskInput<Name>,
    { signal, onProgress }: TaskOptions = {},
  ): Promise<TaskOutput<Name>> {
    await this.ready();
    const worker = this.worker!;
    let grace: NodeJS.Timeout | undefined;
    const stop = (): void => {
      Atomics.store(this.stopFlag, 0, 1);
      grace = setTimeout(() => void this.terminate(), STOP_GRACE_MS);
    };
    Atomics.store(this.stopFlag, 0, 0);
    if (signal?.aborted) stop();
    signal?.addEventListener('abort', stop);
    worker.postMessage({ name, input } satisfies TaskMessage);
    try {
      return (await answer(worker, onProgress)) as TaskOutput<Name>;
    } finally {
      clearTimeout(grace);
      signal?.removeEventListener('abort', stop);
    }
  }

  async close(): Promise<void> {
    this.closed = true;
    await this.terminate();
  }

  private async start(): Promise<void> {
    const workerData: ThreadSetup = { stopFlag: this.stopFlag, lowPriority: this.options.lowPriority };
    const resourceLimits = { maxOldGenerationSizeMb: this.options.heapMegabytes };
    const worker = new Worker(new URL('threadMain.js', import.meta.url), { workerData, resourceLimits });
    const forget = (): void => {
      if (this.worker === worker) this.worker = this.starting = undefined;
    };
    this.worker = worker.on('error', forget).on('exit', forget);
    await answer(worker);
  }

  private async terminate(): Promise<void> {
    const { worker } = this;
    this.worker = this.starting = undefined;
    await worker?.terminate();
  }
}

/** Waits for the thread's next message other than progress. */
async function answer(worker: Worker, onProgress?: (progress: unknown) => void): Promise<unknown> {
  let onMessage!: (message: ThreadMessage) => void;
  let onEnd!: (cause: unknown) => void;
  try {
    return await new Promise((resolve, reject) => {
      onEnd = (cause) =>
        reject(new ThreadLost((cause as { code?: string })?.code === 'ERR_WORKER_OUT_OF_MEMORY'));
      onMessage = (message) => {
        if (message.kind === 'progress') onProgress?.(message.progress);
        else if (message.kind === 'refused')
          reject(new UserError(message.code, message.message, message.details));
        else if (message.kind === 'threw') reject(message.error);
        else resolve(message.kind === 'done' ? message.output : undefined);
      };
      worker.on('message', onMessage).on('error', onEnd).on('exit', onEnd);
    });
  } finally {
    worker.off('message', onMessage).off('error', onEnd).off('exit', onEnd);
  }
}
