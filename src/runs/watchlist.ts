import type { Logger } from 'pino';
import { Follower } from './follower.js';
import type { Channel } from './queue/channel.js';
import { Routine } from './routine.js';

/** How soon a change is noticed when no hint of it arrives, as from another process on an SQLite file. */
const POLL_MS = 250;
const BATCH_SIZE = 500;

/** A kind of stored record that can be followed. */
export interface Watched<State> {
  topic(id: number): string;
  load(ids: number[]): Promise<State[]>;
  isFinal(state: State): boolean;
  /** Equal for states that followers need not tell apart. */
  signature(state: State): string;
  /** The last state of a record that was deleted. */
  whenDeleted(last: State): State;
}

/** Keeps followers up to date. Every state comes from the store, so none is told before it is committed. */
export class Watchlist<State extends { readonly id: number }> {
  private readonly followers = new Map<number, Set<Follower<State>>>();
  private readonly stale = new Set<number>();
  private readonly refresher: Routine;
  private lastPoll = 0;

  constructor(
    private readonly watched: Watched<State>,
    private readonly channel: Channel,
    log: Logger,
  ) {
    this.refresher = new Routine(POLL_MS, log, () => this.refresh());
  }

  /** Yields `current`, then each newer state that the reader has time for, and ends after a final one. */
  follow(current: State): Follower<State> {
    const { id } = current;
    if (this.watched.isFinal(current)) return new Follower(current, true, () => {});
    const markStale = (): void => {
      this.stale.add(id);
      this.refresher.wake();
    };
    const unsubscribe = this.channel.subscribe(this.watched.topic(id), markStale);
    const group = this.followers.get(id) ?? new Set();
    const follower: Follower<State> = new Follower(current, false, () => {
      unsubscribe();
      if (group.delete(follower) && group.size === 0) this.followers.delete(id);
    });
    this.followers.set(id, group.add(follower));
    // The record may have changed, or ended, since `current` was read.
    markStale();
    return follower;
  }

  /** The final state, or the newest when `waitMs` has passed or `signal` aborts. */
  async waitForEnd(current: State, waitMs: number, signal?: AbortSignal): Promise<State> {
    if (waitMs <= 0 || signal?.aborted || this.watched.isFinal(current)) return current;
    const follower = this.follow(current);
    const giveUp = (): void => follower.end();
    const timer = setTimeout(giveUp, Math.min(waitMs, 2 ** 31 - 1));
    signal?.addEventListener('abort', giveUp);
    while (!(await follower.next()).done);
    clearTimeout(timer);
    signal?.removeEventListener('abort', giveUp);
    return follower.latest;
  }

  async close(): Promise<void> {
    await this.refresher.stop();
    for (const group of this.followers.values()) for (const follower of group) follower.end();
  }

  private async refresh(): Promise<void> {
    const polling = performance.now() - this.lastPoll > POLL_MS / 2;
    if (polling) this.lastPoll = performance.now();
    const ids = [...(polling ? this.followers.keys() : this.stale)].filter((id) => this.followers.has(id));
    this.stale.clear();
    for (let from = 0; from < ids.length; from += BATCH_SIZE)
      await this.refreshBatch(ids.slice(from, from + BATCH_SIZE));
  }

  private async refreshBatch(ids: number[]): Promise<void> {
    const { watched } = this;
    // A follower who joins during the read may already hold a newer state, so it waits for the next one.
    const followers = ids.flatMap((id) => [...(this.followers.get(id) ?? [])]);
    const states = new Map((await watched.load(ids)).map((state) => [state.id, state]));
    for (const follower of followers) {
      const state = states.get(follower.latest.id) ?? watched.whenDeleted(follower.latest);
      if (watched.signature(state) !== watched.signature(follower.latest)) follower.push(state);
      if (watched.isFinal(state)) follower.end();
    }
  }
}
