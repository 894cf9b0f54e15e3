/** A stream that keeps only its newest unread state, so that a slow reader builds no backlog. */
export class Follower<State> implements AsyncIterableIterator<State> {
  private unread = true;
  private wakeReader: (() => void) | undefined;

  constructor(
    public latest: State,
    private ended: boolean,
    private readonly onEnd: () => void,
  ) {}

  push(state: State): void {
    if (this.ended) return;
    this.latest = state;
    this.unread = true;
    this.wakeReader?.();
  }

  /** A state that is still unread is delivered first. */
  end(): void {
    if (this.ended) return;
    this.ended = true;
    this.onEnd();
    this.wakeReader?.();
  }

  async next(): Promise<IteratorResult<State>> {
    if (!this.unread && !this.ended) await new Promise<void>((resolve) => (this.wakeReader = resolve));
    if (!this.unread) return { done: true, value: undefined };
    this.unread = false;
    return { done: false, value: this.latest };
  }

  async return(): Promise<IteratorResult<State>> {
    this.unread = false;
    this.end();
    return { done: true, value: undefined };
  }

  [Symbol.asyncIterator](): this {
    return this;
  }
}
